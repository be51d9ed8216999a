import { expect, test } from 'vitest';
import { newIssuer, stepsOf, withdrawal } from './support.ts';

const IN_ZLOTY = { balanceCurrency: 'PLN' };
const rate = (base, quote, value, date = '2026-03-14') => ({ date, base, quote, rate: value });

async function withRates(rule, rates, settings) {
  const t = await newIssuer(rule, settings);
  await t.post('/v1/rates', { rates });
  return t;
}

test("1.00 EUR from a balance in PLN is 4.32, at the previous day's rate, which the fee keeps", async () => {
  const rates = [
    rate('EUR', 'PLN', '4.32'),
    rate('EUR', 'PLN', '9', '2026-03-15'),
    rate('EUR', 'PLN', '8', '2026-03-13'),
  ];
  const t = await withRates({ price: { fixed: '1.00' } }, rates);
  const fee = await t.fee(IN_ZLOTY);
  expect([fee.amount, fee.currency]).toEqual(['4.32', 'PLN']);
  expect(stepsOf(fee)[0]).toEqual(['EUR to PLN at 1 EUR = 4.32 PLN, of 2026-03-14', null]);

  await t.post('/v1/rates', { rates: [rate('EUR', 'PLN', '4.40')] });
  expect((await t.fee(IN_ZLOTY)).amount).toBe('4.40');
  expect(await t.get(`/v1/fees/${fee.id}`)).toEqual(fee);
});

test('0.1% of 100,000 EUR is invoiced as 108.00 USD', async () => {
  const rule = { settlement: 'invoice', feeCurrency: 'USD', price: { percent: '0.1' } };
  const t = await withRates(rule, [rate('EUR', 'USD', '1.08')]);
  expect(await t.fee({ amount: '100000.00' })).toMatchObject({ amount: '108.00', currency: 'USD' });
});

test('the percentage and the minimum are each converted before they are compared', async () => {
  const rates = [rate('EUR', 'PLN', '4.32'), rate('USD', 'PLN', '4')];
  const t = await withRates({ price: { percent: '1.5', min: '2.00' } }, rates);
  expect((await t.fee({ ...IN_ZLOTY, currency: 'USD', amount: '140.00' })).amount).toBe('8.64');
  expect((await t.fee({ ...IN_ZLOTY, currency: 'USD', amount: '150.00' })).amount).toBe('9.00');
});

test("a net fee is paid in the event's currency", async () => {
  const rule = { settlement: 'net', feeCurrency: 'USD', price: { percent: '1', fixed: '0.30' } };
  const t = await withRates(rule, [rate('EUR', 'USD', '1.20')]);
  expect(await t.quote()).toBe('1.25');
});

test.each([
  ['half_up', '0.01'],
  ['half_even', '0.00'],
])('an inverse rate is never rounded, so a third of 0.015 is a true tie: %s gives %s', async (rounding, amount) => {
  const t = await withRates({ price: { fixed: '0.015' } }, [rate('PLN', 'EUR', '3')], { rounding });
  expect((await t.fee(IN_ZLOTY)).amount).toBe(amount);
});

test("the event's day is the tenant's", async () => {
  const rates = [rate('EUR', 'PLN', '4.32'), rate('EUR', 'PLN', '4.50', '2026-03-15')];
  const t = await withRates({ price: { fixed: '1.00' } }, rates, { timeZone: 'Europe/Warsaw' });
  expect((await t.fee({ ...IN_ZLOTY, occurredAt: '2026-03-15T22:59:59Z' })).amount).toBe('4.32');
  expect((await t.fee({ ...IN_ZLOTY, occurredAt: '2026-03-15T23:00:00Z' })).amount).toBe('4.50');
});

test('a rate serves for seven days, and then the event is refused and not recorded', async () => {
  const t = await withRates({ price: { fixed: '1.00' } }, [rate('EUR', 'PLN', '4.32')]);
  expect((await t.fee({ ...IN_ZLOTY, occurredAt: '2026-03-21T23:59:59Z' })).amount).toBe('4.32');
  const late = withdrawal({ ...IN_ZLOTY, occurredAt: '2026-03-22T00:00:00Z' });
  expect((await t.refuses('POST', '/v1/events', late, 422, 'missing_rate')).detail).toMatch(/EUR to PLN/);
  expect(await t.list('/v1/events')).toHaveLength(1);
});

test('no rate is needed for what is not converted', async () => {
  const t = await newIssuer([
    { transactionType: 'ATM', price: { fixed: '2.00' } },
    { transactionType: 'POS', price: { fixed: '0' } },
  ]);
  expect((await t.fee({ currency: 'THB' })).amount).toBe('2.00');
  expect((await t.fee({ type: 'POS', ...IN_ZLOTY })).amount).toBe('0.00');
});
