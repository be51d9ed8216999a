import { z } from 'zod';
import { LIMITS } from '../../kernel/limits.ts';
import { counted } from '../../kernel/words.ts';
import { tooLarge } from './refusals.ts';

/** A cell whose type the file itself gives, so that there is nothing to guess. */
interface TypedCell {
  readonly text: string;
  /** As a plain decimal. */
  readonly number?: string;
  /** What JSON had, for a property that keeps its type. */
  readonly json?: number | boolean;
}

/** Trimmed; a blank cell is the empty string. */
export type Cell = string | TypedCell;

export interface Row {
  /** Where the row starts, counted from 1. */
  readonly line: number;
  readonly cells: readonly Cell[];
  /** Why the cells cannot be trusted to stand under their headers. */
  readonly fault?: string | undefined;
  /** Its fault is only that it ends early, as it would if its last cells were empty and left out. */
  readonly isShort?: boolean;
}

export const layoutSchema = z.object({
  format: z.enum(['csv', 'xlsx', 'jsonl']),
  compression: z.enum(['gzip', 'zip']).optional(),
  encoding: z.string().optional(),
  delimiter: z.string().optional(),
  sheet: z.string().optional(),
  headerLine: z.int().describe('0 in JSON Lines, which has no header.'),
});

/** All that is needed to read a file's rows again, on any machine. */
export interface Layout extends Readonly<z.infer<typeof layoutSchema>> {
  readonly headers: readonly string[];
  /** How many cells most rows of a CSV file have. Some programs end every row but the header with a delimiter. */
  readonly usualWidth?: number;
}

export function textOf(cell: Cell | undefined): string {
  return typeof cell === 'object' ? cell.text : (cell ?? '');
}

/** Undoes the two ways of making a spreadsheet keep a cell as text: `="007"` and `'=1+1`. */
export function toCell(raw: string): string {
  const text = raw.trim();
  if (text[0] === '=') return /^="([^"]*)"$/.exec(text)?.[1] ?? text;
  return text[0] === "'" && /^'[=+\-@]/.test(text) ? text.slice(1) : text;
}

export function checkColumnCount(count: number, line: number): void {
  if (count > LIMITS.fileColumns) throw tooLarge(`Line ${line} has more than ${LIMITS.fileColumns} columns.`);
}

function checkCellLength(length: number, line: number): void {
  if (length > LIMITS.cellChars)
    throw tooLarge(`A cell on line ${line} is longer than ${LIMITS.cellChars} characters.`);
}

/** Undefined for a blank row. */
export function toRow(line: number, cells: readonly Cell[]): Row | undefined {
  const filled = cells.findLastIndex((cell) => cell !== '') + 1;
  if (filled === 0) return undefined;
  checkColumnCount(filled, line);
  for (const cell of cells) checkCellLength(textOf(cell).length, line);
  return { line, cells };
}

/** A row of another width has lost cells or has had them pushed aside, as by an unquoted "12,50". */
export function checkWidth(row: Row, { headers, usualWidth }: Layout): Row {
  const { length } = row.cells;
  if (length === headers.length) return row;
  const named = headers.findLastIndex((header) => header !== '') + 1;
  const isPadded = length === usualWidth && length > named && row.cells.slice(named).every((cell) => cell === '');
  if (length === named || isPadded) return row;
  const remedy = length < named ? 'Give each empty cell its delimiter.' : 'Quote a cell that holds the delimiter.';
  const isShort = length > 1 && length < named && row.cells.at(-1) !== '';
  return { ...row, isShort, fault: `The row has ${counted(length, 'cell')} and the header ${named}. ${remedy}` };
}
