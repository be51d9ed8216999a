import { add, greaterThan, toSnapshot } from 'dinero.js/bigint';
import { z } from 'zod';
import { minorUnits, readPriceField } from './amounts.ts';
import { applyBounds, type Bounded, type Bounds } from './bounds.ts';
import type { Currency } from './currency.ts';
import { compareDecimals, type Decimal, decimal, shiftLeft } from './decimal.ts';
import { invalidField } from './errors.ts';
import { amountText, percentage, quantity } from './fields.ts';
import { type Money, money, percentOf, zero } from './money.ts';

const ALL_BASIS_POINTS = decimal('10000');

export const priceInput = z
  .strictObject({
    fixed: amountText,
    fixedMinor: minorUnits,
    percent: percentage,
    basisPoints: quantity.refine(
      (value) => compareDecimals(decimal(value), ALL_BASIS_POINTS) <= 0,
      'Must be from 0 to 10000.',
    ),
    min: amountText,
    minMinor: minorUnits,
    max: amountText,
    maxMinor: minorUnits,
  })
  .partial()
  .meta({ id: 'PriceInput', example: { percent: '2.9', fixed: '0.30' } });

export const priceSchema = z
  .object({
    fixed: z.string(),
    percent: z.string(),
    basisPoints: z.union([z.int(), z.string()]),
    min: z.string(),
    max: z.string(),
  })
  .partial()
  .meta({ id: 'Price' });

/** A fixed part plus a percentage, held between a floor and a ceiling. */
export type Price = z.infer<typeof priceSchema>;

export function readPrice(input: z.output<typeof priceInput>, currency: Currency): Price {
  const { percent, basisPoints } = input;
  const [fixed, min, max] = (['fixed', 'min', 'max'] as const).map((name) => readPriceField(input, name, currency));
  if (percent !== undefined && basisPoints !== undefined)
    throw invalidField(['basisPoints'], 'Send percent or basisPoints, not both.');
  if ((fixed ?? percent ?? basisPoints) === undefined)
    throw invalidField([], 'A price needs fixed, percent or basisPoints. For no charge, use {"fixed": "0"}.');
  if (min && max && greaterThan(money(min, currency), money(max, currency)))
    throw invalidField(['min'], `${min} is above the max of ${max}.`);
  return {
    fixed,
    percent,
    basisPoints: basisPoints && /^\d+$/.test(basisPoints) ? Number(basisPoints) : basisPoints,
    min,
    max,
  };
}

export function percentIn({ percent, basisPoints }: Price): Decimal | undefined {
  if (basisPoints !== undefined) return shiftLeft(decimal(String(basisPoints)), 2n);
  return percent === undefined ? undefined : decimal(percent);
}

/** A price ready for arithmetic. */
export interface PriceParts extends Bounds {
  readonly fixed: Money | undefined;
  readonly percent: Decimal | undefined;
}

/** `convert` takes the fixed part, the floor and the ceiling into the currency that the fee is paid in. */
export function partsOf(price: Price, currency: Currency, convert = (amount: Money) => amount): PriceParts {
  const part = (amount: string | undefined) => (amount === undefined ? undefined : convert(money(amount, currency)));
  return { fixed: part(price.fixed), percent: percentIn(price), min: part(price.min), max: part(price.max) };
}

export interface PriceWorkings extends Bounded {
  readonly percentPart: Money | undefined;
  readonly fixedPart: Money | undefined;
}

/** Exact: the caller rounds, once. */
export function applyPrice(parts: PriceParts, base: Money): PriceWorkings {
  const percentPart = parts.percent && percentOf(base, parts.percent);
  const fixedPart = parts.fixed;
  const total =
    percentPart && fixedPart
      ? add(percentPart, fixedPart)
      : (percentPart ?? fixedPart ?? zero(toSnapshot(base).currency));
  const { exact, bound } = applyBounds(total, parts);
  return { percentPart, fixedPart, exact, bound };
}
