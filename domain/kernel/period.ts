import { Temporal } from 'temporal-polyfill';
import { z } from 'zod';
import { invalidField, quote } from './errors.ts';
import { addMilliseconds, FIRST_YEAR, type Instant, LAST_YEAR } from './instant.ts';

export const INTERVALS = ['monthly', 'daily', 'weekly', 'yearly'] as const;
export type Interval = (typeof INTERVALS)[number];

/** Includes its start and excludes its end. */
export interface Period {
  readonly name: string;
  readonly interval: Interval;
  readonly start: Instant;
  readonly end: Instant;
}

const LENGTHS = { daily: { days: 1 }, weekly: { weeks: 1 }, monthly: { months: 1 }, yearly: { years: 1 } };

const PERIOD_SYNTAX = /^(\d{4})(?:-W(\d\d)|-(\d\d)(?:-(\d\d))?)?$/;

function mondayOfWeek(year: number, week: number): Temporal.PlainDate {
  // ISO 8601 puts 4 January in week 1, and a week in the year that holds its Thursday.
  const fourthOfJanuary = new Temporal.PlainDate(year, 1, 4);
  const monday = fourthOfJanuary.add({ days: (week - 1) * 7 + 1 - fourthOfJanuary.dayOfWeek });
  if (monday.add({ days: 3 }).year !== year) throw new RangeError(`${year} has no week ${week}`);
  return monday;
}

function firstDayOf(name: string): [Interval, Temporal.PlainDate] {
  const [, yearDigits, week, month, day] = PERIOD_SYNTAX.exec(name) ?? [];
  const year = Number(yearDigits);
  if (!(year >= FIRST_YEAR && year <= LAST_YEAR)) throw new RangeError('Not a year');
  if (week) return ['weekly', mondayOfWeek(year, Number(week))];
  if (day) return ['daily', new Temporal.PlainDate(year, Number(month), Number(day))];
  if (month) return ['monthly', new Temporal.PlainDate(year, Number(month), 1)];
  return ['yearly', new Temporal.PlainDate(year, 1, 1)];
}

function startOfDay(day: Temporal.PlainDate, timeZone: string): Instant {
  return new Date(day.toZonedDateTime(timeZone).epochMilliseconds).toISOString();
}

export function parsePeriod(name: string, timeZone: string): Period {
  try {
    const [interval, firstDay] = firstDayOf(name);
    return {
      name,
      interval,
      start: startOfDay(firstDay, timeZone),
      end: startOfDay(firstDay.add(LENGTHS[interval]), timeZone),
    };
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw invalidField(
      ['period'],
      `${quote(name)} is not a period of the calendar. Use a year (2026), a month (2026-03), an ISO week (2026-W13) or a day (2026-03-15).`,
      'invalid_period',
    );
  }
}

function nameOf(interval: Interval, day: Temporal.PlainDate): string {
  if (interval === 'weekly') return `${day.yearOfWeek}-W${String(day.weekOfYear).padStart(2, '0')}`;
  return day.toString().slice(0, { daily: 10, monthly: 7, yearly: 4 }[interval]);
}

/** The period that holds a moment. Too slow for each event: use a `Calendar` there. */
export function periodAt(interval: Interval, at: Instant, timeZone: string): Period {
  return parsePeriod(nameOf(interval, Temporal.Instant.from(at).toZonedDateTimeISO(timeZone).toPlainDate()), timeZone);
}

export function lastInstantOf(period: Period): Instant {
  return addMilliseconds(period.end, -1);
}

/** Checked by `parsePeriod`, which has the tenant's time zone and its own error code. */
export const periodName = z.string().meta({ example: '2026-03' });

export const timeZoneName = z.string().transform((value, context) => {
  try {
    if (/^[A-Za-z][\w+\-/]{1,63}$/.test(value)) return new Temporal.ZonedDateTime(0n, value).timeZoneId;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  context.addIssue({ code: 'custom', message: `${quote(value)} is not an IANA time zone such as "Europe/Warsaw".` });
  return z.NEVER;
});

/** In order, every period of one kind whose last instant falls in `outer`. */
export function periodsEndingIn(outer: Period, interval: Interval, timeZone: string): Period[] {
  const periods: Period[] = [];
  for (
    let next = periodAt(interval, outer.start, timeZone);
    next.end <= outer.end;
    next = periodAt(interval, next.end, timeZone)
  ) {
    periods.push(next);
  }
  return periods;
}
