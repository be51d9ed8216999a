import { expect, test } from 'vitest';
import { daysAhead, newTenant } from '../../support/client.ts';
import { amounts, maintenancePackage } from './support.ts';

test.each([
  ['2026-03', 'monthly', 'America/Sao_Paulo', '2026-03-01T03:00:00Z', '2026-04-01T03:00:00Z'],
  ['2026-03-29', 'daily', 'Europe/Warsaw', '2026-03-28T23:00:00Z', '2026-03-29T22:00:00Z'],
  ['2020-W53', 'weekly', 'UTC', '2020-12-28T00:00:00Z', '2021-01-04T00:00:00Z'],
  ['2025', 'yearly', 'Asia/Tokyo', '2024-12-31T15:00:00Z', '2025-12-31T15:00:00Z'],
])('%s, %s in %s, holds its start and not its end', async (period, interval, timeZone, start, end) => {
  const t = await newTenant({ timeZone });
  await t.volumePackage({ interval, measure: 'quantity' });
  const justBefore = (at) => new Date(Date.parse(at) - 1).toISOString();
  const times = [justBefore(start), start, justBefore(end), end];
  await t.events(4, (index) => ({ occurredAt: times[index], quantity: 10 ** index }));
  expect(amounts(await t.commit(period))).toEqual(['110.00']);
  expect(await t.list(`/v1/fees?period=${period}`)).toMatchObject([{ period, datedAt: justBefore(end) }]);
});

test('a period that the calendar lacks starts no run', async () => {
  const t = await newTenant();
  for (const period of ['2025-W53', '2026-02-30', 'March']) {
    await t.refuses('POST', '/v1/billing/calculate', { period }, 422, 'invalid_period');
  }
  expect(await t.list('/v1/runs')).toEqual([]);
});

test('a period that has not ended can be previewed but not committed', async () => {
  const t = await newTenant();
  const period = daysAhead(1).slice(0, 7);
  await t.volumePackage();
  await t.event({ occurredAt: `${period}-01T00:00:00Z` });
  await t.refuses('POST', '/v1/billing/calculate', { period, commit: true }, 409, 'period_open');
  expect(amounts(await t.calculate(period))).toEqual(['1.00']);
});

const reasons = (bill) => Object.fromEntries(bill.skipped.map((each) => [each.billingPackageLabel, each.reason]));

test('a run takes the enabled packages of its interval whose validity overlaps it, for the whole period', async () => {
  const t = await newTenant();
  const packages = {
    off: { enable: false },
    weekly: { interval: 'weekly' },
    ended: { validUntil: '2026-03-01T00:00:00Z' },
    future: { validFrom: '2026-04-01T00:00:00Z' },
    ending: { validUntil: '2026-03-01T00:00:00.001Z' },
    beginning: { validFrom: '2026-03-31T23:59:59.999Z' },
  };
  for (const [label, fields] of Object.entries(packages)) await t.volumePackage({ label, ...fields });
  await t.event();
  const bill = await t.calculate();
  expect(reasons(bill)).toEqual({
    off: 'disabled',
    weekly: 'other_interval',
    ended: 'not_valid_in_period',
    future: 'not_valid_in_period',
  });
  expect(amounts(bill)).toEqual(['1.00', '1.00']);
});

test('a request can be narrowed to a ledger or a type', async () => {
  const t = await newTenant();
  await t.volumePackage({ ledgerId: 'main' });
  await maintenancePackage(t);
  expect(reasons(await t.calculate('2026-03', { ledgerId: 'main' }))).toEqual({ Upkeep: 'other_ledger' });
  expect(reasons(await t.calculate('2026-03', { type: 'maintenance' }))).toEqual({ Usage: 'other_type' });
});
