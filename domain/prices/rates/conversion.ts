import { groupBy } from '../../kernel/collections.ts';
import { type Decimal, decimal, ONE, times } from '../../kernel/decimal.ts';
import { LevyError } from '../../kernel/errors.ts';
import type { Rate } from './rate.ts';

const DAYS_BACK = 7;
const DAY_MS = 86_400_000;
const PREFERRED_BRIDGES = ['EUR', 'USD'];

/** The published rates, all of one day, that lead from one currency to another: one, or two across a third. */
export interface Conversion {
  readonly from: string;
  readonly to: string;
  readonly rates: readonly Rate[];
}

/** Exchange rates by day. */
export type RateTable = ReadonlyMap<string, readonly Rate[]>;

export function toRateTable(rates: readonly Rate[]): RateTable {
  return groupBy(rates, (rate) => rate.date);
}

/** The days whose rates may price an event of `day`, the latest first. */
export function rateDaysFor(day: string): string[] {
  return Array.from({ length: DAYS_BACK }, (_, back) =>
    new Date(Date.parse(day) - (back + 1) * DAY_MS).toISOString().slice(0, 10),
  );
}

function link(rates: readonly Rate[], from: string, to: string): Rate | undefined {
  return (
    rates.find(({ base, quote }) => base === from && quote === to) ??
    rates.find(({ base, quote }) => base === to && quote === from)
  );
}

function routeOn(rates: readonly Rate[], from: string, to: string): Rate[] | undefined {
  const direct = link(rates, from, to);
  if (direct) return [direct];
  const neighbours = rates.flatMap(({ base, quote }) => (base === from ? quote : quote === from ? base : []));
  for (const bridge of [...PREFERRED_BRIDGES, ...neighbours.sort()]) {
    const [first, second] = [link(rates, from, bridge), link(rates, bridge, to)];
    if (first && second) return [first, second];
  }
  return undefined;
}

export function findConversion(table: RateTable, from: string, to: string, day: string): Conversion {
  for (const date of rateDaysFor(day)) {
    const rates = routeOn(table.get(date) ?? [], from, to);
    if (rates) return { from, to, rates };
  }
  throw new LevyError(
    'missing_rate',
    `There is no rate from ${from} to ${to} in the ${DAYS_BACK} days before ${day}. Load one with POST /v1/rates.`,
  );
}

/** A rate as a fraction, since an inverse seldom has an exact decimal. */
export interface Ratio {
  readonly numerator: Decimal;
  readonly denominator: Decimal;
}

export function ratioOf({ from, rates }: Conversion): Ratio {
  let [numerator, denominator, currency] = [ONE, ONE, from];
  for (const { base, quote, rate } of rates) {
    if (base === currency) numerator = times(numerator, decimal(rate));
    else denominator = times(denominator, decimal(rate));
    currency = base === currency ? quote : base;
  }
  return { numerator, denominator };
}

export function describeConversion({ from, to, rates }: Conversion): string {
  return `${from} to ${to} at ${rates.map(({ base, quote, rate }) => `1 ${base} = ${rate} ${quote}`).join(' and ')}, of ${rates[0]?.date}`;
}
