import { unreadable } from '../domain/events/tables/refusals.ts';
import { checkWidth, type Layout, type Row } from '../domain/events/tables/table.ts';
import { present } from '../domain/kernel/errors.ts';
import { isStorable } from '../domain/kernel/fields.ts';
import type { Bytes } from './bytes.ts';
import { inspectCsv, readCsv } from './csv.ts';
import { detectEncoding } from './encoding.ts';
import { inspectJsonLines, readJsonLines } from './json-lines.ts';
import { refuseOtherText } from './other-formats.ts';
import { inspectWorkbook, readSheet } from './sheets.ts';
import { firstCharacters } from './text.ts';
import { unpack } from './unpack.ts';
import { openWorkbook } from './workbook.ts';

export interface TableOptions {
  /** Whether a cell is a column name that the caller looks for. The header is found by these. */
  knows(name: string): boolean;
  readonly encoding?: string | undefined;
  readonly sheet?: string | undefined;
}

export interface Table {
  readonly layout: Layout;
  /** The rows below the header that are not blank, in batches. Each call reads them from the start. */
  rows(): AsyncGenerator<Row[]>;
}

async function inspectText(content: Bytes, options: TableOptions): Promise<Layout> {
  const encoding = await detectEncoding(content, options.encoding);
  const start = await firstCharacters(content, encoding);
  refuseOtherText(start);
  const isJson = /^(\{|\[\s*[{\]])/.test(start);
  return isJson ? inspectJsonLines(content, encoding) : inspectCsv(content, encoding, options.knows);
}

function readTextRows(content: Bytes, { encoding, delimiter, headers }: Layout): AsyncGenerator<Row[]> {
  const known = present(encoding, 'encoding of a text file');
  return delimiter === undefined ? readJsonLines(content, known, headers) : readCsv(content, known, delimiter);
}

function toTable(layout: Layout, readAll: (layout: Layout) => AsyncGenerator<Row[]>): Table {
  if (!layout.headers.every(isStorable))
    throw unreadable('The file is not text. Levy reads CSV, TSV, XLSX and JSON Lines.');
  return {
    layout,
    async *rows() {
      for await (const batch of readAll(layout)) {
        const rows = batch.filter(({ line }) => line > layout.headerLine);
        yield layout.format === 'csv' ? rows.map((row) => checkWidth(row, layout)) : rows;
      }
    },
  };
}

/**
 * The one reader of tables. Format, compression, encoding, delimiter and header are told from the bytes,
 * unless `how` is the layout that an earlier call found.
 */
export async function openTable(file: Bytes, how: TableOptions | Layout): Promise<Table> {
  const unpacked = await unpack(file);
  const { compression } = unpacked;
  if ('content' in unpacked) {
    const layout = 'format' in how ? how : await inspectText(unpacked.content, how);
    return toTable({ ...layout, compression }, (found) => readTextRows(unpacked.content, found));
  }
  const workbook = await openWorkbook(unpacked.workbook);
  const layout = 'format' in how ? how : await inspectWorkbook(workbook, how.knows, how.sheet);
  return toTable({ ...layout, compression }, ({ sheet }) => readSheet(workbook, sheet));
}
