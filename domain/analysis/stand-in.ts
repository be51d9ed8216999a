import type { Event } from '../events/event.ts';
import type { RuleInputs } from '../events/fees/basis.ts';
import { COMPONENTS, type Component, type Fee } from '../events/fees/fee.ts';
import { checkCovered, levelsFor, mustFindPrice, type Plan, planFees } from '../events/plan.ts';
import type { PriceBook } from '../events/price-book.ts';
import { allowancesUsedBy, type PricingContext, priceEvent } from '../events/price-event.ts';
import { larger, minus, plus, ZERO } from '../kernel/decimal.ts';
import { LevyError, orRefusal } from '../kernel/errors.ts';
import { lastInstantOf, type Period } from '../kernel/period.ts';
import { checkLevel, LEVELS } from '../prices/schedules/assignment.ts';
import {
  type ReadyAssignment,
  readyAssignment,
  readySchedule,
  winningAssignments,
} from '../prices/schedules/cascade.ts';
import { type Allowances, largestDraws } from '../prices/schedules/free-tier.ts';
import type { Schedule } from '../prices/schedules/schedule.ts';

/** One schedule in the place of another, wherever that one was assigned. */
export interface StandIn {
  readonly schedule: Schedule;
  readonly component: Component;
  /** The replaced schedule's assignments, by id, each with the new schedule's rules. */
  readonly assignments: ReadonlyMap<string, ReadyAssignment>;
}

export type Span = Period | 'always';

export type Charge = Pick<Fee, 'accountId' | 'currency' | 'amount'>;

/** As much of a stored fee as a backtest reads. */
interface RecordedCharge extends Charge, Pick<Fee, 'sourceId'> {
  readonly free: RuleInputs['free'] | null;
}

export interface RecordedEvent extends Event {
  readonly charges: readonly RecordedCharge[];
}

/** How an event would have been charged: the fees that stay as they were, and a plan for the others. */
export interface Replay {
  readonly event: RecordedEvent;
  readonly kept: readonly RecordedCharge[];
  /** Absent where the replaced schedule had no say. */
  readonly plan: Plan | LevyError | undefined;
}

/** A schedule that sets both a merchant's fee and a share is compared as the merchant's fee. */
export function standIn(schedule: Schedule, replacedId: string, book: PriceBook): StandIn {
  const replaced = [...book.assignments.values()]
    .map(({ assignment }) => assignment)
    .filter(({ scheduleId }) => scheduleId === replacedId);
  const settingOf = (component: Component) => replaced.filter(({ level }) => LEVELS[level].component === component);
  const component = COMPONENTS.find((each) => settingOf(each).length > 0) ?? 'merchant';
  const assignments = settingOf(component);
  if (assignments[0]) checkLevel(assignments[0], schedule);
  const ready = readySchedule(schedule);
  return {
    schedule,
    component,
    assignments: new Map(assignments.map((each) => [each.id, readyAssignment(each, ready)])),
  };
}

/**
 * An allowance may be shared with events outside the period, as a yearly one is. This is the time that holds them all.
 * Undefined for a schedule without free tiers, under which each event is priced by itself and in any order.
 */
export function allowanceSpan({ schedule }: StandIn, period: Period, { calendar }: PriceBook): Span | undefined {
  const renewals = new Set(schedule.rules.flatMap(({ freeTier }) => freeTier?.per ?? []));
  if (renewals.size === 0) return undefined;
  let { start, end } = period;
  for (const per of renewals) {
    if (per === 'lifetime') return 'always';
    const [first, last] = [calendar(per, period.start), calendar(per, lastInstantOf(period))];
    if (first.start < start) start = first.start;
    if (last.end > end) end = last.end;
  }
  return { ...period, start, end };
}

/**
 * The assignments that won when the event was recorded, which backdating may since have cut short.
 * Its fees name them, except for one that had no rule for the event.
 */
function winnersWhenRecorded(event: RecordedEvent, component: Component, book: PriceBook): ReadyAssignment[] {
  const winners: ReadyAssignment[] = [];
  const known = levelsFor(component, event, book).map((level) =>
    level.filter(({ assignment }) => assignment.createdAt <= event.recordedAt),
  );
  const named = event.charges.map(({ sourceId }) => book.assignments.get(sourceId ?? ''));
  for (const each of [...named, ...winningAssignments(known, event)]) {
    if (each && !winners.some(({ assignment }) => assignment.layer === each.assignment.layer)) winners.push(each);
  }
  return winners;
}

export function planReplay(event: RecordedEvent, { component, assignments }: StandIn, book: PriceBook): Replay {
  const standing = winnersWhenRecorded(event, component, book)
    .map(({ assignment }) => assignments.get(assignment.id))
    .filter((each) => each !== undefined);
  if (standing.length === 0) return { event, kept: event.charges, plan: undefined };
  const plan = orRefusal((): Plan => {
    const isRequired = mustFindPrice(event) && (component === 'merchant' || component === 'provider');
    if (isRequired) checkCovered(event, standing, `the ${component} fee`, false);
    // An override is among the fees that are kept.
    return { event, fees: planFees(event, standing, book).filter(({ source }) => source), feePackage: undefined };
  });
  return { event, kept: event.charges.filter(({ sourceId }) => !assignments.has(sourceId ?? '')), plan };
}

/** The counters that an event's other schedules drew on. The stand-in may share them, since they follow a rule's name. */
export function countersKept({ kept }: Replay): string[] {
  return kept.flatMap(({ free }) => free?.counter ?? []);
}

/** The repriced fees have drawn already, so a counter that they share takes only what a kept fee drew beyond that. */
function drawAsRecorded(kept: readonly RecordedCharge[], repriced: readonly Fee[], allowances: Allowances): void {
  const drawn = allowancesUsedBy(repriced);
  for (const [counter, used] of largestDraws(kept.flatMap(({ free }) => free ?? []))) {
    const beyond = larger(minus(used, drawn.get(counter) ?? ZERO), ZERO);
    allowances.set(counter, plus(allowances.get(counter) ?? ZERO, beyond));
  }
}

/** What the event would have been charged. Give events in the order of recording, as allowances are used in it. */
export function priceReplay({ kept, plan }: Replay, context: PricingContext): readonly Charge[] | LevyError {
  if (plan instanceof LevyError) return plan;
  const repriced = plan ? orRefusal(() => priceEvent(plan, context).fees) : [];
  if (repriced instanceof LevyError) return repriced;
  if (kept.some(({ free }) => free)) drawAsRecorded(kept, repriced, context.allowances);
  return [...kept, ...repriced];
}
