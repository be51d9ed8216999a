import { type Assets, findCurrency } from '../../kernel/currency.ts';
import { isNonZero } from '../../kernel/decimal.ts';
import { invalidField, quote } from '../../kernel/errors.ts';
import { currenciesOf } from '../tables/currency-signs.ts';
import { asShown, type DecimalMark, readDigits, splitNumber } from '../tables/numbers.ts';
import { setting } from '../tables/refusals.ts';
import { type Cell, textOf } from '../tables/table.ts';

export interface CellNumber {
  /** Without its sign. */
  readonly size: string;
  readonly isNegative: boolean;
  readonly units: readonly string[];
}

export function readNumber(cell: Cell, mark: DecimalMark, field: string): CellNumber {
  if (typeof cell === 'object' && cell.number !== undefined) {
    const isNegative = cell.number.startsWith('-');
    return { size: isNegative ? cell.number.slice(1) : cell.number, isNegative, units: [] };
  }
  const written = splitNumber(textOf(cell));
  const size = written && readDigits(written.digits, mark);
  if (!written || size === undefined)
    throw invalidField([field], `${quote(textOf(cell))} is not a number such as "1234${mark}50".`);
  return { size, isNegative: written.isNegative && isNonZero(size), units: written.units };
}

/** The one currency that agrees with all that the row says: its currency cell, a constant, signs beside the amount. */
export function agreeOnCurrency(claims: readonly string[], assets: Assets, field: string): string | undefined {
  let possible: readonly string[] | undefined;
  for (const claim of claims) {
    const named = currenciesOf(claim, assets);
    if (named.length === 0) throw invalidField([field], `${quote(claim)} is not a known currency.`);
    possible = possible?.filter((code) => named.includes(code)) ?? named;
  }
  if (possible === undefined || possible.length === 1) return possible?.[0];
  throw invalidField(
    [field],
    possible.length === 0
      ? `The row is in two currencies: ${[...new Set(claims)].map(quote).join(' and ')}.`
      : `${quote(claims[0] ?? '')} is the sign of several currencies. Say which, as in ${setting('set.currency', possible[0] ?? '')}.`,
  );
}

/** A program may write a float's 19.989999999999998 into any format. An amount that fits its currency is left alone. */
export function withoutFloatNoise(size: string, currency: string | undefined, assets: Assets): string {
  if (size.length < 17 || currency === undefined) return size;
  const places = size.includes('.') ? size.length - size.indexOf('.') - 1 : 0;
  const scale = Number(findCurrency(currency, assets)?.exponent);
  return places >= scale + 4 ? asShown(size) : size;
}
