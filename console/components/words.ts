import type { Filter } from '../../domain/kernel/filter.ts';
import type { Price } from '../../domain/kernel/price.ts';
import { grouped as inThousands } from '../../domain/kernel/words.ts';

/** `in_force` and `perAccount` as a person writes them. */
export function words(name: string): string {
  const spaced = name.replace(/[_.]/g, ' ').replace(/(?<=[a-z])[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return spaced.charAt(0).toUpperCase() + spaced.slice(1);
}

/** With a minus sign as wide as a digit. */
export function grouped(value: string | number): string {
  return inThousands(value).replace(/^-/, '−');
}

export function priceText({ percent, basisPoints, fixed, min, max }: Price, currency = ''): string {
  const money = (amount: string) => `${grouped(amount)} ${currency}`.trim();
  const parts = [percent && `${percent}%`, basisPoints !== undefined && `${basisPoints} bps`, fixed && money(fixed)];
  return [parts.filter(Boolean).join(' + '), min && `at least ${money(min)}`, max && `at most ${money(max)}`]
    .filter(Boolean)
    .join(', ');
}

export const COMPARISON_WORDS = {
  not: 'is not',
  gt: 'is above',
  gte: 'is at least',
  lt: 'is below',
  lte: 'is at most',
} as const;

type Comparison = keyof typeof COMPARISON_WORDS;

/** One line of a filter, as it is shown and edited. */
export interface Condition {
  readonly field: string;
  readonly operator: 'is' | Comparison;
  readonly values: readonly string[];
}

export function conditionsIn(filter: Filter | null | undefined): Condition[] {
  return Object.entries(filter ?? {}).flatMap(([field, given]) => {
    const tests = typeof given === 'object' && !Array.isArray(given) ? Object.entries(given) : [['is', given] as const];
    return tests.map(([operator, values]) => ({
      field,
      operator: operator as Condition['operator'],
      values: [values].flat().map(String),
    }));
  });
}

export function filterTexts(filter: Filter | null | undefined): string[] {
  return conditionsIn(filter).map(
    ({ field, operator, values }) =>
      `${field} ${operator === 'is' ? 'is' : COMPARISON_WORDS[operator]} ${values.join(' or ')}`,
  );
}

export function monthText(period: string): string {
  if (!/^\d{4}-(0[1-9]|1[0-2])$/.test(period)) return period;
  return new Date(`${period}-01T00:00:00Z`).toLocaleDateString('en-GB', {
    month: 'long',
    year: 'numeric',
    timeZone: 'UTC',
  });
}
