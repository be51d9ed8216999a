import type { Instant } from './instant.ts';

export interface Dated {
  readonly effectiveFrom: Instant;
  /** Null while no end is known. */
  readonly effectiveTo: Instant | null;
}

export function compareInstants(left: Instant, right: Instant): number {
  if (left === right) return 0;
  return left < right ? -1 : 1;
}

/** The earlier of two ends, where null is never. */
export function earlierEnd(left: Instant | null, right: Instant | null): Instant | null {
  return left === null || (right !== null && right < left) ? right : left;
}

/**
 * Orders records by their start, and ends each where the next begins unless it ends sooner by itself.
 * Give them in the order they were recorded: of two with one start, the later wins and the other is left empty.
 */
export function toTimeline<Entry extends Dated>(records: readonly Entry[]): Entry[] {
  const ordered = records.toSorted((left, right) => compareInstants(left.effectiveFrom, right.effectiveFrom));
  return ordered.map((entry, index) => ({
    ...entry,
    effectiveTo: earlierEnd(entry.effectiveTo, ordered[index + 1]?.effectiveFrom ?? null),
  }));
}

export function holds({ effectiveFrom, effectiveTo }: Dated, at: Instant): boolean {
  return effectiveFrom <= at && (effectiveTo === null || at < effectiveTo);
}

export function inForceAt<Entry extends Dated>(timeline: readonly Entry[], at: Instant): Entry | undefined {
  // From the end, since nearly every question is about the present.
  const latest = timeline.findLast((entry) => entry.effectiveFrom <= at);
  return latest && holds(latest, at) ? latest : undefined;
}

export function laterOf(left: Instant, right: Instant): Instant {
  return left < right ? right : left;
}
