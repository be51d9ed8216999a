import fc from 'fast-check';
import { currencyOf } from '../../../domain/kernel/currency.ts';
import { formatDecimal } from '../../../domain/kernel/decimal.ts';
import { orRefusal } from '../../../domain/kernel/errors.ts';
import { money } from '../../../domain/kernel/money.ts';

export const EUR = currencyOf('EUR', {});
export const euros = (text) => money(text, EUR);

export const anyDecimal = fc.record({ amount: fc.bigInt(-(10n ** 30n), 10n ** 30n), scale: fc.bigInt(0n, 18n) });

/** Decimal strings from zero to `maxUnits` units of the last place. */
export const decimalText = (maxUnits, places) =>
  fc.integer({ min: 0, max: maxUnits }).map((units) => formatDecimal({ amount: BigInt(units), scale: BigInt(places) }));

/** The problem that the work is refused with, or undefined. */
export const problemOf = (work) => orRefusal(work)?.problem;
