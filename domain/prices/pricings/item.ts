import { z } from 'zod';
import { TENANT_ACCOUNT } from '../../events/fees/ledger.ts';
import type { Assets } from '../../kernel/currency.ts';
import { currencyCode, identifier, reference } from '../../kernel/fields.ts';
import { filterSchema } from '../../kernel/filter.ts';
import { INTERVALS } from '../../kernel/period.ts';
import type { Dated } from '../../kernel/timeline.ts';
import type { BillingPackageInput } from '../billing-packages/package.ts';
import { volumeInput } from '../billing-packages/package.ts';
import type { RecurrentTerms } from '../recurrent-template.ts';
import { readRecurrentTerms, templateInput } from '../recurrent-template.ts';
import type { Rule } from '../schedules/rule.ts';
import { readRule, ruleInput } from '../schedules/rule.ts';

const name = identifier.describe('No two items of a pricing have the same.');

const unitItem = z.strictObject({
  type: z.literal('unit'),
  ...ruleInput.shape,
  name,
  settlement: ruleInput.shape.settlement.unwrap().default('invoice'),
});

const recurringItem = templateInput.omit({ direction: true, topUp: true }).extend({
  type: z.literal('recurring'),
  name,
  interval: z.enum(INTERVALS),
  settlement: z.literal('invoice').optional(),
});

const usageItem = volumeInput
  .omit({
    label: true,
    assetCode: true,
    eventFilter: true,
    accountId: true,
    debitAccountAlias: true,
    creditAccountAlias: true,
  })
  .extend({ name, currency: currencyCode });

const aggregatedItem = usageItem
  .omit({ collectorId: true })
  .extend({ type: z.literal('aggregated'), filter: filterSchema });
const cumulativeItem = usageItem.extend({ type: z.literal('cumulative'), collectorId: reference });

export const itemSchema = z
  .discriminatedUnion('type', [unitItem, recurringItem, aggregatedItem, cumulativeItem], {
    error: (issue) =>
      issue.code === 'invalid_union' ? 'Must be one of: unit, recurring, aggregated, cumulative.' : undefined,
  })
  .meta({ id: 'PricingItem' });

export type Item = z.output<typeof itemSchema>;
export type UnitItem = z.output<typeof unitItem>;
export type RecurringItem = z.output<typeof recurringItem>;
export type UsageItem = z.output<typeof aggregatedItem | typeof cumulativeItem>;

export function ruleOf({ type: _type, ...rule }: UnitItem, assets: Assets): Rule {
  return readRule(rule, assets);
}

export function recurrentTermsOf(
  { type: _type, settlement: _settlement, ...terms }: RecurringItem,
  assets: Assets,
): RecurrentTerms {
  return readRecurrentTerms({ ...terms, direction: 'tenant_to_merchant', topUp: false }, assets);
}

/** The client is the package's one payer, and so owes its minimum and flat fee even without usage. */
export function packageOf(
  item: UsageItem,
  accountId: string,
  { effectiveFrom, effectiveTo }: Dated,
): BillingPackageInput {
  const { name: label, currency: assetCode, filter: eventFilter, ...options } = { filter: undefined, ...item };
  const isEmpty = effectiveTo !== null && effectiveTo <= effectiveFrom;
  return {
    ...options,
    type: 'volume',
    label,
    assetCode,
    eventFilter,
    accountId,
    countMode: 'perRoute',
    debitAccountAlias: accountId,
    creditAccountAlias: TENANT_ACCOUNT,
    enable: item.enable && !isEmpty,
    validFrom: effectiveFrom,
    validUntil: isEmpty ? undefined : (effectiveTo ?? undefined),
  };
}
