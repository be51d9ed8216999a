import { finished } from 'node:stream/promises';
import { CsvError, Parser } from 'csv-parse';
import { byLikeness, findHeader } from '../domain/events/tables/header.ts';
import { tooLarge, unreadable } from '../domain/events/tables/refusals.ts';
import { type Layout, type Row, textOf, toCell, toRow } from '../domain/events/tables/table.ts';
import { groupBy } from '../domain/kernel/collections.ts';
import { LevyError } from '../domain/kernel/errors.ts';
import { LIMITS } from '../domain/kernel/limits.ts';
import type { Bytes } from './bytes.ts';
import { countLineEnds, LINE_END, type Lines, readText } from './text.ts';

const DELIMITERS = [',', ';', '\t', '|'];
const SAMPLE_CHARS = 1024 * 1024;

const strayQuote = (line: number) =>
  unreadable(`The row on line ${line} has a quote that is misplaced or never closed.`, line);

function restate(error: unknown, line: number): unknown {
  if (!(error instanceof CsvError)) return error;
  if (error.code !== 'CSV_MAX_RECORD_SIZE') return strayQuote(line);
  return tooLarge(`The row on line ${line} is longer than ${LIMITS.csvRowBytes} bytes, or never closes a quote.`);
}

/** The parser keeps the quotes of `"a" ,`. Its own `rtrim` would drop them, but fail the file for `"Big" shop`. */
function withoutPaddedQuotes(raw: string): string {
  if (raw[0] === '"') return /^"(.*)"\s+$/s.exec(raw)?.[1] ?? raw;
  // Between tabs it leaves the space before a cell too, and so never sees the quotes.
  return raw[0] === ' ' ? (/^ +"(.*)" *$/.exec(raw)?.[1]?.replaceAll('""', '"') ?? raw) : raw;
}

/** Until a file's first quote, each line is a row and each delimiter ends a cell. Splitting is far faster than parsing. */
function splitRows({ text, firstLine }: Lines, delimiter: string): Row[] {
  return text
    .split(text.includes('\r') ? LINE_END : '\n')
    .map((written, index) => toRow(firstLine + index, written.split(delimiter).map(toCell)))
    .filter((row) => row !== undefined);
}

/** The rows that are not blank, a batch for each piece of text. Rows before a fault come out before it is thrown. */
async function* parseRows(pieces: AsyncIterable<Lines> | Iterable<Lines>, delimiter: string): AsyncGenerator<Row[]> {
  const parser = new Parser({
    delimiter,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    relax_quotes: true,
    ltrim: delimiter !== '\t',
    max_record_size: LIMITS.csvRowBytes,
  });
  const ended = finished(parser, { readable: false }).catch((error: unknown) => error);
  let line = 1;

  function takeRows(): Row[] {
    const rows: Row[] = [];
    for (let cells: string[] | null = parser.read(); cells; cells = parser.read()) {
      const start = line;
      line += 1;
      for (const cell of cells) {
        if (!cell.includes('\n') && !cell.includes('\r')) continue;
        // The parser forgives a stray quote, and would then take the rows up to the next one for a single cell.
        if (cell[0] === '"' && cell.includes(delimiter)) throw strayQuote(start);
        line += countLineEnds(cell);
      }
      const row = toRow(
        start,
        cells.map((raw) => toCell(withoutPaddedQuotes(raw))),
      );
      if (row) rows.push(row);
    }
    return rows;
  }

  let hasQuotes = false;
  for await (const lines of pieces) {
    const { text, firstLine } = lines;
    if (!hasQuotes) {
      hasQuotes = text.includes('"');
      line = firstLine;
    }
    if (!hasQuotes) {
      yield splitRows(lines, delimiter);
      continue;
    }
    parser.write(text);
    yield takeRows();
    if (parser.errored) throw restate(parser.errored, line);
  }
  parser.end();
  const failure = await ended;
  yield takeRows();
  if (failure) throw restate(failure, line);
}

export function readCsv(file: Bytes, encoding: string, delimiter: string): AsyncGenerator<Row[]> {
  return parseRows(readText(file, encoding), delimiter);
}

async function trial(sample: readonly Lines[], delimiter: string) {
  const rows: Row[] = [];
  try {
    for await (const batch of parseRows(sample, delimiter)) for (const row of batch) rows.push(row);
  } catch (error) {
    // The delimiter may be the wrong one, or the sample may end inside a cell.
    if (!(error instanceof LevyError)) throw error;
    return { rows, error };
  }
  return { rows };
}

/** The delimiter is the one under which a row looks most like the header, unless Excel's `sep=` line names it. */
export async function inspectCsv(file: Bytes, encoding: string, knows: (name: string) => boolean): Promise<Layout> {
  const sample: Lines[] = [];
  let chars = 0;
  for await (const lines of readText(file, encoding)) {
    sample.push(lines);
    chars += lines.text.length;
    if (lines.firstLine > LIMITS.rowsAboveHeader || chars > SAMPLE_CHARS) break;
  }
  const declared = /^"?sep=([^"\r\n])/i.exec(sample[0]?.text ?? '')?.[1];
  const candidates = [];
  let failure: LevyError | undefined;
  for (const delimiter of declared ? [declared] : DELIMITERS) {
    const { rows, error } = await trial(sample, delimiter);
    const header = findHeader(rows.slice(declared ? 1 : 0, LIMITS.rowsAboveHeader + 1), knows);
    if (header) candidates.push({ ...header, delimiter, rows });
    failure ??= error;
  }
  const [best] = candidates.sort(byLikeness);
  if (failure && !best?.known) throw failure;
  if (!best) throw unreadable('The file is empty.');
  const body = best.rows.filter(({ line }) => line > best.row.line);
  const [usual] = [...groupBy(body, ({ cells }) => cells.length)].sort(([, a], [, b]) => b.length - a.length);
  return {
    format: 'csv',
    encoding,
    delimiter: best.delimiter,
    headerLine: best.row.line,
    headers: best.row.cells.map(textOf),
    usualWidth: usual?.[0],
  };
}
