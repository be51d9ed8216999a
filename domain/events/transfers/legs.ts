import { add, greaterThan, isNegative, isZero, subtract } from 'dinero.js/bigint';
import { spellAmount } from '../../kernel/amounts.ts';
import type { Currency } from '../../kernel/currency.ts';
import {
  compareDecimals,
  type Decimal,
  decimal,
  formatDecimal,
  HUNDRED,
  minus,
  plus,
  shiftLeft,
  times,
  ZERO,
} from '../../kernel/decimal.ts';
import { split, splitKeepingWhole } from '../../kernel/division.ts';
import { invalidField, quote, within } from '../../kernel/errors.ts';
import { FIRST_FORMAT } from '../../kernel/format.ts';
import { formatMoney, type Money, money, negate, percentOf, sum, zero } from '../../kernel/money.ts';
import type { Leg, LegInput } from './transfer.ts';

export function withAmount<Fields extends { accountAlias: string }>(
  leg: Fields,
  amount: Money,
  currency: Currency,
): Fields & Leg {
  return { ...leg, amount: { asset: currency.code, value: formatMoney(amount) } };
}

function percentageOf({ share }: LegInput): Decimal {
  return shiftLeft(times(decimal(share?.percentage ?? '0'), decimal(share?.percentageOfPercentage ?? '100')), 2n);
}

/** Exact, so a share may be finer than the currency. Undefined for the `remaining` leg. */
function exactAmount(leg: LegInput, total: Money, currency: Currency): Money | undefined {
  const { amount, share, remaining } = leg;
  if ([amount, share, remaining].filter((given) => given !== undefined).length !== 1) {
    throw invalidField([], 'A leg has exactly one of amount, share and remaining.');
  }
  if (share) return percentOf(total, percentageOf(leg));
  if (!amount) return undefined;
  if (amount.asset !== currency.code)
    throw invalidField(['amount', 'asset'], `Is ${amount.asset}, and the transfer is in ${currency.code}.`);
  return money(spellAmount(amount.value, currency, ['amount', 'value']), currency);
}

function checkShares(legs: readonly LegInput[]): void {
  let shares = ZERO;
  for (const [index, leg] of legs.entries()) {
    shares = plus(shares, percentageOf(leg));
    if (compareDecimals(shares, HUNDRED) > 0) {
      throw invalidField(
        [index, 'share'],
        `With ${quote(leg.accountAlias)} the shares come to ${formatDecimal(shares)}%, which is ${formatDecimal(minus(shares, HUNDRED))}% too much.`,
      );
    }
  }
}

/** What is left for the `remaining` leg, which must be nothing if there is none. */
function findRest(
  legs: readonly LegInput[],
  exact: readonly (Money | undefined)[],
  total: Money,
  currency: Currency,
): Money {
  const [first, second] = exact.flatMap((amount, index) => (amount ? [] : index));
  if (second !== undefined)
    throw invalidField([second, 'remaining'], `Leg ${first} already takes what remains, and only one can.`);
  const given = sum(
    exact.filter((amount) => amount !== undefined),
    currency,
  );
  const rest = subtract(total, given);
  const comparison = `The legs come to ${formatMoney(given)} and send.value is ${formatMoney(total)}`;
  if (isNegative(rest)) {
    let running = zero(currency);
    const index = exact.findIndex((amount) => {
      running = amount ? add(running, amount) : running;
      return greaterThan(running, total);
    });
    throw invalidField(
      [index],
      `${comparison}: ${formatMoney(negate(rest))} too much, from ${quote(legs[index]?.accountAlias ?? '')} on.`,
    );
  }
  if (first === undefined && !isZero(rest)) {
    throw invalidField(
      [legs.length - 1],
      `${comparison}: ${formatMoney(rest)} is missing after ${quote(legs.at(-1)?.accountAlias ?? '')}. Correct a leg, or make one "remaining".`,
    );
  }
  return rest;
}

/** Turns one side's shares and `remaining` into whole minor units that sum to the total. */
export function resolveLegs(legs: readonly LegInput[], total: Money, currency: Currency, format?: number): Leg[] {
  const exact = legs.map((leg, index) => within([index], () => exactAmount(leg, total, currency)));
  checkShares(legs);
  const rest = findRest(legs, exact, total, currency);
  const weights = legs.flatMap((leg, index) => (leg.amount ? [] : (exact[index] ?? rest)));
  const divide = format === FIRST_FORMAT ? split : splitKeepingWhole;
  const parts = (weights.length > 0 ? divide(sum(weights, currency), weights) : []).values();
  return legs.map(({ share: _share, remaining: _remaining, ...leg }, index) =>
    withAmount(leg, (leg.amount ? exact[index] : parts.next().value) ?? zero(currency), currency),
  );
}
