import { indexBy } from '../../kernel/collections.ts';
import { LevyError, present } from '../../kernel/errors.ts';
import type { Instant } from '../../kernel/instant.ts';
import { toTimeline } from '../../kernel/timeline.ts';
import type { Assignment } from './assignment.ts';

/** Derives each end from the records after it. Give one slot's assignments, in the order they were made. */
function withEnds(slot: readonly Assignment[]): Assignment[] {
  const standing = toTimeline(
    slot.filter((each) => !each.canceled).map((each) => ({ ...each, effectiveTo: each.ownEnd })),
  );
  return [
    ...standing,
    ...slot.filter((each) => each.canceled).map((each) => ({ ...each, effectiveTo: each.effectiveFrom })),
  ];
}

interface RevisedSlot {
  /** Still in the order they were made. */
  readonly slot: Assignment[];
  /** The new or changed one, with the end that the others give it. */
  readonly revised: Assignment;
  /** Those whose ends must be stored. */
  readonly moved: Assignment[];
}

/** Works out a slot's ends again, with one new or changed assignment. */
export function reviseSlot(before: readonly Assignment[], changed: Assignment): RevisedSlot {
  const idOf = ({ id }: Assignment) => id;
  const stored = indexBy(before, idOf);
  const made = [...new Map(stored).set(changed.id, changed).values()];
  const ended = indexBy(withEnds(made), idOf);
  const withEnd = ({ id }: Assignment) => present(ended.get(id), 'assignment');
  const slot = made.map(withEnd);
  const moved = slot.filter(({ id, effectiveTo }) => id === changed.id || effectiveTo !== stored.get(id)?.effectiveTo);
  return { slot, revised: withEnd(changed), moved };
}

export function wasEverInForce({ effectiveFrom, effectiveTo }: Assignment): boolean {
  return effectiveFrom !== effectiveTo;
}

/** Backdating may cut the end off what has begun, but never replace it whole or slip in before it. */
export function checkStart(slot: readonly Assignment[], effectiveFrom: Instant, now: Instant): void {
  const begun = slot.find(
    (each) => wasEverInForce(each) && effectiveFrom <= each.effectiveFrom && each.effectiveFrom <= now,
  );
  if (!begun) return;
  throw new LevyError(
    'history_conflict',
    `The assignment ${begun.id} has been in force since ${begun.effectiveFrom}. Start after that.`,
    {
      assignmentId: begun.id,
    },
  );
}

export function cancel(assignment: Assignment, now: Instant): Assignment {
  if (!assignment.canceled && assignment.effectiveFrom <= now) {
    throw new LevyError('assignment_begun', `The assignment began at ${assignment.effectiveFrom}. End it instead.`);
  }
  return { ...assignment, canceled: true };
}

export function end(assignment: Assignment, at: Instant, now: Instant): Assignment {
  const { effectiveFrom, effectiveTo } = assignment;
  if (assignment.canceled) throw new LevyError('assignment_canceled', 'The assignment was cancelled.');
  if (now < effectiveFrom)
    throw new LevyError('assignment_not_begun', `The assignment begins at ${effectiveFrom}. Cancel it instead.`);
  if (at <= effectiveFrom)
    throw new LevyError('history_conflict', `The assignment began at ${effectiveFrom}. End it after that.`);
  if (effectiveTo !== null && effectiveTo < at) {
    throw new LevyError(
      'history_conflict',
      `The assignment already ends at ${effectiveTo}. To go on longer, make a new one.`,
    );
  }
  return { ...assignment, ownEnd: at };
}
