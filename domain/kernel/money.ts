import { add, type Dinero, dinero, multiply, toSnapshot } from 'dinero.js/bigint';
import { groupBy } from './collections.ts';
import type { Assets, Currency } from './currency.ts';
import { currencyOf } from './currency.ts';
import { type Decimal, decimal, formatDecimal, shiftLeft } from './decimal.ts';

export type Money = Dinero<bigint>;

/** The only way in: dinero's own constructor checks nothing, and would add SQL's "100" and "5" up to "1005". */
export function money(majorUnits: string, currency: Currency): Money {
  const { amount, scale } = decimal(majorUnits);
  return dinero({ amount, scale, currency });
}

export function zero(currency: Currency): Money {
  return dinero({ amount: 0n, currency });
}

export function sum(amounts: readonly Money[], currency: Currency): Money {
  return amounts.length === 0 ? zero(currency) : amounts.reduce((total, each) => add(total, each));
}

export function negate(amount: Money): Money {
  return multiply(amount, -1n);
}

/** Levy's one percentage formula. Exact: the result keeps every place. */
export function percentOf(amount: Money, percent: Decimal): Money {
  return multiply(amount, shiftLeft(percent, 2n));
}

/** Major units at the currency's scale, with further places only where the value has them. */
export function formatMoney(amount: Money): string {
  const snapshot = toSnapshot(amount);
  return formatDecimal(snapshot, Number(snapshot.currency.exponent));
}

/** Amounts in different currencies are never added. */
export function totalsByCurrency(
  amounts: readonly { amount: string; currency: string }[],
  assets: Assets,
): Record<string, string> {
  const totals = [...groupBy(amounts, ({ currency }) => currency)].map(([code, group]) => {
    const currency = currencyOf(code, assets);
    return [
      code,
      formatMoney(
        sum(
          group.map(({ amount }) => money(amount, currency)),
          currency,
        ),
      ),
    ];
  });
  return Object.fromEntries(totals);
}
