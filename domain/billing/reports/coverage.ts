import type { Instant } from '../../kernel/instant.ts';
import type { Period } from '../../kernel/period.ts';
import type { MonthClose } from '../periods/period-status.ts';

/** The fees dated in a month whose pricing version is in a range. The end is null while it is still open. */
export interface Window {
  readonly startsAt: Instant;
  readonly endsAt: Instant;
  readonly fromVersion: number;
  readonly belowVersion: number | null;
}

/**
 * Which fees a month's report holds. A fee that came after its own month had closed belongs to the first later month
 * to close after it came. That follows from the versions of the closes alone, so a closed report cannot change.
 */
export function coverageOf(month: Period, closes: readonly MonthClose[]): { own: Window; late: Window[] } {
  const belowVersion = closes.find(({ period }) => period === month.name)?.closedVersion ?? null;
  const closedBefore = closes.flatMap(({ startsAt, endsAt, closedVersion }) =>
    closedVersion !== null && closedVersion < (belowVersion ?? Number.POSITIVE_INFINITY)
      ? { startsAt, endsAt, closedVersion }
      : [],
  );
  const late = closedBefore
    .filter(({ endsAt }) => endsAt <= month.start)
    .map(({ startsAt, endsAt }) => {
      const since = closedBefore.filter((each) => each.startsAt >= startsAt);
      return { startsAt, endsAt, fromVersion: Math.max(...since.map((each) => each.closedVersion)), belowVersion };
    });
  // Of the open months, only the one that is next to close shows what is waiting.
  const isNext = belowVersion !== null || closedBefore.some(({ endsAt }) => endsAt === month.start);
  return { own: { startsAt: month.start, endsAt: month.end, fromVersion: 0, belowVersion }, late: isNext ? late : [] };
}
