import { allocate, calculator, dinero, normalizeScale, toSnapshot } from 'dinero.js/bigint';
import type { Decimal } from './decimal.ts';
import { FIRST_FORMAT, FORMAT } from './format.ts';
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
 * Splits whole minor units in proportion. A share that comes out whole gets just that, and leftover units go one each to
 * the largest of the others, the first on a tie: 2.50 by 50, 45 and 5 is 1.25, 1.13 and 0.12.
 * Weights that are all zero count as equal.
 */
export function split(total: Money, weights: readonly Money[], format = FORMAT): Money[] {
  // Integers, or dinero would make the shares finer than the currency.
  const given = normalizeScale([total, ...weights])
    .slice(1)
    .map((weight) => toSnapshot(weight).amount);
  const ratios = given.some((ratio) => ratio > 0n) ? given : given.map(() => 1n);
  const whole = round(total, 'half_up');
  if (format === FIRST_FORMAT) return allocate(whole, ratios);

  const { amount, scale, currency } = toSnapshot(whole);
  const sum = ratios.reduce((left, right) => left + right, 0n);
  const exact = ratios.map((ratio) => ((amount * ratio) % sum === 0n ? (amount * ratio) / sum : undefined));
  const others = ratios.filter((_, index) => exact[index] === undefined);
  const rest = exact.reduce((left: bigint, units) => left - (units ?? 0n), amount);
  const parts = (others.length > 0 ? allocate(dinero({ amount: rest, scale, currency }), others) : []).values();
  return exact.map(
    (units) => (units === undefined && parts.next().value) || dinero({ amount: units ?? 0n, scale, currency }),
  );
}
