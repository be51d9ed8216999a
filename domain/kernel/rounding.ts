import { halfAwayFromZero, halfEven, toSnapshot, transformScale } from 'dinero.js/bigint';
import type { Money } from './money.ts';

export const ROUNDINGS = ['half_up', 'half_even'] as const;
export type Rounding = (typeof ROUNDINGS)[number];

// dinero's own `halfUp` takes -2.5 to -2, so a reversal would not mirror its fee.
export const TIE_BREAKERS = { half_up: halfAwayFromZero, half_even: halfEven };

/** Rounds to the currency's minor unit. */
export function round(exact: Money, rounding: Rounding): Money {
  return transformScale(exact, toSnapshot(exact).currency.exponent, TIE_BREAKERS[rounding]);
}
