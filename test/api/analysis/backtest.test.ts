import { expect, test } from 'vitest';
import { query } from '../../support/database.ts';
import { newAcquirer, PAYMENT, rule } from './support.ts';

const sums = (current, proposed, difference) => ({ current, proposed, difference });

test('shows who would pay more or less, the largest change first, and changes nothing', async () => {
  const t = await newAcquirer();
  const standard = await t.assign([rule({ percent: '2.9', fixed: '0.30' })]);
  await t.assign([rule({ percent: '1' })], { level: 'merchant', targetId: 'shop' });
  await t.events(1500, { ...PAYMENT, accountId: 'kiosk', amount: '5.00' });
  await t.pay('1000.00', { accountId: 'jeweller' });
  await t.pay('100.00');
  await t.pay('100.00', { accountId: 'kiosk', occurredAt: '2026-04-01T00:00:00Z' });
  const before = await t.get('/v1/ledger/balances');

  const result = await t.backtest([rule({ percent: '3.5' })], standard);
  expect(result).toMatchObject({
    events: 1502,
    repriced: 1501,
    totals: { EUR: sums('705.30', '306.00', '-399.30') },
    payers: { more: 1, less: 1, same: 1 },
    accounts: [
      { accountId: 'kiosk', currency: 'EUR', ...sums('675.00', '270.00', '-405.00') },
      { accountId: 'jeweller', currency: 'EUR', ...sums('29.30', '35.00', '5.70') },
      { accountId: 'shop', currency: 'EUR', ...sums('1.00', '1.00', '0.00') },
    ],
    refused: [],
  });
  expect(await t.get('/v1/ledger/balances')).toEqual(before);
  expect(await t.get(`/v1/runs/${result.runId}`)).toMatchObject({ kind: 'backtest', progress: { done: 1502 }, result });
});

test('keeps overrides and other layers, leaves out voided events, and prices what the old schedule did not', async () => {
  const t = await newAcquirer();
  const base = await t.assign([rule({ fixed: '1.00' })]);
  await t.assign([rule({ fixed: '0.10' }, { name: 'extra' })], { layer: 'extra' });
  await t.pay('50.00');
  await t.pay('50.00', { fees: [{ name: 'processing_fee', amount: '0.25' }] });
  await t.post(`/v1/events/${(await t.pay('50.00')).id}/void`);
  await t.pay('50.00', { type: 'chargeback' });
  const rules = [rule({ fixed: '2.00' }), rule({ fixed: '15.00' }, { transactionType: 'chargeback' })];
  expect(await t.backtest(rules, base)).toMatchObject({ events: 3, totals: { EUR: sums('1.45', '17.45', '16.00') } });
});

test('follows the assignment that priced each event, though another has since been backdated over it', async () => {
  const t = await newAcquirer();
  const first = await t.assign([rule({ fixed: '1.00' })]);
  await t.pay('50.00');
  const second = await t.assign([rule({ fixed: '5.00' })], { effectiveFrom: '2026-02-01T00:00:00Z' });
  await t.pay('50.00');
  expect((await t.backtest([rule({ fixed: '2.00' })], first)).totals.EUR).toEqual(sums('6.00', '7.00', '1.00'));
  expect((await t.backtest([rule({ fixed: '2.00' })], second)).totals.EUR).toEqual(sums('6.00', '3.00', '-3.00'));
});

test('uses free tiers in the order of recording, with what other months took, and leaves the real counters alone', async () => {
  const t = await newAcquirer();
  const free = (count, per) => [rule({ percent: '10' }, { freeTier: { count, per, actor: 'accountId' } })];
  const current = await t.assign(free(1, 'monthly'));
  await t.pay('1000.00', { occurredAt: '2026-02-10T00:00:00Z' });
  // Recorded in the opposite order to their ids and times.
  await t.events(3, (index) => ({
    ...PAYMENT,
    id: `p${3 - index}`,
    amount: ['100.00', '20.00', '3.00'][index],
    occurredAt: `2026-03-0${3 - index}T00:00:00Z`,
  }));
  const counters = () => query('select used from free_tier_counters where tenant_id = $1 order by counter', [t.id]);
  const before = await counters();
  const proposed = async (rules) => (await t.backtest(rules, current)).totals.EUR.proposed;
  expect(await proposed(free(1, 'monthly'))).toBe('2.30');
  expect(await proposed(free(2, 'monthly'))).toBe('0.30');
  expect(await proposed(free(2, 'yearly'))).toBe('2.30');
  expect(await proposed(free(1, 'lifetime'))).toBe('12.30');
  expect(await counters()).toEqual(before);
});

test('converts at the rates of the day, and says which events it would have refused', async () => {
  const t = await newAcquirer();
  const current = await t.assign([rule({ fixed: '1.00' }), rule({ fixed: '3.00' }, { currency: 'GBP' })]);
  await t.post('/v1/rates', { rates: [{ date: '2026-03-14', base: 'EUR', quote: 'USD', rate: '1.25' }] });
  await t.pay('50.00');
  await t.pay('50.00', { id: 'before-the-rate', occurredAt: '2026-03-02T00:00:00Z' });
  await t.pay('50.00', { id: 'pounds', currency: 'GBP' });
  const { totals, refused } = await t.backtest([rule({ fixed: '1.00' }, { feeCurrency: 'USD' })], current);
  expect(totals).toEqual({ EUR: sums('2.00', '0.80', '-1.20'), GBP: sums('3.00', '0.00', '-3.00') });
  expect(refused.map(({ code, events, eventId }) => [code, events, eventId]).sort()).toEqual([
    ['billing_gap', 1, 'pounds'],
    ['missing_rate', 1, 'before-the-rate'],
  ]);
});

test("compares a provider's cost when that is what the schedule sets", async () => {
  const t = await newAcquirer();
  await t.assign([rule({ percent: '3' })]);
  const cost = await t.assign([rule({ percent: '1' })], { level: 'terminal', targetId: 'pos' });
  await t.pay('200.00', { terminalId: 'pos' });
  expect(await t.backtest([rule({ percent: '1.5' })], cost)).toMatchObject({
    component: 'provider',
    totals: { EUR: sums('2.00', '3.00', '1.00') },
  });
});

test("refuses an unknown period, another tenant's schedule, and a merchant", async () => {
  const [t, other] = await Promise.all([newAcquirer(), newAcquirer()]);
  const scheduleId = await t.draft([]);
  const request = { period: '2026-03', scheduleId, replacesScheduleId: scheduleId };
  await t.refuses('POST', '/v1/backtests', { ...request, period: '2026-13' }, 422, 'invalid_period');
  await other.refuses('POST', '/v1/backtests', request, 404, 'not_found');
  await (await t.as('merchant', 'shop')).refuses('POST', '/v1/backtests', request, 403, 'forbidden');
});
