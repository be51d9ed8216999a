import { pipeline } from 'node:stream';
import { CsvError, type Options, parse } from 'csv-parse';
import { LevyError } from '../../domain/errors.ts';
import type { Row } from '../../domain/imports/columns.ts';
import { LIMITS } from '../../domain/limits.ts';

async function* decodeUtf8(content: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  const decoder = new TextDecoder('utf-8');
  let line = 1;
  for await (const bytes of content) {
    const text = decoder.decode(bytes, { stream: true });
    const bad = text.indexOf('\uFFFD');
    line += countLineEnds(bad < 0 ? text : text.slice(0, bad));
    if (bad >= 0)
      throw new LevyError('unreadable_file', `Line ${line} is not UTF-8 text. Save the file as "CSV UTF-8".`, { line });
    yield text;
  }
  yield decoder.decode();
}

function countLineEnds(text: string): number {
  return text.match(/\r\n|\n|\r/g)?.length ?? 0;
}

function unreadable(error: CsvError, line: number): LevyError {
  const cause =
    error.code === 'CSV_MAX_RECORD_SIZE'
      ? `is longer than ${LIMITS.csvRowBytes} bytes, or opens a quote that is never closed`
      : 'has a quote that is misplaced or never closed';
  return new LevyError('unreadable_file', `The row on line ${line} ${cause}.`, { line });
}

/** The rows that are not blank, each with the line that it starts on. */
export async function* readCsv(content: AsyncIterable<Uint8Array>): AsyncGenerator<Row> {
  let nextLine = 1;
  const options: Options<Row, string[]> = {
    relax_column_count: true,
    record_delimiter: ['\r\n', '\n', '\r'],
    max_record_size: LIMITS.csvRowBytes,
    on_record(cells) {
      const line = nextLine;
      nextLine += cells.reduce((lines, cell) => lines + countLineEnds(cell), 1);
      return cells.some((cell) => cell.trim() !== '') ? { line, cells } : null;
    },
  };
  try {
    yield* pipeline(decodeUtf8(content), parse(options as unknown as Options), () => {});
  } catch (error) {
    throw error instanceof CsvError ? unreadable(error, nextLine) : error;
  }
}
