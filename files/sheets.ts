import { format } from 'numfmt';
import { byLikeness, findHeader } from '../domain/events/tables/header.ts';
import { asShown, expandExponent } from '../domain/events/tables/numbers.ts';
import { ambiguous, unreadable } from '../domain/events/tables/refusals.ts';
import {
  type Cell,
  checkColumnCount,
  type Layout,
  type Row,
  textOf,
  toCell,
  toRow,
} from '../domain/events/tables/table.ts';
import { fromSerial } from '../domain/events/tables/times.ts';
import { quote } from '../domain/kernel/errors.ts';
import { LIMITS } from '../domain/kernel/limits.ts';
import { createTextGatherer, type Workbook } from './workbook.ts';
import { type Attributes, walkXml } from './xml.ts';

const DAYS_FROM_1900_TO_1904 = 1462;
const LAST_SERIAL = 2_958_465;
const LAST_ROW = 2 ** 31 - 1;
const SHORT_DECIMAL = /^-?\d{1,9}(\.\d{0,5}[1-9])?$/;

/** As ISO 8601 without a zone, which reads only one way. */
function dateCell(serial: number, { countsFrom1904 }: Workbook): string {
  const text = new Date(fromSerial(serial + (countsFrom1904 ? DAYS_FROM_1900_TO_1904 : 0), 1)).toISOString();
  const time = text.slice(11, 23).replace('.000', '');
  if (serial < 1) return time;
  return time === '00:00:00' ? text.slice(0, 10) : `${text.slice(0, 10)} ${time}`;
}

function numberCell(stored: string, style: string | undefined, workbook: Workbook): Cell {
  const { isDate, padding } = workbook.formats[Number(style ?? 0)] ?? {};
  if (isDate && Number(stored) >= 0 && Number(stored) <= LAST_SERIAL) return dateCell(Number(stored), workbook);
  const exact = SHORT_DECIMAL.test(stored) ? stored : expandExponent(stored);
  if (exact === undefined) return stored;
  const number = exact.length > 15 ? asShown(exact) : exact;
  return { number, text: padding && /^\d{1,15}$/.test(number) ? format(padding, Number(number)) : number };
}

function valueCell(stored: string, { t: type = 'n', s: style }: Attributes, workbook: Workbook): Cell {
  if (type === 'n') return stored === '' ? '' : numberCell(stored, style, workbook);
  if (type === 'b') return stored === '1' ? 'true' : 'false';
  if (type !== 's') return toCell(stored.normalize('NFC'));
  const text = workbook.strings[Number(stored)];
  if (text === undefined) throw unreadable('The workbook is damaged: a cell refers to a text that it lacks.');
  return text;
}

/** From a reference such as `AB12`, counted from 0. */
function columnOf(reference: string): number {
  let column = 0;
  for (let index = 0; reference.charCodeAt(index) >= 65; index += 1)
    column = column * 26 + reference.charCodeAt(index) - 64;
  return column - 1;
}

export async function* readSheet(workbook: Workbook, sheetName: string | undefined): AsyncGenerator<Row[]> {
  const sheet = workbook.sheets.find(({ name }) => name === sheetName);
  if (!sheet) {
    const names = workbook.sheets.map(({ name }) => quote(name)).join(', ');
    throw unreadable(`The workbook has no sheet ${quote(sheetName ?? '')}. Its sheets are ${names}.`);
  }
  const inline = createTextGatherer();
  const rows: Row[] = [];
  let line = 0;
  let cells: Cell[] = [];
  let column = -1;
  let attributes: Attributes = {};
  let value: Cell = '';

  function open(name: string, found: Attributes): void {
    if (name === 'c') {
      attributes = found;
      column = found.r ? columnOf(found.r) : column + 1;
      value = '';
    } else if (name === 'row') {
      const next = Number(found.r ?? line + 1);
      if (!(Number.isInteger(next) && next > line && next <= LAST_ROW))
        throw unreadable(`The workbook is damaged: the row after row ${line} is out of order.`);
      line = next;
      cells = [];
      column = -1;
    } else inline.open(name);
  }

  function close(name: string, text: string): void {
    if (name === 'v') value = valueCell(text.trim(), attributes, workbook) || (attributes.t ? '' : value);
    // A program that writes formulas may leave their results for Excel to work out. They must not pass for blanks.
    else if (name === 'f') value = '#UNCALCULATED!';
    else if (name === 'is') value = inline.take();
    else if (name === 'c' && value !== '') {
      checkColumnCount(column + 1, line);
      while (cells.length < column) cells.push('');
      cells[column] = value;
    } else if (name === 'row') {
      const row = toRow(line, cells);
      if (row) rows.push(row);
    } else inline.close(name, text);
  }

  for await (const _ of walkXml(sheet.xml, { open, close })) yield rows.splice(0);
}

async function headerOf(workbook: Workbook, sheet: string, knows: (name: string) => boolean) {
  const rows: Row[] = [];
  for await (const batch of readSheet(workbook, sheet)) {
    if (rows.push(...batch) > LIMITS.rowsAboveHeader) break;
  }
  const header = findHeader(rows.slice(0, LIMITS.rowsAboveHeader + 1), knows);
  return header ? [{ ...header, sheet }] : [];
}

/** A cover or summary sheet is passed over. Two sheets that could both be the table are a question. */
export async function inspectWorkbook(
  workbook: Workbook,
  knows: (name: string) => boolean,
  named: string | undefined,
): Promise<Layout> {
  const names = named ? [named] : workbook.sheets.filter(({ isHidden }) => !isHidden).map(({ name }) => name);
  const candidates = [];
  for (const name of names) candidates.push(...(await headerOf(workbook, name, knows)));
  const [best] = candidates.toSorted(byLikeness);
  if (!best) throw unreadable('The file is empty.');
  const choices = candidates.filter(({ known }) => known > 0 && known >= best.known * 0.6).map(({ sheet }) => sheet);
  if (choices.length > 1)
    throw ambiguous([{ option: 'sheet', choices, detail: `The workbook has a table on ${choices.length} sheets.` }]);
  return { format: 'xlsx', sheet: best.sheet, headerLine: best.row.line, headers: best.row.cells.map(textOf) };
}
