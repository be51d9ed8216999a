import { invalidField, LevyError, quote } from '../errors.ts';
import { type Event, eventInput, readEvent } from '../events/event.ts';
import { findRepeat } from '../kernel/collections.ts';
import { OWN_FIELDS } from '../kernel/filter.ts';
import type { Instant } from '../kernel/instant.ts';
import { parse } from '../kernel/parse.ts';
import type { Tenant } from '../tenants/tenant.ts';
import type { RejectedRow } from './import.ts';

export interface Row {
  readonly line: number;
  readonly cells: readonly string[];
}

export interface Column {
  readonly header: string;
  /** Absent for a column that becomes a property. */
  readonly field: string | undefined;
}

const simplify = (name: string) => name.toLowerCase().replace(/[\s_-]/g, '');

const FIELDS = new Map([...OWN_FIELDS, 'occurredAt', 'amountMinor'].map((field) => [simplify(field), field]));

export function readHeader({ line, cells }: Row): Column[] {
  const columns = cells.map((cell) => ({ header: cell.trim(), field: FIELDS.get(simplify(cell)) }));
  const refuse = (detail: string) => new LevyError('unreadable_file', `The header on line ${line} ${detail}`, { line });
  const missing = ['id', 'type'].find((field) => !columns.some((column) => column.field === field));
  if (missing) throw refuse(`has no column ${quote(missing)}. It reads ${quote(cells.join(','))}.`);
  const repeated = columns[findRepeat(columns, (column) => column.field ?? (column.header || column))];
  if (repeated) throw refuse(`has the column ${quote(repeated.header)} twice.`);
  return columns;
}

export function readRow({ cells }: Row, columns: readonly Column[], tenant: Tenant, now: Instant): Event {
  if (cells.length !== columns.length) {
    throw invalidField([], `The row has ${cells.length} cells and the header ${columns.length}.`);
  }
  const fields: Record<string, string> = {};
  const properties: [string, string][] = [];
  for (const [index, { header, field }] of columns.entries()) {
    const cell = cells[index]?.trim() ?? '';
    // A blank time is an error: dating the event today would bill it in the wrong period.
    if (cell === '' && field !== 'occurredAt') continue;
    if (field) fields[field] = cell;
    else properties.push([header, cell]);
  }
  return readEvent(parse(eventInput, { ...fields, properties: Object.fromEntries(properties) }), tenant, now);
}

export function rejectRow({ line }: Row, columns: readonly Column[], { problem }: LevyError): RejectedRow {
  const [first] = problem.errors ?? [];
  const pointsAt = ({ field, header }: Column) => first?.pointer === (field ? `/${field}` : `/properties/${header}`);
  const column = columns.find(pointsAt)?.header;
  return { line, column, code: problem.code, detail: column && first ? first.detail : problem.detail };
}
