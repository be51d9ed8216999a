import { describe, expect, test } from 'vitest';
import { newIssuer, stepsOf, withdrawal } from './support.ts';

describe('an instant fee', () => {
  test.each([
    [{ fixed: '2.00' }, '300.00', '2.00'],
    [{ percent: '1.5' }, '300.00', '4.50'],
    [{ fixed: '0.50', percent: '0.5' }, '300.00', '2.00'],
    [{ percent: '1.5', min: '2.00' }, '50.00', '2.00'],
    [{ percent: '1.5', min: '2.00' }, '200.00', '3.00'],
  ])('of %j on %s is %s', async (price, amount, fee) => {
    const t = await newIssuer({ price });
    expect((await t.fee({ amount })).amount).toBe(fee);
  });

  test('is 1.5% abroad and nothing at home, by its filter', async () => {
    const t = await newIssuer([
      { filter: { type: 'ATM', region: 'INTERREGIONAL' }, price: { percent: '1.5' } },
      { filter: { type: 'ATM', region: 'DOMESTIC' }, price: { fixed: '0' } },
    ]);
    expect((await t.fee({ amount: '200.00', properties: { region: 'INTERREGIONAL' } })).amount).toBe('3.00');
    expect((await t.fee({ properties: { region: 'DOMESTIC' } })).amount).toBe('0.00');
    expect(await t.fee({ type: 'POS', properties: { region: 'INTERREGIONAL' } })).toBeUndefined();
  });

  test('is charged for each card of a holder', async () => {
    const t = await newIssuer({ transactionType: 'active_card', price: { fixed: '1.00' } });
    await t.events(2, { type: 'active_card', balanceId: 'b1' });
    expect(await t.list('/v1/fees')).toMatchObject([{ amount: '1.00' }, { amount: '1.00' }]);
  });

  test("is paid from the event's balance, with a description and a reference, outside the merchant fee", async () => {
    const t = await newIssuer({ price: { fixed: '2.00' }, description: 'ATM withdrawal fee' });
    expect(await t.post('/v1/events', withdrawal({ id: 'txn-abc-123' }))).toMatchObject({
      merchantFee: '0.00',
      fees: [{ balanceId: 'b1', description: 'ATM withdrawal fee', referenceTransactionId: 'txn-abc-123' }],
    });
    expect(await t.balances()).toEqual({ 'balance:b1': '-2.00', tenant: '2.00' });
    await t.refuses('POST', '/v1/events', withdrawal({ balanceId: undefined }), 422, 'balance_required');
  });

  test("is paid from the rule's funding balance if it has one, and linked only if it says so", async () => {
    const t = await newIssuer({ price: { fixed: '2.00' }, fundingBalanceId: 'company', linkTransaction: false });
    const fee = await t.fee({ balanceCurrency: 'PLN' });
    expect(fee).toMatchObject({ amount: '2.00', currency: 'EUR', balanceId: 'company' });
    expect(fee.referenceTransactionId).toBeUndefined();
  });

  test('that is overridden is still paid as its rule says', async () => {
    const t = await newIssuer({ name: 'atm', price: { fixed: '2.00' } });
    const fee = await t.fee({ fees: [{ name: 'atm', amount: '0.50' }] });
    expect(fee).toMatchObject({ amount: '0.50', settlement: 'instant', balanceId: 'b1', sourceConfigurationId: null });
  });
});

describe('an invoice fee', () => {
  test('keeps its price and cost exact', async () => {
    const t = await newIssuer({ settlement: 'invoice', price: { percent: '0.021' }, cost: { fixed: '0.0373' } });
    expect(await t.fee({ amount: '123.45' })).toMatchObject({ amount: '0.0259245', cost: '0.0373' });
    expect((await t.fee({ amount: '1000.00' })).amount).toBe('0.21');
  });

  test('adds up in the ledger without needless places', async () => {
    const t = await newIssuer({ settlement: 'invoice', price: { fixed: '0.025' } });
    await t.events(4, { accountId: 'shop' });
    expect(await t.balances()).toEqual({ 'payer:shop': '-0.10', tenant: '0.10' });
  });

  test('still costs the tenant when it is free', async () => {
    const freeTier = { count: 1, per: 'lifetime', actor: 'accountId' };
    const t = await newIssuer({ settlement: 'invoice', price: { percent: '2' }, cost: { percent: '1' }, freeTier });
    expect(await t.fee()).toMatchObject({ amount: '0.00', cost: '0.50' });
  });
});

describe('cashback', () => {
  test('is shown positive and moves the money the other way; a void takes it back', async () => {
    const t = await newIssuer({ direction: 'cashback', price: { percent: '2' } });
    expect(await t.fee({ id: 'e1', amount: '200.00' })).toMatchObject({ amount: '4.00', direction: 'cashback' });
    expect(await t.balances()).toEqual({ 'balance:b1': '4.00', tenant: '-4.00' });
    await t.post('/v1/events/e1/void');
    const [, reversal] = await t.list('/v1/fees');
    expect([reversal.amount, stepsOf(reversal).at(-1)]).toEqual(['-4.00', ['Total', '-4.00']]);
    expect(await t.balances()).toEqual({ 'balance:b1': '0.00', tenant: '0.00' });
  });

  test('is taken back in part by a refund that lists it', async () => {
    const t = await newIssuer({
      name: 'reward',
      transactionType: 'ATM',
      direction: 'cashback',
      price: { percent: '2' },
    });
    await t.fee({ id: 'e1', amount: '200.00' });
    await t.post('/v1/events/e1/refunds', { id: 'r1', amount: '50.00', fees: [{ name: 'reward', amount: '1.00' }] });
    expect((await t.get('/v1/events/e1')).fees[0].remainingAmount).toBe('3.00');
    expect(await t.balances()).toEqual({ 'balance:b1': '3.00', tenant: '-3.00' });
  });

  test('lowers the merchant fee when it is net', async () => {
    const t = await newIssuer([
      { settlement: 'net', price: { percent: '2' } },
      { settlement: 'net', name: 'rebate', direction: 'cashback', price: { percent: '0.5' } },
    ]);
    expect(await t.quote()).toBe('1.50');
  });
});

test.each([
  ['EUR', '0.50', { amount: '0.50', cost: '0.53' }],
  ['EUR', '0', { amount: '0.00', cost: '0.53' }],
  // 50 PLN are 12.50 EUR, and the fixed part of the cost stays in euros.
  ['PLN', '2.00', { amount: '0.50', cost: '0.155' }],
])("an invoice fee that is overridden in %s with %s keeps its rule's cost", async (currency, amount, expected) => {
  const t = await newIssuer({
    name: 'atm',
    settlement: 'invoice',
    price: { fixed: '2' },
    cost: { percent: '1', fixed: '0.03' },
  });
  await t.post('/v1/rates', { rates: [{ date: '2026-03-14', base: 'EUR', quote: 'PLN', rate: '4' }] });
  expect(await t.fee({ currency, fees: [{ name: 'atm', amount }] })).toMatchObject({ currency: 'EUR', ...expected });
  expect(await t.post('/v1/verifications', { period: '2026-03' })).toMatchObject({ checked: 1, mismatches: [] });
});
