import Table from 'cli-table3';
import type { ImportResult, Reading } from '../../domain/events/imports/import.ts';
import type { ImportKind } from '../../domain/events/imports/options.ts';
import { describeColumn, describeReading, describeUnlinked } from '../../domain/events/imports/reading-words.ts';
import { counted, grouped } from '../../domain/kernel/words.ts';
import type { RatesImported } from '../../domain/prices/rates/rate.ts';
import { printable } from './terminal.ts';

const FIELDS_SHOWN = {
  events: ['id', 'type', 'occurredAt', 'originalEventId', 'accountId', 'amount', 'currency', 'quantity'],
  accounts: ['id', 'kind', 'name', 'status', 'segmentId', 'effectiveFrom'],
};

function readingLines(reading: Reading): string[] {
  const columns = reading.columns.filter(({ header }) => header !== '');
  const width = Math.max(...columns.map(({ header }) => header.length));
  return [
    ...describeReading(reading).map(([subject, words]) => `${subject.padEnd(7)}  ${words}`),
    ...columns.map(
      (column, index) =>
        `${index === 0 ? 'Columns' : '       '}  ${column.header.padEnd(width)} → ${describeColumn(column)}`,
    ),
  ];
}

function firstRowLines(rows: NonNullable<ImportResult['firstRows']>, kind: ImportKind): string[] {
  if (rows.length === 0) return [];
  const fields = FIELDS_SHOWN[kind].filter((field) => rows.some(({ record }) => record[field] !== undefined));
  const table = new Table({ head: ['line', ...fields], style: { head: [], border: [], compact: true } });
  for (const { line, record } of rows)
    table.push([line, ...fields.map((field) => printable(String(record[field] ?? '')))]);
  return table.toString().split('\n');
}

export function importLines(result: ImportResult, kind: ImportKind): string[] {
  const { dryRun, recorded, duplicates, rejectedCount, reading, firstRows = [] } = result;
  const skipped = Object.entries(result.skipped).map(([reason, count]) => `${reason} ${grouped(count)}`);
  return [
    ...(dryRun ? [...readingLines(reading), ...firstRowLines(firstRows, kind)] : []),
    ...reading.notes,
    `${counted(recorded, kind.slice(0, -1))} ${dryRun ? 'to record' : 'recorded'}, ${grouped(duplicates)} already there, ${grouped(rejectedCount)} rejected.`,
    ...(result.unlinked ? [describeUnlinked(result.unlinked)] : []),
    ...(skipped.length > 0 ? [`Rows skipped: ${skipped.join(', ')}.`] : []),
    ...(dryRun ? ['This was a dry run. Nothing was recorded.'] : []),
  ];
}

export function rateLines({ recorded, duplicates, skipped, unknownCurrencies }: RatesImported): string[] {
  return [
    `${counted(recorded, 'rate')} recorded, ${grouped(duplicates)} already there.`,
    ...(skipped > 0
      ? [`${counted(skipped, 'rate')} skipped, of unknown currencies: ${unknownCurrencies.join(', ')}.`]
      : []),
  ];
}
