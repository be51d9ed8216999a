import { allocate, calculator, dinero, normalizeScale, toSnapshot } from 'dinero.js/bigint';
import type { Decimal } from './decimal.ts';
import type { Money } from './money.ts';
import { type Rounding, round, TIE_BREAKERS } from './rounding.ts';

/** What is kept exact, as an invoice fee is, keeps this many places where an inverse rate would give it endless ones. */
export const EXACT_PLACES = 24n;

/** Levy's one division, for inverse rates and parts of a period. It rounds the exact quotient, to the minor unit unless told. */
export function divide(dividend: Money, divisor: Decimal, rounding: Rounding, places?: bigint): Money {
  const { amount, scale, currency } = toSnapshot(dividend);
  const resultScale = places ?? currency.exponent;
  const quotient = TIE_BREAKERS[rounding](
    amount * 10n ** (resultScale + divisor.scale),
    divisor.amount * 10n ** scale,
    calculator,
  );
  return dinero({ amount: quotient, scale: resultScale, currency });
}

/**
 * Splits whole minor units in proportion. Leftover units go one each to the largest weights, the first on a tie.
 * Weights that are all zero count as equal.
 */
export function split(total: Money, weights: readonly Money[]): Money[] {
  // Integers, or dinero would make the shares finer than the currency.
  const ratios = normalizeScale([total, ...weights])
    .slice(1)
    .map((weight) => toSnapshot(weight).amount);
  return allocate(round(total, 'half_up'), ratios.some((ratio) => ratio > 0n) ? ratios : ratios.map(() => 1n));
}
