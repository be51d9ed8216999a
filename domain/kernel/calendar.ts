import type { Instant } from './instant.ts';
import { type Interval, type Period, periodAt } from './period.ts';

const DAYS_REMEMBERED = 5000;

/** `periodAt` for one time zone, fast enough for each event. */
export type Calendar = (interval: Interval, at: Instant) => Period;

export function createCalendar(timeZone: string): Calendar {
  const byUtcDay = new Map<string, Period[]>();
  return (interval, at) => {
    const key = interval + at.slice(0, 10);
    const known = byUtcDay.get(key) ?? [];
    const found = known.find(({ start, end }) => start <= at && at < end);
    if (found) return found;
    if (byUtcDay.size >= DAYS_REMEMBERED) byUtcDay.clear();
    const period = periodAt(interval, at, timeZone);
    byUtcDay.set(key, [...known, period]);
    return period;
  };
}
