import { subtract } from 'dinero.js/bigint';
import { applyBounds, type Bounded } from '../../kernel/bounds.ts';
import type { Currency } from '../../kernel/currency.ts';
import { compareDecimals, type Decimal, decimal, minus, smaller, ZERO } from '../../kernel/decimal.ts';
import { type Money, money, percentOf, sum } from '../../kernel/money.ts';
import { type Rounding, round } from '../../kernel/rounding.ts';
import { priceTiers, type Slice } from '../../kernel/tiers.ts';
import type { BillingTerms, VolumeTerms } from './package.ts';

export type UsagePlan = Pick<
  VolumeTerms,
  'pricingModel' | 'tiers' | 'freeQuota' | 'discountTiers' | 'minimumCharge' | 'maximumCharge'
>;

export interface UsageCharge extends Bounded {
  readonly quantity: Decimal;
  readonly free: Decimal;
  readonly billable: Decimal;
  readonly slices: readonly Slice[];
  readonly gross: Money;
  readonly discountPercentage: Decimal;
  readonly discount: Money;
  readonly amount: Money;
}

/** Maintenance is one unit of usage for each active account, at a fixed price. */
export function planOf(terms: BillingTerms): UsagePlan {
  return terms.type === 'volume' ? terms : { pricingModel: 'fixed', tiers: [{ unitPrice: terms.feeAmount }] };
}

function highestDiscount({ discountTiers = [] }: UsagePlan, quantity: Decimal): Decimal {
  return discountTiers
    .filter((tier) => compareDecimals(quantity, decimal(tier.minQuantity)) >= 0)
    .map((tier) => decimal(tier.discountPercentage))
    .reduce((highest, each) => (compareDecimals(each, highest) > 0 ? each : highest), ZERO);
}

/** The discount comes before the minimum, so that it cannot take a client below its commitment. */
export function priceUsage(plan: UsagePlan, quantity: Decimal, currency: Currency, rounding: Rounding): UsageCharge {
  const free = smaller(quantity, decimal(plan.freeQuota ?? '0'));
  const billable = minus(quantity, free);
  const slices = priceTiers(plan.tiers, plan.pricingModel, billable, currency);
  const gross = sum(
    slices.map((slice) => slice.amount),
    currency,
  );
  const discountPercentage = highestDiscount(plan, quantity);
  const discount = percentOf(gross, discountPercentage);
  const bounded = applyBounds(subtract(gross, discount), {
    min: plan.minimumCharge === undefined ? undefined : money(plan.minimumCharge, currency),
    max: plan.maximumCharge === undefined ? undefined : money(plan.maximumCharge, currency),
  });
  const amount = round(bounded.exact, rounding);
  return { quantity, free, billable, slices, gross, discountPercentage, discount, ...bounded, amount };
}
