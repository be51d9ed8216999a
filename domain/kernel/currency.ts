import type { DineroCurrency } from 'dinero.js/bigint';
import { CODES_BY_SCALE } from './currency-codes.ts';
import { invalidField, type Path, quote } from './errors.ts';

export type Currency = DineroCurrency<bigint>;

/** A tenant's own assets: the decimal places of each code. */
export type Assets = Readonly<Record<string, number>>;

const defineCurrency = (code: string, scale: number): Currency => ({
  code,
  base: 10n,
  exponent: BigInt(scale),
});

const BUILT_IN = new Map(
  Object.entries(CODES_BY_SCALE).flatMap(([scale, codes]) =>
    codes.split(/\s+/).map((code): [string, Currency] => [code, defineCurrency(code, Number(scale))]),
  ),
);

export function findCurrency(code: string, assets: Assets): Currency | undefined {
  // The tenant's come first, so that its stored amounts keep their scale if ISO later takes the code.
  const scale = Object.hasOwn(assets, code) ? assets[code] : undefined;
  return scale === undefined ? BUILT_IN.get(code) : defineCurrency(code, scale);
}

export function currencyOf(code: string, assets: Assets, path: Path = ['currency']): Currency {
  const currency = findCurrency(code, assets);
  if (currency) return currency;
  throw invalidField(
    path,
    `${quote(code)} is not a known currency. Use an ISO 4217 code, or define it with PUT /v1/assets/${code}.`,
  );
}
