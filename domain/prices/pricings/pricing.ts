import { z } from 'zod';
import { checkNotTooOld } from '../../billing/recurrent/assignment.ts';
import { findRepeat } from '../../kernel/collections.ts';
import type { Assets } from '../../kernel/currency.ts';
import { currencyOf } from '../../kernel/currency.ts';
import { invalidField } from '../../kernel/errors.ts';
import { identifier, listOf } from '../../kernel/fields.ts';
import type { Instant } from '../../kernel/instant.ts';
import { instant, instantText } from '../../kernel/instant.ts';
import { LIMITS } from '../../kernel/limits.ts';
import { pageRequest } from '../../kernel/paging.ts';
import type { Dated } from '../../kernel/timeline.ts';
import { toTimeline } from '../../kernel/timeline.ts';
import { checkEndsAfterStart } from '../../kernel/validity.ts';
import { assignmentSchema, standingOf } from '../schedules/assignment.ts';
import { itemSchema } from './item.ts';

export const PRICING_LAYER = 'pricing';

export const pricingInput = z
  .strictObject({
    accountId: identifier,
    name: identifier,
    validFrom: instant,
    validUntil: instant.nullish(),
    costMeaning: z.enum(['expense', 'discount']).default('expense').describe('A discount comes off the amount due.'),
    items: listOf(itemSchema, 0, LIMITS.rules),
  })
  .meta({ id: 'PricingInput' });
export type PricingInput = z.output<typeof pricingInput>;

/** It never changes, except that one which has not begun can be cancelled. */
export interface Pricing extends Omit<PricingInput, 'validUntil'> {
  readonly id: string;
  readonly tenantId: string;
  readonly ownEnd: Instant | null;
  /** For each item, the assignment or the package that it was compiled to. */
  readonly sourceIds: readonly string[];
  readonly assignmentId: string;
  readonly canceledAt: Instant | null;
  readonly createdAt: Instant;
}

export function checkPricing({ validFrom, validUntil, items }: PricingInput, assets: Assets, now: Instant): void {
  checkEndsAfterStart(validFrom, validUntil, 'validUntil');
  if (items.some(({ type }) => type === 'recurring')) checkNotTooOld(validFrom, now, 'validFrom');
  const repeated = findRepeat(items, ({ name }) => name);
  if (repeated >= 0)
    throw invalidField(['items', repeated, 'name'], 'An earlier item has this name, and each needs its own.');
  for (const [index, item] of items.entries()) {
    if (item.type !== 'unit') currencyOf(item.currency, assets, ['items', index, 'currency']);
  }
}

/** One client's pricings, given in the order they were made, each ended where the next begins. A cancelled one is left empty. */
export function pricingTimeline(pricings: readonly Pricing[]): (Pricing & Dated)[] {
  const dated = pricings.map((each) => ({
    ...each,
    effectiveFrom: each.validFrom,
    effectiveTo: each.canceledAt ? each.validFrom : each.ownEnd,
  }));
  return [...toTimeline(dated.filter((each) => !each.canceledAt)), ...dated.filter((each) => each.canceledAt)];
}

export const pricingSchema = z
  .object({
    id: z.string(),
    tenantId: z.string(),
    accountId: z.string(),
    name: z.string(),
    status: assignmentSchema.shape.status,
    validFrom: instantText,
    validUntil: instantText.nullable().describe('Its own end, or the start of the one after it.'),
    costMeaning: pricingInput.shape.costMeaning.unwrap(),
    items: z.array(itemSchema),
    sourceIds: z.array(z.string()).describe('For each item, the `sourceConfigurationId` of its fees.'),
    createdAt: instantText,
  })
  .meta({ id: 'Pricing' });
export type PricingView = z.output<typeof pricingSchema>;

export function viewPricing(pricing: Pricing & Dated, now: Instant): PricingView {
  const {
    id,
    tenantId,
    accountId,
    name,
    validFrom,
    effectiveTo,
    costMeaning,
    items,
    sourceIds,
    canceledAt,
    createdAt,
  } = pricing;
  const status = standingOf({ ...pricing, canceled: canceledAt !== null }, now);
  return {
    id,
    tenantId,
    accountId,
    name,
    status,
    validFrom,
    validUntil: effectiveTo,
    costMeaning,
    items,
    sourceIds: [...sourceIds],
    createdAt,
  };
}

export const pricingQuery = pageRequest.extend({ accountId: identifier.optional() });
