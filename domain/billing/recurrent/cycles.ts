import type { Days } from '../../events/fees/basis.ts';
import type { Calendar } from '../../kernel/calendar.ts';
import type { Instant } from '../../kernel/instant.ts';
import type { Interval, Period } from '../../kernel/period.ts';
import type { WorkflowStart } from '../../kernel/runs/workflow.ts';
import { workflowIdOf } from '../../kernel/runs/workflow.ts';
import { laterOf } from '../../kernel/timeline.ts';
import type { RecurrentAssignment } from './assignment.ts';
import { chargesAt, endOf } from './assignment.ts';

const DAY_MS = 86_400_000;

/** One period of one assignment. */
export interface Cycle {
  readonly period: Period;
  /** The period's start, or for the first cycle the assignment's. */
  readonly startsAt: Instant;
  /** Set where only part of the period is charged. */
  readonly days?: Days | undefined;
}

/** Rounded, because a change of the clocks makes a day an hour longer or shorter. */
function daysBetween(start: Instant, end: Instant): number {
  return Math.round((Date.parse(end) - Date.parse(start)) / DAY_MS);
}

/** The day on which the assignment begins counts as a whole one. */
export function cycleIn({ effectiveFrom, terms }: RecurrentAssignment, period: Period, calendar: Calendar): Cycle {
  const startsAt = laterOf(effectiveFrom, period.start);
  const firstDay = terms.prorate ? calendar('daily', startsAt).start : period.start;
  if (firstDay === period.start) return { period, startsAt };
  return {
    period,
    startsAt,
    days: { charged: daysBetween(firstDay, period.end), of: daysBetween(period.start, period.end) },
  };
}

/** The cycles to charge among those that have begun by `now`, and the assignment once it has moved past them. */
export function dueCycles(
  assignment: RecurrentAssignment,
  interval: Interval,
  now: Instant,
  calendar: Calendar,
): { cycles: Cycle[]; advanced: RecurrentAssignment } {
  const end = endOf(assignment);
  const cycles: Cycle[] = [];
  let { nextCycleAt } = assignment;
  while (nextCycleAt <= now && (end === null || nextCycleAt < end)) {
    const period = calendar(interval, nextCycleAt);
    if (chargesAt(assignment, nextCycleAt)) cycles.push(cycleIn(assignment, period, calendar));
    nextCycleAt = period.end;
  }
  return { cycles, advanced: { ...assignment, nextCycleAt } };
}

/** What one page of a `recurrentCycle` did, for the Temporal UI. */
export interface CycleOutcome {
  readonly charges: number;
  readonly totals: Readonly<Record<string, string>>;
  readonly nextDue: Instant | null;
}

export function cycleWorkflow(tenantId: string, interval: Interval): WorkflowStart {
  return {
    workflowType: 'recurrentCycle',
    workflowId: workflowIdOf(tenantId, 'recurrent', interval),
    summary: `Charge the ${interval} recurrent fees`,
    searchAttributes: { TenantId: tenantId },
    input: { tenantId, interval },
  };
}
