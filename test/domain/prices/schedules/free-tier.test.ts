import { expect, test } from 'vitest';
import { newPricer } from '../../events/support.ts';
import { problemOf } from '../../kernel/support.ts';

const TWO_EUROS = { fixed: '2.00' };
const first = (count, more) => ({ count, per: 'monthly', actor: 'userId', ...more });
const worth = (amount) => ({ amount, per: 'monthly', actor: 'userId' });
const rule = (price, freeTier) => ({ feeCurrency: 'EUR', settlement: 'instant', price, freeTier });
const by = (userId, more) => ({ properties: { userId }, ...more });
const zloty = (amount, more) => by('ann', { amount, currency: 'PLN', balanceCurrency: 'PLN', ...more });

function newIssuer(price, freeTier, settings) {
  const pricer = newPricer(settings, [{ date: '2026-03-14', base: 'EUR', quote: 'PLN', rate: '4.3' }]);
  pricer.assign(rule(price, freeTier));
  const withdraw = (...events) =>
    events.flatMap((event) => pricer.charges({ type: 'ATM', amount: '50.00', balanceId: 'b1', ...event }));
  return { ...pricer, withdraw };
}

test('of four withdrawals in a month two are free', () => {
  const { withdraw } = newIssuer(TWO_EUROS, first(2));
  expect(withdraw(...Array(4).fill(by('ann')))).toEqual(['0.00', '0.00', '2.00', '2.00']);
});

test('each actor and each account has its own allowance, and an event without the actor none', () => {
  const events = [by('ann'), by('ann'), by('bob'), by('ann', { accountId: 'other-shop' }), {}];
  expect(newIssuer(TWO_EUROS, first(1)).withdraw(...events)).toEqual(['0.00', '2.00', '0.00', '0.00', '2.00']);
});

test("the allowance is that of the event's own month, in the tenant's time zone", () => {
  const { withdraw } = newIssuer(TWO_EUROS, first(1), { timeZone: 'Europe/Warsaw' });
  const times = ['2026-03-31T22:00:00Z', '2026-03-31T21:59:59Z', '2026-04-30T12:00:00Z', '2026-03-01T12:00:00Z'];
  expect(withdraw(...times.map((occurredAt) => by('ann', { occurredAt })))).toEqual(['0.00', '0.00', '2.00', '2.00']);
});

test.each([
  ['userId', ['0.00', '2.00', '2.00', '2.00']],
  ['balanceId', ['0.00', '0.00', '0.00', '2.00']],
])('the first card of each %s is free for life', (actor, amounts) => {
  const { withdraw } = newIssuer(TWO_EUROS, first(1, { per: 'lifetime', actor }));
  const cards = ['b1', 'b2', 'b3'].map((balanceId) => by('ann', { balanceId }));
  expect(withdraw(...cards, by('ann', { occurredAt: '2030-01-01T00:00:00Z' }))).toEqual(amounts);
});

test('a free event is spared the minimum too', () => {
  const { withdraw } = newIssuer({ percent: '1.5', min: '2.00' }, first(1));
  expect(withdraw(by('ann'), by('ann'))).toEqual(['0.00', '2.00']);
});

test.each([
  [{ percent: '2' }, ['150.00', '80.00', '80.00'], ['0.00', '0.60', '1.60']],
  [{ fixed: '1' }, ['199.99', '0.01', '0.01'], ['0.00', '0.00', '1.00']],
])('with 200.00 free, %j is charged only past the line: %j', (price, amounts, fees) => {
  expect(newIssuer(price, worth('200')).withdraw(...amounts.map((amount) => by('ann', { amount })))).toEqual(fees);
});

test("an amount is used up in the fee's currency, and the fee is paid in the balance's", () => {
  // 645 PLN are 150 EUR, and 2% of the 50 EUR over is 4.30 PLN.
  const { fees } = newIssuer({ percent: '2' }, worth('100')).pay(zloty('645.00', { balanceId: 'b1' }));
  expect(fees).toMatchObject([{ amount: '4.30', currency: 'PLN' }]);
});

// 100 EUR are 430 PLN, however they are split.
test.each([
  [{ percent: '2' }, [zloty('100.00'), zloty('400.75')], ['0.00', '1.42']],
  [{ percent: '2' }, [zloty('200.00'), zloty('300.75')], ['0.00', '1.42']],
  [{ percent: '2', fixed: '1' }, [zloty('500.75')], ['5.72']],
  [{ percent: '2', fixed: '1' }, [zloty('645.00', { balanceCurrency: 'EUR' })], ['2.00']],
  [{ fixed: '1' }, ['100.00', '100.00', '230.00', '0.01'].map((each) => zloty(each)), ['0.00', '0.00', '0.00', '4.30']],
  [{ fixed: '1' }, [zloty('430.01')], ['4.30']],
])('an allowance in another currency is used up exactly: %j, case %#', (price, events, amounts) => {
  expect(newIssuer(price, worth('100')).withdraw(...events)).toEqual(amounts);
});

test('a refused event uses none of it', () => {
  const { withdraw } = newIssuer(TWO_EUROS, first(1));
  expect(problemOf(() => withdraw(by('ann', { balanceId: undefined }))).code).toBe('balance_required');
  expect(withdraw(by('ann'), by('ann'))).toEqual(['0.00', '2.00']);
});

test('a new schedule does not reset it', () => {
  const { withdraw, assign } = newIssuer(TWO_EUROS, first(2));
  withdraw(by('ann'));
  assign(rule({ fixed: '3.00' }, first(2)), { effectiveFrom: '2026-03-10T00:00:00.000Z' });
  expect(withdraw(by('ann'), by('ann'))).toEqual(['0.00', '3.00']);
});

test('layers with 50.00 and 100.00 free share a counter, which takes the larger draw', () => {
  const { withdraw, assign } = newIssuer({ percent: '10' }, worth('50'));
  assign(rule({ percent: '10' }, worth('100')), { layer: 'extra' });
  expect(withdraw(by('ann', { amount: '80.00' })).sort()).toEqual(['0.00', '3.00']);
  expect(withdraw(by('ann', { amount: '50.00' })).sort()).toEqual(['3.00', '5.00']);
});
