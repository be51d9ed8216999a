import { z } from 'zod';
import { sameJson } from '../../kernel/json.ts';
import { type Assignment, assignmentSchema } from './assignment.ts';
import { admits, ownFilter, type Viewer } from './own-filter.ts';
import { type Rule, ruleSchema } from './rule.ts';
import type { Schedule } from './schedule.ts';

export const accountRateSchema = assignmentSchema
  .pick({
    id: true,
    level: true,
    targetId: true,
    layer: true,
    currency: true,
    paymentMethod: true,
    cardBrand: true,
    filter: true,
    feeType: true,
    effectiveFrom: true,
    effectiveTo: true,
  })
  .extend({ rules: z.array(ruleSchema.omit({ cost: true, fundingBalanceId: true, fundingCurrency: true })) })
  .meta({ id: 'AccountRate', description: 'What the account pays, and nothing of what that costs the tenant.' });

export type AccountRate = z.output<typeof accountRateSchema>;

const NEAREST_FIRST = ['channel', 'merchant', 'tenant'];

/** Whether every event of `fallback`'s scope is taken by `own` first. */
function overrides(own: Assignment, fallback: Assignment): boolean {
  const covers = (field: 'currency' | 'paymentMethod' | 'cardBrand' | 'filter') =>
    own[field] === null || sameJson(own[field], fallback[field]);
  return (
    own.level === 'merchant' &&
    fallback.level === 'tenant' &&
    own.layer === fallback.layer &&
    (['currency', 'paymentMethod', 'cardBrand', 'filter'] as const).every(covers)
  );
}

function publicRule(
  { cost: _cost, fundingBalanceId: _balance, fundingCurrency: _currency, ...rule }: Rule,
  viewer: Viewer,
): AccountRate['rules'][number] {
  return { ...rule, filter: rule.filter && ownFilter(rule.filter, viewer) };
}

/** Give the assignments in force for the account, its channels and the tenant. */
export function ratesOf(
  viewer: Viewer,
  inForce: readonly { assignment: Assignment; schedule: Schedule }[],
): AccountRate[] {
  return inForce
    .filter(
      ({ assignment }) =>
        admits(assignment.filter, viewer) && !inForce.some((other) => overrides(other.assignment, assignment)),
    )
    .toSorted(
      (left, right) => NEAREST_FIRST.indexOf(left.assignment.level) - NEAREST_FIRST.indexOf(right.assignment.level),
    )
    .map(
      ({
        assignment: {
          id,
          level,
          targetId,
          layer,
          currency,
          paymentMethod,
          cardBrand,
          filter,
          feeType,
          effectiveFrom,
          effectiveTo,
        },
        schedule,
      }) => ({
        ...{ id, level, targetId, layer, currency, paymentMethod, cardBrand, feeType, effectiveFrom, effectiveTo },
        filter: filter && ownFilter(filter, viewer),
        rules: schedule.rules.filter((rule) => admits(rule.filter, viewer)).map((rule) => publicRule(rule, viewer)),
      }),
    );
}
