import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { takeoverOf } from '../../../domain/billing/recurrent/assignment.ts';
import { dueCycles } from '../../../domain/billing/recurrent/cycles.ts';
import { createCalendar } from '../../../domain/kernel/calendar.ts';

const utc = createCalendar('UTC');
const at = (day) => new Date(day).toISOString();

function assignment(from, more = {}, terms = {}) {
  const unended = { effectiveTo: null, replacedAt: null, canceledAt: null, suspensions: [] };
  return {
    id: 'a',
    terms: { interval: 'monthly', ...terms },
    effectiveFrom: at(from),
    nextCycleAt: at(from),
    ...unended,
    ...more,
  };
}

const periodsDue = (subject, now) =>
  dueCycles(subject, 'monthly', at(now), utc).cycles.map(({ period }) => period.name);

describe('the cycles that are due', () => {
  test('leave out those that began in a suspension, or at or after the end', () => {
    const suspensions = [{ effectiveFrom: at('2026-02-01'), effectiveTo: at('2026-04-01') }];
    expect(periodsDue(assignment('2026-01-10', { suspensions, effectiveTo: at('2026-06-01') }), '2026-12-01')).toEqual([
      '2026-01',
      '2026-04',
      '2026-05',
    ]);
  });

  test('include those that began before a cancellation, however late they are looked at', () => {
    expect(periodsDue(assignment('2026-01-10', { canceledAt: at('2026-02-02') }), '2026-12-01')).toEqual([
      '2026-01',
      '2026-02',
    ]);
  });

  test('count whole days across a change of the clocks and a leap day', () => {
    const firstDays = (from) =>
      dueCycles(assignment(from, {}, { prorate: true }), 'monthly', at(from), createCalendar('Europe/Warsaw')).cycles[0]
        .days;
    expect(firstDays('2026-03-28T23:30:00Z')).toEqual({ charged: 3, of: 31 });
    expect(firstDays('2028-02-29T12:00:00Z')).toEqual({ charged: 1, of: 29 });
    expect(firstDays('2026-03-01T12:00:00Z')).toBeUndefined();
  });

  test('are the same however often and whenever they are looked at', () => {
    const day = fc.integer({ min: 0, max: 500 }).map((days) => at(Date.UTC(2026, 0, 1 + days)));
    fc.assert(
      fc.property(day, day, day, fc.array(day), (from, paused, resumed, looks) => {
        let subject = assignment(from, { suspensions: [{ effectiveFrom: paused, effectiveTo: resumed }] });
        const atOnce = periodsDue(subject, '2027-12-01');
        const byDegrees = [...looks, at('2027-12-01')].flatMap((now) => {
          const { cycles, advanced } = dueCycles(subject, 'monthly', now, utc);
          subject = advanced;
          return cycles.map(({ period }) => period.name);
        });
        expect(byDegrees).toEqual(atOnce);
      }),
    );
  });
});

test.each([
  ['at the next cycle', {}, '2026-03-15', '2026-04-01'],
  ['never in a cycle that has begun', {}, '2026-02-01', '2026-04-01'],
  ['at the first cycle after a later start', {}, '2026-05-10', '2026-06-01'],
  ['at a later start that is a cycle', {}, '2026-06-01', '2026-06-01'],
  ['after the last cycle of one that has ended', { effectiveTo: at('2026-01-20') }, '2026-01-25', '2026-02-01'],
  ['in place of one that has not begun', { effectiveFrom: at('2026-08-10') }, '2026-03-15', '2026-08-10'],
])('on 15 March a replacement takes over %s', (_, more, wanted, expected) => {
  expect(takeoverOf(assignment('2026-01-10', more), at(wanted), at('2026-03-15'), utc)).toBe(at(expected));
});
