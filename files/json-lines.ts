import { LosslessNumber, parse } from 'lossless-json';
import { FEES } from '../domain/events/imports/overrides.ts';
import { expandExponent } from '../domain/events/tables/numbers.ts';
import { unreadable } from '../domain/events/tables/refusals.ts';
import { type Cell, checkColumnCount, type Layout, type Row, toRow } from '../domain/events/tables/table.ts';
import { quote } from '../domain/kernel/errors.ts';
import { isFaithfulNumber } from '../domain/kernel/fields.ts';
import type { Bytes } from './bytes.ts';
import { LINE_END, readText } from './text.ts';

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof LosslessNumber);

/** Each value under its dotted path, or why the line has none. */
function readLine(text: string, parseJson: (text: string) => unknown): [string, unknown][] | string {
  const members: [string, unknown][] = [];
  function flatten(object: Record<string, unknown>, prefix: string): void {
    for (const [key, value] of Object.entries(object)) {
      if (isObject(value)) flatten(value, `${prefix}${key}.`);
      else members.push([prefix + key, value]);
    }
  }
  try {
    const value = parseJson(text);
    if (!isObject(value)) return 'The line is not a JSON object.';
    flatten(value, '');
    return members;
  } catch {
    return 'The line is not valid JSON, or has a key twice.';
  }
}

const numbersAsText = (_key: string, value: unknown) =>
  value instanceof LosslessNumber ? (expandExponent(value.value) ?? value.value) : value;

function toCell(value: unknown): Cell {
  if (typeof value === 'string') return value.trim().normalize('NFC');
  if (typeof value === 'boolean') return { text: String(value), json: value };
  if (!(value instanceof LosslessNumber)) return value === null ? '' : JSON.stringify(value, numbersAsText);
  const number = expandExponent(value.value);
  const float = Number(value.value);
  const isExact = isFaithfulNumber(float) && String(float) === number;
  return { text: number ?? value.value, number, json: isExact ? float : undefined };
}

async function* filledLines(file: Bytes, encoding: string): AsyncGenerator<{ line: number; text: string }[]> {
  for await (const { text, firstLine } of readText(file, encoding)) {
    yield text.split(LINE_END).flatMap((each, index) => (each.trim() ? { line: firstLine + index, text: each } : []));
  }
}

/** The columns are the keys of all lines together. */
export async function inspectJsonLines(file: Bytes, encoding: string): Promise<Layout> {
  const keys = new Set<string>();
  let isFirst = true;
  for await (const lines of filledLines(file, encoding)) {
    for (const { line, text } of lines) {
      // Only the keys are wanted here, and the built-in parser is faster.
      const members = readLine(text, JSON.parse);
      if (typeof members !== 'string') for (const [key] of members) keys.add(key);
      else if (isFirst)
        throw unreadable(`Line ${line} is not a whole JSON object. JSON Lines has one on each line.`, line);
      isFirst = false;
      checkColumnCount(keys.size, line);
    }
  }
  return { format: 'jsonl', encoding, headerLine: 0, headers: [...keys] };
}

export async function* readJsonLines(file: Bytes, encoding: string, headers: readonly string[]): AsyncGenerator<Row[]> {
  const positions = new Map(headers.map((header, index) => [header, index]));
  for await (const lines of filledLines(file, encoding)) {
    yield lines.flatMap(({ line, text }): Row | [] => {
      const members = readLine(text, parse);
      if (typeof members === 'string') return { line, cells: [text], fault: members };
      const cells: Cell[] = headers.map(() => '');
      for (const [key, value] of members) cells[positions.get(key) ?? headers.length] = toCell(value);
      const [list] = members.find(([key, value]) => Array.isArray(value) && key !== FEES) ?? [];
      if (list !== undefined)
        return { line, cells, fault: `${quote(list)} holds a list, and a row holds single values.` };
      return toRow(line, cells) ?? [];
    });
  }
}
