import { describe, expect, test } from 'vitest';
import { JANUARY, MID_MARCH } from '../../support/client.ts';
import { eventually, thirdParty } from '../../support/third-party.ts';
import { APRIL_10, CARD_RATE, newBiller } from '../billing/calendar-support.ts';
import { newAcquirerWithShares, payment } from '../events/support.ts';

const figures = ({ grossVolume, merchantFee, netToMerchant }) => [grossVolume, merchantFee, netToMerchant];
const cents = (amounts) => amounts.reduce((total, amount) => total + BigInt(amount.replace('.', '')), 0n);

async function newSettler() {
  const t = await newBiller();
  await t.assign(CARD_RATE);
  return t;
}

describe('a settlement', () => {
  test('nets refunds, chargebacks and fees from the payments of its account and currency, and shows the split', async () => {
    const t = await newAcquirerWithShares();
    await t.pay({ id: 'sale', channelId: 'web' });
    await t.pay({ channelId: 'web' });
    await t.pay({ outcome: 'declined' });
    await t.pay({ currency: 'USD', paymentMethod: undefined });
    await t.pay({ accountId: 'other-shop', paymentMethod: undefined });
    await t.pay({ type: 'chargeback', amount: '15.00' });
    await t.post('/v1/events/sale/refunds', {
      id: 'refund',
      amount: '40.00',
      fees: [{ name: 'processing_fee', amount: '1.00' }],
    });
    const settlement = await t.post('/v1/settlements', { id: 's1', accountId: 'shop', currency: 'eur' });
    expect(settlement).toMatchObject({
      grossVolume: '200.00',
      refundVolume: '40.00',
      chargebackVolume: '15.00',
      merchantFee: '5.40',
      recurrentFees: '0.00',
      breakdown: { providerFee: '3.24', platformFee: '0.40', partnerCommission: '0.60', tenantFee: '1.16' },
      netToMerchant: '139.60',
    });
    expect(await t.get('/v1/settlements/s1')).toEqual(settlement);
  });

  test('is the same under its id, whatever has come since, and another request under that id is refused', async () => {
    const t = await newSettler();
    await t.pay();
    const request = { id: 's1', accountId: 'shop', currency: 'EUR' };
    const first = await t.send('POST', '/v1/settlements', request);
    await t.pay();
    const again = await t.send('POST', '/v1/settlements', request);
    expect([first.status, again.status, again.body]).toEqual([201, 200, first.body]);
    await t.refuses('POST', '/v1/settlements', { ...request, accountId: 'other-shop' }, 409, 'settlement_conflict');
  });

  test('leaves what is dated later for another, and takes what arrives late, in whatever order the dates are asked', async () => {
    const t = await newSettler();
    await t.pay({ amount: '100.00' });
    await t.pay({ amount: '200.00', occurredAt: APRIL_10 });
    expect((await t.settle('march', { through: APRIL_10 })).grossVolume).toBe('100.00');
    await t.pay({ amount: '10.00', occurredAt: JANUARY });
    await t.pay({ amount: '20.00' });
    expect((await t.settle('january', { through: MID_MARCH })).grossVolume).toBe('10.00');
    expect((await t.settle('rest')).grossVolume).toBe('220.00');
    expect(figures(await t.settle('nothing'))).toEqual(['0.00', '0.00', '0.00']);
  });

  test('takes back a payment that is voided after it was settled', async () => {
    const t = await newSettler();
    await t.pay({ id: 'sale' });
    await t.settle('first');
    await t.post('/v1/events/sale/void');
    expect(figures(await t.settle('second'))).toEqual(['-100.00', '-3.20', '-96.80']);
  });

  test("charges the per-settlement fees in its currency that are not suspended, and keeps the platform's from the merchant", async () => {
    const t = await newSettler();
    const terms = { interval: 'per_settlement', amount: '1.00' };
    const statement = await t.subscribe(terms);
    await t.subscribe({ ...terms, currency: 'USD' });
    await t.subscribe({ ...terms, amount: '0.10', direction: 'platform_to_tenant' }, { targetId: t.id }, t.owner);
    await t.pay();
    expect(await t.settle('s1')).toMatchObject({ merchantFee: '3.20', recurrentFees: '1.00', netToMerchant: '95.80' });
    await t.post(`${statement.path}/suspend`);
    await t.pay();
    expect(await t.settle('s2')).toMatchObject({
      merchantFee: '3.20',
      recurrentFees: '0.00',
      breakdown: { platformFee: '0.00' },
    });
    expect(await t.list(`${statement.path}/charges`)).toMatchObject([
      { settlementId: 's1', period: null, amount: '1.00' },
    ]);
    await t.settle('empty');
    expect(await t.balances()).toEqual({ 'payer:shop': '-7.40', platform: '0.20', tenant: '7.20' });
  });
});

describe('a settlement run', () => {
  test('settles each account that has something, registered or not, page after page', async () => {
    const t = await newSettler();
    await t.events(2100, (index) => payment({ accountId: `shop-${index}` }));
    await t.pay({ id: 'mistake', accountId: 'voided' });
    await t.post('/v1/events/mistake/void');
    await t.settle('early', { accountId: 'shop-7' });
    const run = await t.settleAll('monday');
    expect(run).toMatchObject({ id: 'monday', settlements: 2099, netToMerchant: '203183.20' });
    expect([await t.settleAll('monday'), await t.get('/v1/settlement-runs/monday')]).toEqual([run, run]);
    expect(await t.list('/v1/settlements?settlementRunId=monday')).toHaveLength(2099);

    const receiver = await thirdParty();
    await t.post('/v1/webhooks', { url: receiver.url, events: ['settlement.created'] });
    await t.pay();
    expect((await t.settleAll('tuesday')).settlements).toBe(1);
    const made = await t.list('/v1/settlements?settlementRunId=tuesday');
    await eventually(() => expect(receiver.requests.map(({ body }) => body.data)).toEqual(made));
  });

  test('comes back for what it passed over: a payment dated far ahead, and a void with its payment', async () => {
    const t = await newSettler();
    const linesOf = async (settlementRunId) => {
      const [{ id }] = await t.list(`/v1/settlements?settlementRunId=${settlementRunId}`);
      const lines = await t.list(`/v1/settlements/${id}/lines`);
      return lines.filter(({ feeId }) => !feeId).map(({ eventId, type }) => `${eventId} ${type}`);
    };
    const net = async (id, through) => (await t.settleAll(id, { through })).netToMerchant;
    await t.pay({ id: 'far', amount: '200.00', occurredAt: '2062-03-15T00:00:00Z' });
    await t.pay({ id: 'april', occurredAt: APRIL_10 });
    await t.pay({ id: 'mistake' });
    await t.post('/v1/events/mistake/void');
    expect(await t.settleAll('nothing', { through: APRIL_10 })).toMatchObject({ settlements: 0 });
    await t.pay({ id: 'march', amount: '10.00' });
    expect([await net('a', APRIL_10), await net('b'), await net('c')]).toEqual(['9.41', '96.80', '0.00']);
    expect([await net('d', '2063-01-01T00:00:00Z'), await net('e', '2064-01-01T00:00:00Z')]).toEqual([
      '193.90',
      '0.00',
    ]);
    expect(await Promise.all(['a', 'b', 'd'].map(linesOf))).toEqual([
      ['march payment', 'mistake payment', 'mistake void'],
      ['april payment'],
      ['far payment'],
    ]);
  });

  test('and single settlements, all at once and while payments arrive, take each payment exactly once', async () => {
    const t = await newSettler();
    const paying = Array.from({ length: 4 }, async () => {
      for (let count = 0; count < 25; count += 1) await t.pay({ accountId: count % 2 ? 'shop' : 'other-shop' });
    });
    const settling = Array.from({ length: 3 }, async (_, index) => {
      await Promise.all([t.settle(`one-${index}`), t.settleAll(`all-${index}`), t.settle('shared')]);
    });
    await Promise.all([...paying, ...settling]);
    await t.settleAll('last');
    const all = await t.list('/v1/settlements');
    expect([cents(all.map((each) => each.grossVolume)), cents(all.map((each) => each.merchantFee))]).toEqual([
      1_000_000n,
      32_000n,
    ]);
    // A payment and its fee are never parted.
    for (const { grossVolume, merchantFee } of all)
      expect(cents([grossVolume]) * 320n).toBe(cents([merchantFee]) * 10_000n);
  });
});
