import { expect, test } from 'vitest';
import { newIssuer, stepsOf, withdrawal } from './support.ts';

const twoEuros = (freeTier) => ({ name: 'atm', price: { fixed: '2.00' }, freeTier });
const MONTHLY = { count: 2, per: 'monthly', actor: 'userId' };
const by = (userId, more = {}) => ({ properties: { userId }, ...more });

async function feesOf(t, ...events) {
  const amounts = [];
  for (const event of events) amounts.push((await t.fee(event)).amount);
  return amounts;
}

test('of five withdrawals in a month two are free, and the user pays 6.00', async () => {
  const t = await newIssuer(twoEuros(MONTHLY));
  expect(await feesOf(t, ...Array(5).fill(by('ann')))).toEqual(['0.00', '0.00', '2.00', '2.00', '2.00']);
  expect((await t.balances())['balance:b1']).toBe('-6.00');
});

test("the allowance is that of the event's own month, in the tenant's time zone", async () => {
  const t = await newIssuer(twoEuros({ ...MONTHLY, count: 1 }), { timeZone: 'Europe/Warsaw' });
  const times = ['2026-03-31T22:00:00Z', '2026-03-31T21:59:59Z', '2026-04-30T12:00:00Z', '2026-03-01T12:00:00Z'];
  const events = times.map((occurredAt) => by('ann', { occurredAt }));
  expect(await feesOf(t, ...events)).toEqual(['0.00', '0.00', '2.00', '2.00']);
});

test('with an amount, the event that crosses the line is priced on the excess', async () => {
  const t = await newIssuer({ price: { percent: '2' }, freeTier: { amount: '200', per: 'monthly', actor: 'userId' } });
  expect((await t.fee(by('ann', { amount: '150.00' }))).amount).toBe('0.00');
  expect(stepsOf(await t.fee(by('ann', { amount: '80.00' })))).toEqual([
    ['50.00 EUR is within the free tier, and the rest is priced', null],
    ['2% of 30.00 EUR', '0.60'],
    ['Total', '0.60'],
  ]);
  expect((await t.fee(by('ann', { amount: '80.00' }))).amount).toBe('1.60');
});

test('a preview, a repeat and a refused event use none of it', async () => {
  const t = await newIssuer(twoEuros(MONTHLY));
  await t.post('/v1/events/preview', withdrawal(by('ann')));
  await t.refuses('POST', '/v1/events', withdrawal(by('ann', { balanceId: undefined })), 422, 'balance_required');
  const first = by('ann', { id: 'e1' });
  expect(await feesOf(t, first, first, by('ann'), by('ann'))).toEqual(['0.00', '0.00', '0.00', '2.00']);
  expect((await t.post('/v1/events/preview', withdrawal(by('ann')))).fees[0].amount).toBe('2.00');
});

test('a batch uses it in its own order', async () => {
  const t = await newIssuer(twoEuros(MONTHLY));
  await t.post('/v1/events/batch', { events: ['z', 'm', 'm', 'a'].map((id) => withdrawal(by('ann', { id }))) });
  const fees = await t.list('/v1/fees');
  expect(Object.fromEntries(fees.map((fee) => [fee.eventId, fee.amount]))).toEqual({ z: '0.00', m: '0.00', a: '2.00' });
});

test('voiding a free event gives it back, and voiding a charged one does not', async () => {
  const t = await newIssuer(twoEuros({ ...MONTHLY, count: 1 }));
  await feesOf(t, by('ann', { id: 'free' }), by('ann', { id: 'charged' }));
  await t.post('/v1/events/charged/void');
  expect(await feesOf(t, by('ann'))).toEqual(['2.00']);
  await t.post('/v1/events/free/void');
  await t.post('/v1/events/free/void');
  expect(await feesOf(t, by('ann'), by('ann'))).toEqual(['0.00', '2.00']);
});

test('a new schedule does not reset it', async () => {
  const t = await newIssuer(twoEuros(MONTHLY));
  await t.fee(by('ann'));
  await t.reprice({ ...twoEuros(MONTHLY), price: { fixed: '3.00' } }, { effectiveFrom: '2026-03-10T00:00:00Z' });
  expect(await feesOf(t, by('ann'), by('ann'))).toEqual(['0.00', '3.00']);
});

const worth = (amount) => ({ amount, per: 'monthly', actor: 'userId' });

async function withZlotyAt(rate, rule) {
  const t = await newIssuer({ freeTier: worth('100'), ...rule });
  await t.post('/v1/rates', { rates: [{ date: '2026-03-14', base: 'EUR', quote: 'PLN', rate }] });
  return t;
}
const zloty = (amount, more = {}) => by('ann', { amount, currency: 'PLN', balanceCurrency: 'PLN', ...more });

test('an excess in another currency is not rounded before the fee is', async () => {
  const t = await withZlotyAt('4.3', { price: { percent: '2' } });
  expect(stepsOf(await t.fee(zloty('500.75')))).toMatchObject([
    ['100.00 EUR is within the free tier, and the rest is priced', null],
    ['PLN to EUR at 1 EUR = 4.3 PLN, of 2026-03-14', null],
    ['2% of 70.75 PLN', '1.415'],
    [expect.stringContaining('Round'), '1.42'],
    ['Total', '1.42'],
  ]);
  expect(await t.post('/v1/verifications', { period: '2026-03' })).toMatchObject({ checked: 1, mismatches: [] });
});

// 100 EUR are 430 PLN, however they are split.

test.each([
  ['50', '100'],
  ['100', '50'],
])('layers with %s and %s free share a counter, which takes the larger draw', async (base, extra) => {
  const rule = (amount) => ({ price: { percent: '10' }, freeTier: worth(amount) });
  const t = await newIssuer(rule(base));
  const { scheduleId } = await t.reprice(rule(extra), { layer: 'extra' });
  const charged = async (id, amount) =>
    (await t.post('/v1/events', withdrawal(by('ann', { id, amount })))).fees.map((fee) => fee.amount).sort();
  expect(await charged('first', '80.00')).toEqual(['0.00', '3.00']);
  expect(await charged('second', '50.00')).toEqual(['3.00', '5.00']);
  const backtest = await t.post('/v1/backtests', {
    period: '2026-03',
    scheduleId: await t.schedule({ ...rule(extra), feeCurrency: 'EUR' }),
    replacesScheduleId: scheduleId,
  });
  expect(backtest.totals.EUR).toEqual({ current: '11.00', proposed: '11.00', difference: '0.00' });
  // The second event's 20 stay used, which leaves 30 and 80.
  await t.post('/v1/events/first/void');
  expect(await charged('third', '90.00')).toEqual(['1.00', '6.00']);
});
