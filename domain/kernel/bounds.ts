import { greaterThan, lessThan } from 'dinero.js/bigint';
import type { Money } from './money.ts';

export interface Bounds {
  readonly min: Money | undefined;
  readonly max: Money | undefined;
}

export interface Bounded {
  readonly exact: Money;
  /** The bound that changed the amount, if one did. */
  readonly bound: 'min' | 'max' | undefined;
}

export function applyBounds(amount: Money, { min, max }: Bounds): Bounded {
  if (max && greaterThan(amount, max)) return { exact: max, bound: 'max' };
  if (min && lessThan(amount, min)) return { exact: min, bound: 'min' };
  return { exact: amount, bound: undefined };
}
