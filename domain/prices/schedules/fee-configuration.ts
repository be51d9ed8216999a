import { z } from 'zod';
import { invalidField, LevyError, present, quote } from '../../kernel/errors.ts';
import { currencyCode } from '../../kernel/fields.ts';
import type { Instant } from '../../kernel/instant.ts';
import { instant } from '../../kernel/instant.ts';
import { pageRequest } from '../../kernel/paging.ts';
import { priceInput, priceSchema } from '../../kernel/price.ts';
import { type Dated, holds, laterOf } from '../../kernel/timeline.ts';
import { type AssignmentInput, type AssignmentView, assignmentSchema, BASE_LAYER } from './assignment.ts';
import type { Schedule } from './schedule.ts';

interface FeeType {
  readonly feeName: string;
  readonly scope: Pick<AssignmentInput, 'layer' | 'paymentMethod' | 'cardBrand'>;
  /** The type that a brand's rate replaces, and falls back to. */
  readonly base?: string;
}

const processing = (scope: Omit<FeeType['scope'], 'layer'>): FeeType => ({
  feeName: 'processing_fee',
  scope: { layer: BASE_LAYER, ...scope },
});

export const FEE_TYPES: ReadonlyMap<string, FeeType> = new Map<string, FeeType>([
  ...['ecomm', 'card_present', 'ach', 'ach_expedited'].map((method): [string, FeeType] => [
    `processing_${method}`,
    processing({ paymentMethod: method }),
  ]),
  ...['visa', 'mastercard', 'amex', 'discover'].flatMap((brand) =>
    ['ecomm', 'card_present'].map((method): [string, FeeType] => [
      `${brand}_brand_${method}`,
      { ...processing({ paymentMethod: method, cardBrand: brand }), base: `processing_${method}` },
    ]),
  ),
  ['platform', { feeName: 'platform_fee', scope: { layer: 'platform' } }],
]);

export function feeTypeNamed(name: string): FeeType {
  const feeType = FEE_TYPES.get(name);
  if (feeType) return feeType;
  throw invalidField(['feeType'], `${quote(name)} is not a fee type. Use one of: ${[...FEE_TYPES.keys()].join(', ')}.`);
}

export function checkMayEnd(feeType: string | null): void {
  if (!feeType?.startsWith('processing_')) return;
  throw new LevyError(
    'base_configuration_cannot_end',
    `${feeType} takes no end, or its payments would have no price. Replace it with a new one.`,
  );
}

type Configured = Pick<AssignmentView, 'feeType' | 'currency'> & Dated;

/** A brand's rate falls back to its base, which must be in force now or, if the brand starts later, by then. */
export function checkHasBase(
  { feeType, currency, effectiveFrom }: Omit<Configured, 'effectiveTo'>,
  others: readonly Configured[],
  now: Instant,
): void {
  const base = FEE_TYPES.get(feeType ?? '')?.base;
  const at = laterOf(effectiveFrom, now);
  if (!base || others.some((each) => each.feeType === base && each.currency === currency && holds(each, at))) return;
  throw new LevyError(
    'base_configuration_required',
    `${feeType} replaces ${base}, and falls back to it, so it needs ${base} in ${currency} to be in force at ${at}.`,
  );
}

/** So that refunds, chargebacks and declines still reach the tenant's default schedule. */
export const SUCCESSFUL_PAYMENTS = { type: 'payment', outcome: 'successful' };

export const feeConfigurationInput = z
  .strictObject({
    price: priceInput,
    currency: currencyCode,
    effectiveFrom: instant.optional(),
    effectiveTo: instant.nullish(),
  })
  .meta({ id: 'FeeConfigurationInput' });

export type FeeConfigurationInput = z.output<typeof feeConfigurationInput>;

export const feeConfigurationSchema = assignmentSchema
  .pick({ id: true, effectiveFrom: true, effectiveTo: true, status: true })
  .extend({ accountId: z.string(), feeType: z.string(), price: priceSchema, currency: z.string() })
  .meta({ id: 'FeeConfiguration', description: 'Its id is that of the assignment that it made.' });

export type FeeConfiguration = z.output<typeof feeConfigurationSchema>;

export const feeConfigurationQuery = pageRequest.extend({ currency: currencyCode.optional() });

export function viewFeeConfiguration(assignment: AssignmentView, schedule: Schedule): FeeConfiguration {
  const { id, effectiveFrom, effectiveTo, status } = assignment;
  const { price, feeCurrency } = present(schedule.rules[0], 'rule of a fee configuration');
  return {
    id,
    accountId: present(assignment.targetId, 'account of a fee configuration'),
    feeType: present(assignment.feeType, 'type of a fee configuration'),
    price,
    currency: feeCurrency,
    effectiveFrom,
    effectiveTo,
    status,
  };
}
