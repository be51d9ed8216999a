import { z } from 'zod';
import type { Currency } from './currency.ts';
import { decimal, formatDecimal, shiftLeft } from './decimal.ts';
import { invalidField, type Path, quote } from './errors.ts';
import { LIMITS } from './limits.ts';

const NOT_MINOR_UNITS = 'Must be a whole, non-negative number of minor units; above 2^53, send it as a string.';

export const minorUnits = z.union(
  [
    z.int(NOT_MINOR_UNITS).min(0, NOT_MINOR_UNITS),
    z.string().regex(new RegExp(`^\\d{1,${LIMITS.wholeDigits}}$`), NOT_MINOR_UNITS),
  ],
  { error: NOT_MINOR_UNITS },
);

/** A money field `x` as callers may send it: as `x` in major units, or as `xMinor`. */
export type AmountFields<Name extends string> = { readonly [Key in Name]?: string | undefined } & {
  readonly [Key in `${Name}Minor`]?: number | string | undefined;
};

/** Spells an amount as Levy stores and answers it. It may be finer than the currency, as a unit price is. */
export function spellPrice(majorUnits: string, currency: Currency): string {
  return formatDecimal(decimal(majorUnits), Number(currency.exponent));
}

/** As `spellPrice`, for money that really moves, and so cannot hold part of a minor unit. */
export function spellAmount(majorUnits: string, currency: Currency, path: Path): string {
  const spelled = spellPrice(majorUnits, currency);
  const point = spelled.indexOf('.');
  if (point < 0 || spelled.length - point - 1 <= currency.exponent) return spelled;
  throw invalidField(
    path,
    `${quote(majorUnits)} is finer than ${currency.code}, which has ${currency.exponent} decimal places.`,
  );
}

/** The field in major units, whichever way it was sent. */
function readMajorUnits<Name extends string>(
  fields: AmountFields<Name>,
  name: Name,
  currency: Currency,
): string | undefined {
  const sent: Readonly<Record<string, string | number | undefined>> = fields;
  const major = sent[name];
  const minor = sent[`${name}Minor`];
  if (minor === undefined) return major?.toString();
  if (major !== undefined) throw invalidField([`${name}Minor`], `Send ${name} or ${name}Minor, not both.`);
  return formatDecimal(shiftLeft(decimal(String(minor)), currency.exponent));
}

export function readAmount<Name extends string>(
  fields: AmountFields<Name>,
  name: Name,
  currency: Currency,
): string | undefined {
  const major = readMajorUnits(fields, name, currency);
  return major === undefined ? undefined : spellAmount(major, currency, [name]);
}

export function readPriceField<Name extends string>(
  fields: AmountFields<Name>,
  name: Name,
  currency: Currency,
): string | undefined {
  const major = readMajorUnits(fields, name, currency);
  return major === undefined ? undefined : spellPrice(major, currency);
}
