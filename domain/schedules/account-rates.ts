import { z } from 'zod';
import { type Filter, matches, toTests } from '../kernel/filter.ts';
import { sameJson } from '../kernel/json.ts';
import { type Assignment, assignmentSchema } from './assignment.ts';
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

function admits(filter: Filter | null | undefined, accountId: string): boolean {
  return matches(
    toTests(filter ?? {}).filter((test) => test.field.own === 'accountId'),
    { accountId },
  );
}

/** A condition on the account holds by now, and may name other clients. */
function withoutAccounts(filter: Filter): Filter {
  const { accountId: _accountId, ...rest } = filter;
  return rest;
}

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

function publicRule({
  cost: _cost,
  fundingBalanceId: _balance,
  fundingCurrency: _currency,
  ...rule
}: Rule): AccountRate['rules'][number] {
  return { ...rule, filter: rule.filter && withoutAccounts(rule.filter) };
}

/** Give the assignments in force for the account, its channels and the tenant. */
export function ratesOf(
  accountId: string,
  inForce: readonly { assignment: Assignment; schedule: Schedule }[],
): AccountRate[] {
  return inForce
    .filter(
      ({ assignment }) =>
        admits(assignment.filter, accountId) && !inForce.some((other) => overrides(other.assignment, assignment)),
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
        filter: filter && withoutAccounts(filter),
        rules: schedule.rules.filter((rule) => admits(rule.filter, accountId)).map(publicRule),
      }),
    );
}
