import { DECIMAL_SYNTAX } from '../../kernel/decimal.ts';
import type { Cell, Row } from '../tables/table.ts';
import type { Field } from './options.ts';
import type { createSorter } from './sorter.ts';
import type { Survey } from './survey.ts';

export type Fields = Partial<Record<Field, string>>;

/** The fields that have readers of their own. The rest are taken as names. */
export const READ_APART = /^(amount|amountMinor|debit|quantity|currency|occurredAt|effectiveFrom|time|timeZone)$/;

/** Where each field of a row comes from: its column, or a constant that the options set for all rows. */
export function locateFields(
  { columns, options: { set = {} } }: Survey,
  { positionOf, positionNamed }: ReturnType<typeof createSorter>,
) {
  const has = (field: Field) => positionOf(field) >= 0 || set[field] !== undefined;
  const headerOf = (field: Field) => columns[positionOf(field)]?.header ?? '';
  const cellOf = ({ cells }: Row, field: Field): Cell => {
    const constant = set[field];
    if (constant === undefined) return cells[positionOf(field)] ?? '';
    return DECIMAL_SYNTAX.test(constant) && READ_APART.test(field) ? { text: constant, number: constant } : constant;
  };

  return { has, headerOf, cellOf, positionOf, positionNamed };
}

export type FieldCells = ReturnType<typeof locateFields>;
