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

/** Integers, or dinero would make the shares finer than the currency. Weights that are all zero count as equal. */
function ratiosOf(total: Money, weights: readonly Money[]): bigint[] {
  const ratios = normalizeScale([total, ...weights])
    .slice(1)
    .map((weight) => toSnapshot(weight).amount);
  return ratios.some((ratio) => ratio > 0n) ? ratios : ratios.map(() => 1n);
}

/** Splits whole minor units in proportion. Leftover units go one each to the largest weights, the first on a tie. */
export function split(total: Money, weights: readonly Money[]): Money[] {
  return allocate(round(total, 'half_up'), ratiosOf(total, weights));
}

/** As `split`, but a share that comes out whole gets just that: 2.50 by 50, 45 and 5 is 1.25, 1.13 and 0.12. */
export function splitKeepingWhole(total: Money, weights: readonly Money[]): Money[] {
  const ratios = ratiosOf(total, weights);
  const { amount, scale, currency } = toSnapshot(round(total, 'half_up'));
  const sum = ratios.reduce((left, right) => left + right, 0n);
  const exact = ratios.map((ratio) => ((amount * ratio) % sum === 0n ? (amount * ratio) / sum : undefined));
  const others = ratios.filter((_, index) => exact[index] === undefined);
  const rest = exact.reduce((left: bigint, units) => left - (units ?? 0n), amount);
  const parts = (others.length > 0 ? allocate(dinero({ amount: rest, scale, currency }), others) : []).values();
  return exact.map(
    (units) => (units === undefined && parts.next().value) || dinero({ amount: units ?? 0n, scale, currency }),
  );
}
