import { describe, expect, test } from 'vitest';
import { daysAhead } from '../../support/client.ts';
import { newAcquirer, rule } from './support.ts';

const CARD = { accountId: 'shop', currency: 'EUR', paymentMethod: 'card' };
const AT_POS = { level: 'terminal', targetId: 'pos' };
const check = (t, fields) => t.post('/v1/margin-checks', { ...CARD, terminalId: 'pos', ...fields });

describe('a margin check', () => {
  test('counts all three shares, and gives the corners of the curves', async () => {
    const t = await newAcquirer();
    await t.assign([rule({ percent: '2', max: '10.00' })]);
    await t.assign([rule({ percent: '0.7', fixed: '0.20' })], AT_POS);
    await t.assign([rule({ basisPoints: 10 })], { level: 'platform' });
    await t.assign([rule({ basisPoints: 20 })], { level: 'partner', targetId: 'shop', partnerId: 'agent' });
    const { lossRanges, curve } = await check(t);
    expect(lossRanges).toEqual([
      { from: '0.00', to: '20.00' },
      { from: '980.01', to: null },
    ]);
    expect(curve.map(({ amount, merchantFee, cost, margin }) => [amount, merchantFee, cost, margin])).toEqual([
      ['0.00', '0.00', '0.20', '-0.20'],
      ['20.00', '0.40', '0.40', '0.00'],
      ['499.99', '9.9998', '5.1999', '4.7999'],
      ['500.00', '10.00', '5.20', '4.80'],
      ['980.01', '10.00', '10.0001', '-0.0001'],
      ['1225.01', '10.00', '12.4501', '-2.4501'],
    ]);
  });

  test('converts a fixed part exactly, so that thirds which add up to a tie are no loss', async () => {
    const t = await newAcquirer();
    await t.post('/v1/rates', { rates: [{ date: daysAhead(-2).slice(0, 10), base: 'EUR', quote: 'USD', rate: '3' }] });
    const dollars = (fixed) => [rule({ fixed }, { feeCurrency: 'USD' })];
    await t.assign(dollars('4.00'));
    await t.assign(dollars('2.00'), AT_POS);
    await t.assign(dollars('2.00'), { level: 'platform' });
    expect((await check(t)).lossRanges).toEqual([]);
    await t.assign([rule({ percent: '1' })], { level: 'partner', targetId: 'shop', partnerId: 'agent' });
    expect((await check(t, { at: daysAhead(30) })).lossRanges).toEqual([{ from: '0.01', to: null }]);
  });

  test('tells amounts without a price from those that lose, and says what it assumed', async () => {
    const t = await newAcquirer();
    await t.refuses('POST', '/v1/margin-checks', CARD, 422, 'billing_gap');
    const freeTier = { count: 3, per: 'monthly', actor: 'accountId' };
    const rules = [
      rule({ percent: '1' }, { freeTier }),
      rule({ fixed: '9' }, { name: 'later', settlement: 'invoice' }),
    ];
    await t.assign(rules, { filter: { amount: { gt: '10' } } });
    await t.assign([rule({ fixed: '0.50' })], AT_POS);
    expect(await check(t)).toMatchObject({
      gapRanges: [{ from: '0.00', to: '10.01' }],
      lossRanges: [{ from: '10.01', to: '50.00' }],
      notes: [expect.stringContaining('invoice fee "later"'), expect.stringContaining('free tier')],
    });
    expect((await t.get('/v1/alerts')).items).toEqual([]);
    await (await t.as('merchant', 'shop')).refuses('POST', '/v1/margin-checks', CARD, 403, 'forbidden');
  });

  test('refuses prices with more corners than it follows', async () => {
    const t = await newAcquirer();
    const amounts = (first) => Array.from({ length: 1000 }, (_, index) => String(first + index));
    await t.assign([0, 1000, 2000].map((first) => rule({ fixed: '1' }, { filter: { amount: amounts(first) } })));
    expect((await t.refuses('POST', '/v1/margin-checks', CARD, 422, 'validation_failed')).detail).toMatch(/too many/);
  });
});

describe('assigning a schedule', () => {
  const details = ({ warnings }) => warnings.map(({ detail }) => detail);

  test('warns of the payments that will lose money, by method, and only of those that it prices', async () => {
    const t = await newAcquirer();
    expect(details(await t.assign([rule({ percent: '2' })]))).toEqual([]);
    const costs = [
      rule({ percent: '1' }),
      rule({ percent: '1', fixed: '0.20' }, { filter: { paymentMethod: 'debit' } }),
    ];
    expect(details(await t.assign(costs, AT_POS))).toEqual([
      'The tenant loses money on debit payments through "pos" below 20.00 EUR.',
    ]);
    const forShop = { level: 'merchant', targetId: 'shop', paymentMethod: 'credit' };
    expect(details(await t.assign([rule({ percent: '3' })], forShop))).toEqual([]);
    expect(details(await t.assign([rule({ fixed: '1.00' })], { ...forShop, effectiveFrom: daysAhead(9) }))).toEqual([
      'The tenant loses money on credit payments to "shop" through "pos" of 100.01 EUR or more.',
    ]);
  });

  test("follows a merchant's channels to their terminals", async () => {
    const t = await newAcquirer();
    await t.accounts([
      { id: 'dear', kind: 'terminal' },
      { id: 'web', kind: 'channel', merchantId: 'shop', terminalId: 'pos' },
    ]);
    await t.assign([rule({ percent: '1' })], AT_POS);
    await t.assign([rule({ percent: '9' })], { level: 'terminal', targetId: 'dear' });
    const { warnings } = await t.assign([rule({ percent: '0.5' })], { level: 'merchant', targetId: 'shop' });
    expect(warnings).toMatchObject([{ channelId: 'web', terminalId: 'pos', lossRanges: [{ from: '0.01', to: null }] }]);
  });
});
