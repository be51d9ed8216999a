import type { Event } from '../../events/event.ts';
import { groupBy } from '../../kernel/collections.ts';
import { caselessKey, matches, matchesAsSpelled, type Test, toTests } from '../../kernel/filter.ts';
import { compareInstants, holds } from '../../kernel/timeline.ts';
import type { Assignment } from './assignment.ts';
import { conditionsOf, type Rule } from './rule.ts';
import type { Schedule } from './schedule.ts';

export interface ReadyRule {
  readonly rule: Rule;
  /** Its place in the schedule. */
  readonly index: number;
  readonly tests: readonly Test[];
  readonly namesTransfers: boolean;
}

/** A schedule arranged for matching: for each name, its rules in the order in which they win. */
export interface ReadySchedule {
  readonly schedule: Schedule;
  readonly contests: readonly (readonly ReadyRule[])[];
}

export interface ReadyAssignment extends ReadySchedule {
  readonly assignment: Assignment;
  readonly scope: readonly Test[];
}

export function readySchedule(schedule: Schedule): ReadySchedule {
  const ready = schedule.rules.map((rule, index) => {
    const { tests, count } = conditionsOf(rule);
    const namesTransfers = tests.some((test) => test.field.own === 'type' && test.operator === 'in');
    return { rule, index, tests, count, namesTransfers };
  });
  const contests = [...groupBy(ready, ({ rule }) => rule.name).values()].map((rules) =>
    rules.sort((left, right) => right.count - left.count),
  );
  return { schedule, contests };
}

export function readyAssignment(assignment: Assignment, schedule: ReadySchedule): ReadyAssignment {
  const { currency, paymentMethod, cardBrand, filter } = assignment;
  const own = {
    ...(currency && { currency }),
    ...(paymentMethod && { paymentMethod }),
    ...(cardBrand && { cardBrand }),
  };
  return {
    schedule: schedule.schedule,
    contests: schedule.contests,
    assignment,
    scope: toTests(own).concat(toTests(filter ?? {})),
  };
}

/** Sorts a level's assignments so that the most specific scope comes first. */
export function bySpecificity({ assignment: left }: ReadyAssignment, { assignment: right }: ReadyAssignment): number {
  const has = (field: 'cardBrand' | 'paymentMethod' | 'currency') =>
    Number(right[field] !== null) - Number(left[field] !== null);
  const filterFields = ({ filter }: Assignment) => Object.keys(filter ?? {}).length;
  return (
    has('cardBrand') ||
    has('paymentMethod') ||
    has('currency') ||
    filterFields(right) - filterFields(left) ||
    compareInstants(right.effectiveFrom, left.effectiveFrom) ||
    (left.id < right.id ? 1 : -1)
  );
}

/** Where `amex` and `AMEX` each have a price of their own, an event gets the one that is spelled as it is. */
function orItsTwin<Price>(
  winner: Price,
  rivals: readonly Price[],
  testsOf: (price: Price) => readonly Test[],
  event: Event,
): Price {
  const isTwin = (rival: Price) =>
    matchesAsSpelled(testsOf(rival), event) && caselessKey(testsOf(rival)) === caselessKey(testsOf(winner));
  return rivals.find(isTwin) ?? winner;
}

const scopeOf = ({ scope }: ReadyAssignment) => scope;
const testsOf = ({ tests }: ReadyRule) => tests;

/** The winner of each layer. Give the levels nearest first, each sorted by specificity. */
export function winningAssignments(levels: readonly (readonly ReadyAssignment[])[], event: Event): ReadyAssignment[] {
  const winners: ReadyAssignment[] = [];
  for (const level of levels) {
    for (const candidate of level) {
      const { assignment, scope } = candidate;
      const layerIsOpen = !winners.some((winner) => winner.assignment.layer === assignment.layer);
      if (!layerIsOpen || !holds(assignment, event.occurredAt) || !matches(scope, event)) continue;
      const isRival = (each: ReadyAssignment) =>
        each.assignment.layer === assignment.layer && holds(each.assignment, event.occurredAt);
      winners.push(
        matchesAsSpelled(scope, event) ? candidate : orItsTwin(candidate, level.filter(isRival), scopeOf, event),
      );
    }
  }
  return winners;
}

/** One rule for each name, at most. A transfer has its fee package, so a catch-all rule does not charge it again. */
export function winningRules({ contests }: ReadySchedule, event: Event): ReadyRule[] {
  const isTransfer = event.details?.transfer !== undefined;
  const winners: ReadyRule[] = [];
  for (const rules of contests) {
    const winner = rules.find(({ tests, namesTransfers }) => (namesTransfers || !isTransfer) && matches(tests, event));
    if (winner) winners.push(matchesAsSpelled(winner.tests, event) ? winner : orItsTwin(winner, rules, testsOf, event));
  }
  return winners;
}

export function coversCurrency({ schedule }: ReadySchedule, currency: string | null): boolean {
  return schedule.rules.some((rule) => rule.currency === undefined || rule.currency === currency);
}
