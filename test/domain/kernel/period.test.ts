import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lastInstantOf, parsePeriod } from '../../../domain/kernel/period.ts';
import { problemOf } from './support.ts';

test.each([
  ['2026', 'UTC', 'yearly', '2026-01-01T00:00', '2027-01-01T00:00'],
  ['2026-12', 'UTC', 'monthly', '2026-12-01T00:00', '2027-01-01T00:00'],
  ['2024-02-29', 'UTC', 'daily', '2024-02-29T00:00', '2024-03-01T00:00'],
  ['2026-W13', 'UTC', 'weekly', '2026-03-23T00:00', '2026-03-30T00:00'],
  ['2026-W01', 'UTC', 'weekly', '2025-12-29T00:00', '2026-01-05T00:00'],
  ['2026-W53', 'UTC', 'weekly', '2026-12-28T00:00', '2027-01-04T00:00'],
  ['2020-W53', 'UTC', 'weekly', '2020-12-28T00:00', '2021-01-04T00:00'],
  ['2026-03', 'Asia/Kathmandu', 'monthly', '2026-02-28T18:15', '2026-03-31T18:15'],
  ['2026-03', 'Europe/Warsaw', 'monthly', '2026-02-28T23:00', '2026-03-31T22:00'],
  // A day of 23 hours, and one of 25.
  ['2026-03-29', 'Europe/Warsaw', 'daily', '2026-03-28T23:00', '2026-03-29T22:00'],
  ['2026-10-25', 'Europe/Warsaw', 'daily', '2026-10-24T22:00', '2026-10-25T23:00'],
  // The clocks skipped midnight, so the day began at one.
  ['2018-11-04', 'America/Sao_Paulo', 'daily', '2018-11-04T03:00', '2018-11-05T02:00'],
  // Samoa skipped this whole day.
  ['2011-12-30', 'Pacific/Apia', 'daily', '2011-12-30T10:00', '2011-12-30T10:00'],
])('%s in %s is %s, from %s to %s', (name, zone, interval, start, end) => {
  expect(parsePeriod(name, zone)).toEqual({ name, interval, start: `${start}:00.000Z`, end: `${end}:00.000Z` });
});

test.each([
  ...['2025-W53', '2026-W00', '2026-W54', '2026-w13', '2026-W1', '2026-02-30', '2025-02-29', '2026-03-00'],
  ...['2026-13', '2026-00', '2026-3', '1899', '9999', '2026-Q1', '2026-03\n', ''],
])('%j is no period', (name) => {
  expect(problemOf(() => parsePeriod(name, 'UTC')).code).toBe('invalid_period');
});

test('the last instant is a millisecond before the end', () => {
  expect(lastInstantOf(parsePeriod('2026-02', 'UTC'))).toBe('2026-02-28T23:59:59.999Z');
});

const anyZone = fc.constantFrom('UTC', 'America/Santiago', 'America/Havana', 'Australia/Lord_Howe', 'Asia/Beirut');

test('each day ends where the next begins', () => {
  fc.assert(
    fc.property(anyZone, fc.nat(25_000), (zone, number) => {
      const day = (days) => parsePeriod(new Date(days * 86_400_000).toISOString().slice(0, 10), zone);
      expect(day(number).end).toBe(day(number + 1).start);
      expect(day(number).start < day(number).end).toBe(true);
    }),
  );
});

test('a year has a week 53 just when it begins or ends on a Thursday, and its last week meets the next year', () => {
  fc.assert(
    fc.property(anyZone, fc.integer({ min: 1970, max: 2100 }), (zone, year) => {
      const isLong = [`${year}-01-01`, `${year}-12-31`].some((day) => new Date(day).getUTCDay() === 4);
      expect(problemOf(() => parsePeriod(`${year}-W53`, zone)) === undefined).toBe(isLong);
      expect(parsePeriod(`${year}-W${isLong ? 53 : 52}`, zone).end).toBe(parsePeriod(`${year + 1}-W01`, zone).start);
    }),
  );
});
