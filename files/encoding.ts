import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { chooseCodePage, type Word } from '../domain/events/tables/code-pages.ts';
import { setting, unreadable } from '../domain/events/tables/refusals.ts';
import { quote } from '../domain/kernel/errors.ts';
import { type Bytes, headOf, startsWith } from './bytes.ts';
import { LINE_END, type Lines, lineAt, readLines } from './text.ts';

const SAMPLE_BYTES = 1024;
const WORDS_JUDGED = 10_000;

/** Latin letters with accents, dashes, quotes and the euro sign, as UTF-8 writes them. */
const UTF8_TELLTALE = /[\xC3-\xC5][\x80-\xBF]|\xE2[\x80\x82][\x80-\xBF]/;
const WORD = /[A-Za-z\x80-\xFF]+\d?/g;
const HIGH_BYTE = /[\x80-\xFF]/;

/** Latin-1, with one character for each byte. Under this name iconv leaves it to Node, which is many times as fast. */
const BYTEWISE = 'binary';
const bytesOf = (text: string) => Buffer.from(text, BYTEWISE);

function wideEncoding(head: Buffer): string | undefined {
  if (startsWith(head, 'fffe0000')) return 'utf-32le';
  if (startsWith(head, 'fffe')) return 'utf-16le';
  if (startsWith(head, 'feff')) return 'utf-16be';
  // Without a mark, UTF-16 shows as a zero in every other byte.
  const zerosAt = (parity: number) => head.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (even + odd <= head.length / 4) return undefined;
  if (odd > even * 4) return 'utf-16le';
  if (even > odd * 4) return 'utf-16be';
  throw unreadable('The file is not text. Levy reads CSV, TSV, XLSX and JSON Lines.');
}

function collectWords({ text, firstLine }: Lines, words: Map<string, Word>): void {
  for (const [index, content] of text.split(LINE_END).entries()) {
    for (const word of content.match(WORD) ?? []) {
      if (!HIGH_BYTE.test(word) || words.has(word)) continue;
      const readings = {
        'windows-1252': iconv.decode(bytesOf(word), 'windows-1252'),
        'windows-1250': iconv.decode(bytesOf(word), 'windows-1250'),
      };
      words.set(word, { line: firstLine + index, readings });
    }
  }
}

async function examine(file: Bytes, longestLine: number | undefined) {
  const words = new Map<string, Word>();
  let badLine: number | undefined;
  let utf8Line: number | undefined;
  for await (const lines of readLines(file, BYTEWISE, longestLine)) {
    const { text, firstLine } = lines;
    if (!HIGH_BYTE.test(text)) continue;
    const telltale = utf8Line === undefined ? text.search(UTF8_TELLTALE) : -1;
    if (telltale >= 0) utf8Line = lineAt(lines, telltale);
    if (isUtf8(bytesOf(text))) continue;
    badLine ??= firstLine + text.split(LINE_END).findIndex((line) => !isUtf8(bytesOf(line)));
    if (words.size < WORDS_JUDGED) collectWords(lines, words);
  }
  return { badLine, utf8Line, words: [...words.values()] };
}

/** From the whole file, since its first accent may be on its last line. A byte-order mark outranks `named`. */
export async function detectEncoding(file: Bytes, named?: string, longestLine?: number): Promise<string> {
  if (named !== undefined && (!iconv.encodingExists(named) || /^(base64|hex)$/i.test(named)))
    throw unreadable(`${quote(named)} is not an encoding such as "windows-1250".`);
  const head = (await headOf(file, SAMPLE_BYTES)).subarray(0, SAMPLE_BYTES);
  const wide = wideEncoding(head);
  if (wide) return wide;
  const claimsUtf8 = startsWith(head, 'efbbbf') || /^utf-?8$/i.test(named ?? '');
  if (named !== undefined && !claimsUtf8) return named;

  const { badLine, utf8Line, words } = await examine(file, longestLine);
  if (badLine === undefined) return 'utf-8';
  if (claimsUtf8) throw unreadable(`Line ${badLine} is not UTF-8 text. Retype its accented letters.`, badLine);
  if (utf8Line === undefined) return chooseCodePage(words);
  throw unreadable(
    `The file mixes encodings: line ${utf8Line} has UTF-8, and line ${badLine} has a byte that is not UTF-8. Retype its accented letters, or name the whole file's encoding, as in ${setting('encoding', 'windows-1250')}.`,
    badLine,
  );
}
