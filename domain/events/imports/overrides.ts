import { invalidField, quote } from '../../kernel/errors.ts';
import type { Scalar } from '../../kernel/fields.ts';
import type { DecimalMark } from '../tables/numbers.ts';
import { type Row, textOf } from '../tables/table.ts';
import { readNumber } from './amounts.ts';

// The fields with which the API's events override their fees. They are taken only under their exact names,
// since an export's "Fees" or "application_fee_amount" is what a provider has charged.

export const FEES = 'fees';
export const APPLICATION_FEES = ['applicationFeeAmount', 'applicationFeeAmountMinor'] as const;

export type OverrideField = typeof FEES | (typeof APPLICATION_FEES)[number];

function readList(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw invalidField([FEES], `${quote(text)} is not a list in JSON.`);
  }
}

/** Undefined for a file without such columns. */
export function createOverridesReader(headers: readonly string[], mark: DecimalMark) {
  const feesAt = headers.indexOf(FEES);
  const amounts = APPLICATION_FEES.filter((field) => headers.includes(field));
  if (feesAt < 0 && amounts.length === 0) return undefined;
  return ({ cells }: Row, properties: Readonly<Record<string, Scalar>>): Record<string, unknown> => {
    const fees = textOf(cells[feesAt]);
    const others = Object.entries(properties).filter(([, value]) => value !== fees);
    const given: Record<string, unknown> = fees.startsWith('[')
      ? { fees: readList(fees), properties: Object.fromEntries(others) }
      : {};
    for (const field of amounts) {
      const cell = cells[headers.indexOf(field)] ?? '';
      if (cell === '') continue;
      const { size, isNegative, units } = readNumber(cell, mark, field);
      given[field] = isNegative || units.length > 0 ? textOf(cell) : size;
    }
    return given;
  };
}
