import { add, multiply } from 'dinero.js/bigint';
import { z } from 'zod';
import { minorUnits, readPriceField } from './amounts.ts';
import type { Currency } from './currency.ts';
import {
  compareDecimals,
  type Decimal,
  decimal,
  formatDecimal,
  minus,
  ONE,
  plus,
  smaller,
  startedBlocks,
  ZERO,
} from './decimal.ts';
import { invalidField, within } from './errors.ts';
import { amountText, listOf, quantity } from './fields.ts';
import { LIMITS } from './limits.ts';
import { type Money, money } from './money.ts';

export const PRICING_MODELS = ['tiered', 'volume', 'fixed'] as const;
export type PricingModel = (typeof PRICING_MODELS)[number];

const tierInput = z.strictObject({
  minQuantity: quantity.optional().describe('Checked against the tier before, never priced.'),
  maxQuantity: quantity.nullish().describe('Inclusive. The last tier has none.'),
  unitPrice: amountText.optional(),
  unitPriceMinor: minorUnits.optional(),
  flatFee: amountText.optional(),
  flatFeeMinor: minorUnits.optional(),
  blockSize: quantity.refine((size) => size !== '0', 'Must be more than zero.').optional(),
  unitCost: amountText.optional(),
  unitCostMinor: minorUnits.optional(),
});

export const tiersInput = listOf(tierInput, 1, LIMITS.tiers);

export const tierSchema = z
  .object({
    minQuantity: z.string().optional(),
    maxQuantity: z.string().optional(),
    unitPrice: z.string(),
    flatFee: z.string().optional(),
    blockSize: z.string().optional(),
    unitCost: z.string().optional(),
  })
  .meta({ id: 'Tier' });

export type Tier = z.infer<typeof tierSchema>;

function checkBounds(tier: Tier, previousMax: string | undefined, isLast: boolean): void {
  const { minQuantity, maxQuantity } = tier;
  if (isLast && maxQuantity !== undefined) {
    throw invalidField(
      ['maxQuantity'],
      'The last tier is open, so that no usage goes unpriced. Remove its maxQuantity.',
    );
  }
  if (!isLast && maxQuantity === undefined) throw invalidField(['maxQuantity'], 'Every tier but the last needs one.');
  if (maxQuantity !== undefined && compareDecimals(decimal(maxQuantity), decimal(previousMax ?? '0')) <= 0) {
    throw invalidField(['maxQuantity'], `${maxQuantity} must be more than ${previousMax ?? 0}.`);
  }
  const starts = previousMax === undefined ? ['0', '1'] : [formatDecimal(plus(decimal(previousMax), ONE))];
  if (minQuantity !== undefined && !starts.includes(minQuantity)) {
    throw invalidField(
      ['minQuantity'],
      `Is ${minQuantity} but must be ${starts.join(' or ')}, so that tiers neither overlap nor leave a gap.`,
    );
  }
}

export function readTiers(inputs: z.output<typeof tiersInput>, model: PricingModel, currency: Currency): Tier[] {
  if (model === 'fixed' && inputs.length > 1) {
    throw invalidField(['tiers'], `The fixed model has one tier, not ${inputs.length}. Use tiered or volume for more.`);
  }
  return inputs.map((input, index) =>
    within(['tiers', index], () => {
      const unitPrice = readPriceField(input, 'unitPrice', currency);
      if (unitPrice === undefined) throw invalidField(['unitPrice'], 'Is required.');
      const tier = {
        minQuantity: input.minQuantity,
        maxQuantity: input.maxQuantity ?? undefined,
        unitPrice,
        flatFee: readPriceField(input, 'flatFee', currency),
        blockSize: input.blockSize,
        unitCost: readPriceField(input, 'unitCost', currency),
      };
      checkBounds(tier, inputs[index - 1]?.maxQuantity ?? undefined, index === inputs.length - 1);
      return tier;
    }),
  );
}

/** The part of a quantity that one tier priced. */
export interface Slice {
  readonly index: number;
  readonly tier: Tier;
  readonly quantity: Decimal;
  /** What the unit price multiplies: the quantity, or its started blocks. */
  readonly units: Decimal;
  readonly amount: Money;
}

function priceSlice(tier: Tier, index: number, sliceQuantity: Decimal, currency: Currency): Slice {
  const units = tier.blockSize === undefined ? sliceQuantity : startedBlocks(sliceQuantity, decimal(tier.blockSize));
  const amount = add(multiply(money(tier.unitPrice, currency), units), money(tier.flatFee ?? '0', currency));
  return { index, tier, quantity: sliceQuantity, units, amount };
}

/** Levy's one tier walk. The first tier is entered even at zero, so its flat fee is always owed. */
export function priceTiers(tiers: readonly Tier[], model: PricingModel, total: Decimal, currency: Currency): Slice[] {
  const slices: Slice[] = [];
  let floor = ZERO;
  for (const [index, tier] of tiers.entries()) {
    const ceiling = tier.maxQuantity === undefined ? total : smaller(total, decimal(tier.maxQuantity));
    const holdsTotal = compareDecimals(ceiling, total) === 0;
    if (model === 'tiered') slices.push(priceSlice(tier, index, minus(ceiling, floor), currency));
    else if (holdsTotal) slices.push(priceSlice(tier, index, total, currency));
    if (holdsTotal) break;
    floor = ceiling;
  }
  return slices;
}
