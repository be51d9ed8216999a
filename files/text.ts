import { setImmediate as nextTurn } from 'node:timers/promises';
import iconv from 'iconv-lite';
import { tooLarge, unreadable } from '../domain/events/tables/refusals.ts';
import { LIMITS } from '../domain/kernel/limits.ts';
import type { Bytes } from './bytes.ts';

const PIECE_BYTES = 8 * 1024;

export const LINE_END = /\r\n|\n|\r/g;

export function countLineEnds(text: string): number {
  if (text.includes('\r')) return text.match(LINE_END)?.length ?? 0;
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count += 1;
  return count;
}

/** Decodes in small pieces and lets other work in between, since a worker shares its thread. */
export async function* decode(file: Bytes, encoding: string): AsyncGenerator<string> {
  const decoder = iconv.getDecoder(encoding);
  for await (const chunk of file()) {
    for (let start = 0; start < chunk.length; start += PIECE_BYTES) {
      const length = Math.min(PIECE_BYTES, chunk.length - start);
      yield decoder.write(Buffer.from(chunk.buffer, chunk.byteOffset + start, length));
      await nextTurn();
    }
  }
  yield decoder.end() ?? '';
}

export interface Lines {
  readonly text: string;
  readonly firstLine: number;
}

/** The text in pieces that end where a line does. */
export async function* readLines(
  file: Bytes,
  encoding: string,
  maxChars: number = LIMITS.csvRowBytes,
): AsyncGenerator<Lines> {
  let firstLine = 1;
  let rest = '';
  for await (const piece of decode(file, encoding)) {
    rest += piece;
    // A last \r may be the first half of \r\n.
    const end = Math.max(rest.lastIndexOf('\n'), rest.slice(0, -1).lastIndexOf('\r')) + 1;
    if (end > 0) {
      const text = rest.slice(0, end);
      rest = rest.slice(end);
      yield { text, firstLine };
      firstLine += countLineEnds(text);
    }
    if (rest.length > maxChars) throw tooLarge(`Line ${firstLine} is longer than ${maxChars} characters.`);
  }
  if (rest !== '') yield { text: rest, firstLine };
}

export function lineAt({ text, firstLine }: Lines, offset: number): number {
  return firstLine + countLineEnds(text.slice(0, offset));
}

/** As `readLines`, with each accent joined to its letter: macOS keeps them apart, and "café" must be one account. */
export async function* readText(file: Bytes, encoding: string): AsyncGenerator<Lines> {
  for await (const lines of readLines(file, encoding)) {
    // UTF-8 has been checked already, and may hold this character itself.
    const lost = encoding === 'utf-8' ? -1 : lines.text.indexOf('\uFFFD');
    if (lost >= 0) throw unreadable(`Line ${lineAt(lines, lost)} is not text in ${encoding}.`, lineAt(lines, lost));
    yield { ...lines, text: lines.text.normalize('NFC') };
  }
}

/** Enough of the text's start to tell its format, without the space before it. */
export async function firstCharacters(file: Bytes, encoding: string): Promise<string> {
  let text = '';
  for await (const piece of decode(file, encoding)) {
    text = (text + piece).trimStart();
    if (text.length >= 1024) break;
  }
  return text;
}
