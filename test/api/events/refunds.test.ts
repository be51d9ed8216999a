import { describe, expect, test } from 'vitest';
import { MID_MARCH } from '../../support/client.ts';
import { byName, newAcquirer, newAcquirerWithShares, newPlatform, ONLINE, sale } from './support.ts';

const REFUNDS = '/v1/events/p1/refunds';
const returning = (amount, name = 'processing_fee') => [{ name, amount }];
const remaining = async (t) => byName((await t.get('/v1/events/p1')).fees, 'remainingAmount');

async function afterPayment() {
  const t = await newAcquirerWithShares();
  await t.pay({ id: 'p1', channelId: 'web' });
  return t;
}

describe('a refund', () => {
  test('of half an Amex payment returns 1.75 and 0.50, once however often it is sent', async () => {
    const t = await newPlatform();
    await t.pay({ id: 'p1', ...ONLINE, cardBrand: 'amex' });
    const fees = [
      { name: 'processing_fee', amountMinor: 175 },
      { name: 'platform_fee', amountMinor: 50 },
    ];
    const first = await t.send('POST', REFUNDS, { id: 'r1', amountMinor: 5000, fees });
    const again = await t.send('POST', REFUNDS, { id: 'r1', amount: '50', fees });
    expect([first.status, again.status]).toEqual([201, 200]);
    expect(again.body).toEqual(first.body);
    expect(byName(first.body.returnedFees)).toEqual({ processing_fee: '1.75', platform_fee: '0.50' });
    expect(await remaining(t)).toEqual({ processing_fee: '1.75', platform_fee: '0.50' });
    await t.refuses('POST', REFUNDS, { id: 'r1', amount: '50' }, 409, 'event_conflict');
  });

  test("returns nothing that it does not list, and what it lists out of the tenant's share", async () => {
    const t = await afterPayment();
    expect((await t.post(REFUNDS, { id: 'r1', amount: '50.00' })).returnedFees).toEqual([]);
    await t.post(REFUNDS, { id: 'r2', amount: '50.00', fees: returning('3.20') });
    expect(await t.balances()).toEqual({
      'payer:shop': '0.00',
      tenant: '-0.50',
      platform: '0.20',
      'partner:agent': '0.30',
    });
  });

  test("is an event with the payment's fields and its own time, priced by refund rules", async () => {
    const t = await newAcquirer();
    await t.assign([sale({ fixed: '1' }), sale({ percent: '1' }, { name: 'refund_fee', transactionType: 'refund' })]);
    await t.pay({ id: 'p1', cardBrand: 'visa', properties: { order: 7 } });
    const refund = await t.post(REFUNDS, { id: 'r1', amount: '40.00', fees: returning('0.40') });
    expect(refund).toMatchObject({
      type: 'refund',
      refundOf: 'p1',
      accountId: 'shop',
      cardBrand: 'visa',
      properties: { order: 7 },
    });
    expect(refund.occurredAt).not.toBe(MID_MARCH);
    expect(byName(refund.fees)).toEqual({ refund_fee: '0.40' });
    expect(await t.list('/v1/fees?period=2026-03')).toMatchObject([{ amount: '1.00', remainingAmount: '0.60' }]);
  });

  test('past what is left of the amount or of a fee is refused whole', async () => {
    const t = await afterPayment();
    await t.post(REFUNDS, { id: 'r1', amount: '60.00', fees: returning('2.00') });
    await t.refuses(
      'POST',
      REFUNDS,
      { id: 'r2', amount: '40.01', fees: returning('0.01') },
      422,
      'refund_exceeds_amount',
    );
    for (const fees of [returning('1.21'), returning('0.01', 'no_such_fee')]) {
      await t.refuses('POST', REFUNDS, { id: 'r2', amount: '1.00', fees }, 422, 'fee_return_exceeds_remaining');
    }
    expect(await remaining(t)).toEqual({ processing_fee: '1.20' });
    await t.post(REFUNDS, { id: 'r2', amount: '40.00', fees: returning('1.20') });
    expect(await remaining(t)).toEqual({ processing_fee: '0.00' });
  });

  test('needs a successful event with an amount that is not itself a refund', async () => {
    const t = await afterPayment();
    await t.post(REFUNDS, { id: 'r1', amount: '1.00' });
    await t.pay({ id: 'declined', outcome: 'declined' });
    await t.event({ id: 'usage' });
    const refund = { id: 'r2', amount: '1.00' };
    for (const id of ['r1', 'declined', 'usage']) {
      await t.refuses('POST', `/v1/events/${id}/refunds`, refund, 409, 'event_not_refundable');
    }
    await t.refuses('POST', '/v1/events/unknown/refunds', refund, 404, 'not_found');
  });
});

describe('a void', () => {
  test('reverses every fee and share, once', async () => {
    const t = await afterPayment();
    const voided = await t.post('/v1/events/p1/void');
    expect(voided.fees).toMatchObject([{ amount: '3.20', remainingAmount: '0.00', status: 'reversed' }]);
    expect(await t.post('/v1/events/p1/void')).toEqual(voided);
    expect(await t.balances()).toEqual({
      'payer:shop': '0.00',
      tenant: '0.00',
      platform: '0.00',
      'partner:agent': '0.00',
    });
    expect((await t.list('/v1/commissions')).map(({ amount }) => amount)).toEqual(['0.30', '-0.30']);
    expect(await t.list('/v1/fees?component=provider')).toMatchObject([
      { amount: '1.62', datedAt: MID_MARCH },
      { amount: '-1.62', datedAt: voided.voidedAt, kind: 'reversal' },
    ]);
    await t.refuses('POST', REFUNDS, { id: 'r1', amount: '1.00' }, 409, 'event_voided');
  });

  test('takes the event out of usage', async () => {
    const t = await newAcquirer();
    await t.volumePackage();
    await t.events(3, (index) => ({ id: `u${index}` }));
    await t.post('/v1/events/u1/void');
    expect((await t.calculate()).summary.totals).toEqual({ EUR: '2.00' });
  });

  test('waits until the refunds are void, which puts their amounts and fees back', async () => {
    const t = await afterPayment();
    await t.post(REFUNDS, { id: 'r1', amount: '100.00', fees: returning('2.00') });
    await t.refuses('POST', '/v1/events/p1/void', undefined, 409, 'event_refunded');
    await t.post('/v1/events/r1/void');
    expect(await remaining(t)).toEqual({ processing_fee: '3.20' });
    await t.post('/v1/events/p1/void');
    expect(await t.balances()).toMatchObject({ 'payer:shop': '0.00', tenant: '0.00' });
  });
});

test('an invoice fee that an inverse rate gave 24 places is returned in full', async () => {
  const t = await newAcquirer();
  await t.post('/v1/rates', { rates: [{ date: '2026-03-14', base: 'USD', quote: 'EUR', rate: '3' }] });
  await t.assign(sale({ percent: '1' }, { settlement: 'invoice', feeCurrency: 'USD' }));
  const third = '0.333333333333333333333333';
  expect((await t.pay({ id: 'p1' })).fees[0].amount).toBe(third);
  await t.post(REFUNDS, { id: 'r1', amount: '100.00', fees: returning(third) });
  expect(await remaining(t)).toEqual({ processing_fee: '0.00' });
});
