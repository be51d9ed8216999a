import { z } from 'zod';
import type { Calendar } from '../../kernel/calendar.ts';
import { invalidField, LevyError } from '../../kernel/errors.ts';
import { identifier, reference } from '../../kernel/fields.ts';
import type { Instant } from '../../kernel/instant.ts';
import { addMilliseconds, instant, instantText } from '../../kernel/instant.ts';
import { LIMITS } from '../../kernel/limits.ts';
import { pageRequest } from '../../kernel/paging.ts';
import type { Dated } from '../../kernel/timeline.ts';
import { earlierEnd, holds, laterOf } from '../../kernel/timeline.ts';
import type { RecurrentTerms } from '../../prices/recurrent-template.ts';
import { recurrentTermsSchema } from '../../prices/recurrent-template.ts';

const STATUSES = ['active', 'suspended', 'canceled'] as const;

export const recurrentAssignmentInput = z
  .strictObject({
    templateId: reference,
    targetId: identifier
      .optional()
      .describe("The account that pays. For platform_to_tenant, the tenant's id or nothing."),
    effectiveFrom: instant.optional(),
    effectiveTo: instant.nullish(),
    replaces: reference.optional().describe('An assignment of the same target. This one takes over at its next cycle.'),
  })
  .meta({ id: 'RecurrentAssignmentInput' });
export type RecurrentAssignmentInput = z.output<typeof recurrentAssignmentInput>;

export interface RecurrentAssignment extends Dated {
  readonly id: string;
  readonly tenantId: string;
  /** Null where a pricing made the assignment. */
  readonly templateId: string | null;
  readonly pricingId: string | null;
  readonly targetId: string;
  /** Its own copy, so that a template edited after the assignment has ended cannot change what it still owes. */
  readonly terms: RecurrentTerms;
  readonly replaces: string | null;
  readonly replacedAt: Instant | null;
  readonly canceledAt: Instant | null;
  readonly suspensions: readonly Dated[];
  /** The start of the first cycle that has been neither charged nor passed over. */
  readonly nextCycleAt: Instant;
  readonly createdAt: Instant;
}

/** No cycle begins at or after this. */
export function endOf({ effectiveTo, replacedAt, canceledAt }: RecurrentAssignment): Instant | null {
  return [replacedAt, canceledAt].reduce(earlierEnd, effectiveTo);
}

/** Whether a cycle that begins at this moment is charged. It depends on the record alone, never on when one asks. */
export function chargesAt(assignment: RecurrentAssignment, at: Instant): boolean {
  const span = { effectiveFrom: assignment.effectiveFrom, effectiveTo: endOf(assignment) };
  return holds(span, at) && !assignment.suspensions.some((suspension) => holds(suspension, at));
}

/** When its `recurrentCycle` has work. Top-ups wait for the close, and per-settlement fees for a settlement. */
export function wakeTimeOf(assignment: RecurrentAssignment): Instant | null {
  const { terms, nextCycleAt } = assignment;
  const end = endOf(assignment);
  const hasEnded = end !== null && end <= nextCycleAt;
  return hasEnded || terms.topUp || terms.interval === 'per_settlement' ? null : nextCycleAt;
}

function statusOf({ canceledAt, suspensions }: RecurrentAssignment): (typeof STATUSES)[number] {
  if (canceledAt) return 'canceled';
  return suspensions.at(-1)?.effectiveTo === null ? 'suspended' : 'active';
}

function checkNotCanceled({ canceledAt }: RecurrentAssignment): void {
  if (!canceledAt) return;
  throw new LevyError(
    'assignment_canceled',
    `The assignment was cancelled at ${canceledAt}, which is final. Make a new one.`,
  );
}

/** Each leaves alone an assignment that is already as it asks. */
export const TRANSITIONS = {
  suspend(assignment, now) {
    checkNotCanceled(assignment);
    if (statusOf(assignment) === 'suspended') return assignment;
    return { ...assignment, suspensions: [...assignment.suspensions, { effectiveFrom: now, effectiveTo: null }] };
  },
  resume(assignment, now) {
    checkNotCanceled(assignment);
    const suspensions = assignment.suspensions.map((each) => ({ ...each, effectiveTo: each.effectiveTo ?? now }));
    return { ...assignment, suspensions };
  },
  cancel: (assignment, now) => ({ ...assignment, canceledAt: assignment.canceledAt ?? now }),
} satisfies Record<string, (assignment: RecurrentAssignment, now: Instant) => RecurrentAssignment>;
export type Transition = keyof typeof TRANSITIONS;

export function checkNotTooOld(effectiveFrom: Instant, now: Instant, field: string): void {
  const firstYear = Number(now.slice(0, 4)) - LIMITS.recurrentYearsBack;
  if (effectiveFrom >= String(firstYear)) return;
  throw invalidField(
    [field],
    `A recurrent fee is caught up from its start, so it may begin in ${firstYear} at the earliest.`,
  );
}

/** When a successor may begin without a period being charged by both: not before `wanted`, nor in a cycle that has begun. */
export function takeoverOf(old: RecurrentAssignment, wanted: Instant, now: Instant, calendar: Calendar): Instant {
  checkNotCanceled(old);
  if (old.replacedAt) {
    throw new LevyError(
      'history_conflict',
      `Another assignment takes over from ${old.id} at ${old.replacedAt}. Replace that one.`,
    );
  }
  const unbegun = laterOf(wanted, addMilliseconds(now, 1));
  if (unbegun <= old.effectiveFrom) return old.effectiveFrom;
  const oldEnd = earlierEnd(old.effectiveTo, unbegun) ?? unbegun;
  const { interval } = old.terms;
  return laterOf(wanted, interval === 'per_settlement' ? oldEnd : calendar(interval, addMilliseconds(oldEnd, -1)).end);
}

const optionalInstant = instantText.nullable();

export const recurrentAssignmentSchema = recurrentTermsSchema
  .extend({
    id: z.string(),
    tenantId: z.string(),
    templateId: z.string().nullable(),
    pricingId: z.string().nullable(),
    targetId: z.string(),
    status: z.enum(STATUSES),
    effectiveFrom: instantText,
    effectiveTo: optionalInstant.describe('Its own end, or the start of the one that replaces it.'),
    replaces: z.string().nullable(),
    suspensions: z.array(z.object({ effectiveFrom: instantText, effectiveTo: optionalInstant })),
    canceledAt: optionalInstant,
    nextChargeAt: optionalInstant.describe(
      'Null while suspended, once ended, and for top-ups and per-settlement fees.',
    ),
    createdAt: instantText,
  })
  .meta({ id: 'RecurrentAssignment' });
export type RecurrentAssignmentView = z.output<typeof recurrentAssignmentSchema>;

export function viewRecurrentAssignment(assignment: RecurrentAssignment): RecurrentAssignmentView {
  const { terms, replacedAt, nextCycleAt, suspensions, ...record } = assignment;
  return {
    ...record,
    ...terms,
    status: statusOf(assignment),
    effectiveTo: earlierEnd(assignment.effectiveTo, replacedAt),
    suspensions: [...suspensions],
    nextChargeAt: chargesAt(assignment, nextCycleAt) ? wakeTimeOf(assignment) : null,
  };
}

export const recurrentAssignmentQuery = pageRequest.extend({
  targetId: identifier.optional(),
  templateId: z.uuid().optional(),
  status: z.enum(STATUSES).optional(),
});
export type RecurrentAssignmentQuery = z.output<typeof recurrentAssignmentQuery>;
