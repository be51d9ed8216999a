import { expect, test } from 'vitest';
import { MID_MARCH } from '../../support/client.ts';
import { APRIL_10, MARCH, newBiller } from '../billing/calendar-support.ts';
import { payment, sale } from './support.ts';

const APRIL = '2026-04-01T00:00:00Z';
const DISPUTE_FEE = {
  name: 'chargeback_fee',
  transactionType: 'chargeback',
  currency: 'EUR',
  price: { fixed: '20.00' },
};

/** 2% on payments and 20.00 on chargebacks, with the payment `p` of 100.00. */
async function newShop(...more) {
  const t = await newBiller();
  await t.assign([sale({ percent: '2' }), DISPUTE_FEE, ...more]);
  await t.pay({ id: 'p' });
  return {
    ...t,
    follow: (id, type, originalEventId, amount, fields) =>
      t.post('/v1/events', { id, type, originalEventId, amount, occurredAt: MID_MARCH, ...fields }),
    lines: async (id) =>
      (await t.list(`/v1/settlements/${id}/lines`, 2)).map(({ type, amount }) => `${type} ${amount}`),
  };
}

test('a dispute that is won gives back its amount and its fee, line by line', async () => {
  const t = await newShop();
  await t.subscribe({ name: 'Statement', amount: '1.00', interval: 'per_settlement' }, { effectiveFrom: MID_MARCH });
  await t.follow('dispute', 'chargeback', 'p', undefined, { occurredAt: '2026-03-16T00:00:00Z' });
  expect(await t.settle('lost')).toMatchObject({ chargebackVolume: '100.00', netToMerchant: '-23.00' });
  const request = { id: 'won', fees: [{ name: 'chargeback_fee', amount: '20.00' }] };
  const won = await t.post('/v1/events/dispute/reversals', request);
  expect(won).toMatchObject({ type: 'chargeback_reversal', originalEventId: 'dispute', refundOf: null });
  expect(await t.send('POST', '/v1/events/dispute/reversals', request)).toMatchObject({ status: 200, body: won });
  expect(await t.settle('won')).toMatchObject({ chargebackVolume: '-100.00', netToMerchant: '119.00' });
  expect((await t.settle('empty')).netToMerchant).toBe('0.00');
  expect([await t.lines('lost'), await t.lines('won'), await t.lines('empty')]).toEqual([
    ['payment 100.00', 'fee -2.00', 'chargeback -100.00', 'fee -20.00', 'recurrent_fee -1.00'],
    ['chargeback_reversal 100.00', 'fee_return 20.00', 'recurrent_fee -1.00'],
    [],
  ]);
  expect(await t.get('/v1/events/dispute')).toMatchObject({
    merchantFee: '20.00',
    current: { merchantFee: '0.00', breakdown: { tenantFee: '0.00' } },
    remainingAmount: '0.00',
    followedBy: [{ id: 'won', type: 'chargeback_reversal', amount: '100.00' }],
  });
});

test('each route refuses what it cannot undo, and names the one that can', async () => {
  const t = await newShop();
  await t.follow('c', 'chargeback', 'p', '10.00');
  await t.follow('cr', 'chargeback_reversal', 'c');
  await t.pay({ id: 'cash', type: 'ATM' });
  const refusal = async (id, way) =>
    (await t.refuses('POST', `/v1/events/${id}/${way}`, { id: 'x', amount: '1' }, 409, 'event_not_refundable')).detail;
  for (const id of ['c', 'cr']) expect(await refusal(id, 'refunds')).toContain('/reversals');
  expect(await refusal('cr', 'reversals')).toContain('voiding');
  expect(await refusal('cash', 'reversals')).toContain('/refunds');
  await t.refuses('POST', '/v1/events/nowhere/reversals', { id: 'x' }, 404, 'not_found');
  await t.refuses('GET', '/v1/events/x', undefined, 404, 'not_found');
});

test('a refund of a type without a volume returns its fee, and takes no volume, nor does its reversal', async () => {
  const t = await newShop({ name: 'atm', transactionType: 'ATM', currency: 'EUR', price: { fixed: '3.00' } });
  await t.pay({ id: 'cash', type: 'ATM', amount: '200.00' });
  await t.post('/v1/events/cash/refunds', { id: 'r', amount: '200.00', fees: [{ name: 'atm', amount: '3.00' }] });
  await t.post('/v1/events/r/reversals', { id: 'rr', amount: '50.00' });
  expect(await t.settle('s')).toMatchObject({ refundVolume: '0.00', merchantFee: '2.00', netToMerchant: '98.00' });
});

test('a refund of zero returns a fee, and is charged nothing', async () => {
  const t = await newShop({ name: 'refund_fee', transactionType: 'refund', currency: 'EUR', price: { fixed: '0.50' } });
  const fees = [{ name: 'processing_fee', amount: '2.00' }];
  expect((await t.post('/v1/events/p/refunds', { id: 'r', amount: '0', fees })).fees).toEqual([]);
  expect((await t.settle('s')).netToMerchant).toBe('100.00');
});

test('a void and its reversed fees are settled together, whatever `through` is', async () => {
  const t = await newShop();
  await t.settle('paid');
  await t.post('/v1/events/p/void');
  expect((await t.settle('voided', { through: APRIL })).netToMerchant).toBe('-98.00');
  expect(await t.lines('voided')).toEqual(['fee_reversal 2.00', 'void -100.00']);
  expect((await t.settle('later')).netToMerchant).toBe('0.00');
  expect(await t.get('/v1/events/p')).toMatchObject({ remainingAmount: '0.00', current: { merchantFee: '0.00' } });
});

test('a void keeps the family within its payment', async () => {
  const t = await newShop();
  await t.follow('r', 'refund', 'p', '100.00');
  await t.follow('failed', 'refund_reversal', 'r');
  await t.follow('again', 'refund', 'p', '100.00');
  for (const id of ['p', 'r']) await t.refuses('POST', `/v1/events/${id}/void`, undefined, 409, 'event_refunded');
  await t.refuses('POST', '/v1/events/failed/void', undefined, 422, 'refund_exceeds_amount');
  await t.post('/v1/events/again/void');
  await t.post('/v1/events/failed/void');
  await t.refuses('POST', '/v1/events/again/reversals', { id: 'x' }, 409, 'event_voided');
  expect(await t.get('/v1/events/p')).toMatchObject({ remainingAmount: '0.00', followedBy: [{ id: 'r' }] });
  expect((await t.list('/v1/events?originalEventId=p')).map(({ id }) => id)).toEqual(['again', 'r']);
});

test('a return that is dated ahead still verifies after its refund and its payment are voided', async () => {
  const t = await newShop();
  const occurredAt = new Date(Date.now() + 3_600_000).toISOString();
  await t.post('/v1/events/p/refunds', {
    id: 'r',
    amount: '5',
    occurredAt,
    fees: [{ name: 'processing_fee', amount: '1' }],
  });
  for (const id of ['r', 'p']) await t.post(`/v1/events/${id}/void`);
  const verified = await t.post('/v1/verifications', { period: new Date().toISOString().slice(0, 4) });
  expect([verified.checked > 1, verified.mismatches]).toEqual([true, []]);
  expect((await t.settle('s')).netToMerchant).toBe('0.00');
});

test('a linked event is a repeat however it is sent again, and a conflict with another original', async () => {
  const t = await newShop();
  await t.pay({ id: 'q' });
  const refund = { id: 'r', type: 'refund', originalEventId: 'p', amount: '100.00' };
  const sent = await Promise.all([1, 2, 3].map(() => t.send('POST', '/v1/events', refund)));
  expect(sent.map(({ status }) => status).sort()).toEqual([200, 200, 201]);
  expect((await t.send('POST', '/v1/events/p/refunds', { id: 'r', amountMinor: 10_000 })).status).toBe(200);
  for (const other of [{ originalEventId: 'q' }, { amount: '99.00' }, { originalEventId: undefined, currency: 'EUR' }])
    await t.refuses('POST', '/v1/events', { ...refund, ...other }, 409, 'event_conflict');
});

test('in a batch, an original may come last, and a bad link is rejected alone', async () => {
  const t = await newShop();
  const link = (id, type, originalEventId, amount) => ({ id, type, originalEventId, amount, occurredAt: MID_MARCH });
  const events = [
    link('rr', 'refund_reversal', 'r', '10.00'),
    link('r', 'refund', 'late', '50.00'),
    link('too-much', 'refund', 'late', '60.01'),
    link('orphan', 'refund', 'unpriced', '1.00'),
    payment({ id: 'unpriced', currency: 'USD' }),
    payment({ id: 'late' }),
  ];
  const { recorded, rejected } = await t.post('/v1/events/batch', { events });
  expect([recorded, rejected.map(({ index, code }) => `${index} ${code}`)]).toEqual([
    3,
    ['2 refund_exceeds_amount', '3 original_not_found', '4 billing_gap'],
  ]);
  expect((await t.post('/v1/events/preview', link('x', 'payment_reversal', 'late'))).amount).toBe('60.00');
  expect((await t.get('/v1/events/late')).remainingAmount).toBe('60.00');
});

test('linked events draw on free tiers and convert, as others do', async () => {
  const freeTier = { count: 1, per: 'monthly', actor: 'accountId' };
  const t = await newShop({
    name: 'refund_fee',
    transactionType: 'refund',
    feeCurrency: 'USD',
    price: { fixed: '1.00' },
    freeTier,
  });
  await t.post('/v1/rates', { rates: [{ date: '2026-03-14', base: 'EUR', quote: 'USD', rate: '1.25' }] });
  const events = ['a', 'b', 'c'].map((id) => ({
    id,
    type: 'refund',
    originalEventId: 'p',
    amount: '1',
    occurredAt: MID_MARCH,
  }));
  await t.post('/v1/events/batch', { events });
  expect((await t.list('/v1/events?type=refund')).map(({ merchantFee }) => merchantFee)).toEqual([
    '0.00',
    '0.80',
    '0.80',
  ]);
});

test('a merchant reads its own settlements and lines, and nothing of the shares', async () => {
  const t = await newShop();
  await t.assign(sale({ percent: '1' }), { level: 'terminal', targetId: 'pos' });
  await t.pay({ terminalId: 'pos', occurredAt: APRIL_10 });
  await t.settle('mine');
  await t.settle('theirs', { accountId: 'other-shop' });
  const merchant = await t.as('merchant', 'shop');
  const own = await merchant.get('/v1/settlements/mine');
  expect([own.netToMerchant, own.breakdown, await merchant.list('/v1/settlements')]).toEqual([
    '196.00',
    undefined,
    [own],
  ]);
  expect((await merchant.get('/v1/settlements/mine/lines')).items).toHaveLength(4);
  expect((await merchant.get('/v1/events/p')).current).toEqual({ merchantFee: '2.00' });
  expect(await merchant.list('/v1/settlements?accountId=other-shop')).toEqual([]);
  for (const path of ['theirs', 'theirs/lines'])
    await merchant.refuses('GET', `/v1/settlements/${path}`, undefined, 404, 'not_found');
});

test('cashback counts towards no minimum, and its ledger entry is negative', async () => {
  const t = await newShop(sale({ fixed: '40.00' }, { name: 'bonus', direction: 'cashback' }));
  const minimum = await t.subscribe({ amount: '25.00', topUp: true }, MARCH);
  await t.close('2026-03');
  await minimum.comesTo([['2026-03', '23.00']]);
  const bonus = (await t.get('/v1/events/p')).fees.find(({ name }) => name === 'bonus');
  expect([bonus.amount, bonus.ledgerEntry]).toEqual([
    '40.00',
    { debit: 'payer:shop', credit: 'tenant', amount: '-40.00' },
  ]);
});
