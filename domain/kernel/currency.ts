import type { DineroCurrency } from 'dinero.js/bigint';
import * as iso4217 from 'dinero.js/bigint/currencies';
import { invalidField, type Path, quote } from './errors.ts';

export type Currency = DineroCurrency<bigint>;

/** A tenant's own assets: the decimal places of each code. */
export type Assets = Readonly<Record<string, number>>;

const defineCurrency = (code: string, scale: number | bigint): Currency => ({
  code,
  base: 10n,
  exponent: BigInt(scale),
});

const BUILT_IN = new Map(
  [
    ...Object.values(iso4217),
    // dinero.js has these two in base 5, which breaks percentages. ISO 4217 gives them two places.
    defineCurrency('MGA', 2),
    defineCurrency('MRU', 2),
    defineCurrency('BTC', 8),
    defineCurrency('ETH', 18),
    defineCurrency('USDC', 6),
    defineCurrency('USDT', 6),
  ].map((currency): [string, Currency] => [currency.code, currency]),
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
