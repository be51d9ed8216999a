import { grouped } from '../../kernel/words.ts';
import type { Reading } from './import.ts';

const FORMATS = { csv: 'CSV', xlsx: 'XLSX', jsonl: 'JSON Lines' };
const DELIMITERS: Readonly<Record<string, string>> = { ',': 'commas', ';': 'semicolons', '\t': 'tabs', '|': 'bars' };
const ORDERS = { dmy: 'day first', mdy: 'month first', ymd: 'year first' };

/** How a file was read, as the command line and the console say it. */
export function describeReading(reading: Reading): [subject: string, words: string][] {
  const { format, compression, encoding, delimiter, sheet, headerLine, dateOrder, decimal, timeZone } = reading;
  const file = [
    FORMATS[format] + (compression ? ` in ${compression}` : ''),
    sheet && `sheet "${sheet}"`,
    encoding,
    delimiter && `separated by ${DELIMITERS[delimiter] ?? `"${delimiter}"`}`,
    headerLine > 0 && `header on line ${headerLine}`,
  ];
  const facts: [string, string][] = [
    ['File', file.filter(Boolean).join(', ')],
    ['Times', `${dateOrder ? `${ORDERS[dateOrder]}, ` : ''}in ${timeZone} unless they name a zone`],
  ];
  return decimal ? [...facts, ['Numbers', `with a decimal ${decimal === '.' ? 'point' : 'comma'}`]] : facts;
}

export function describeColumn({ field, property }: Reading['columns'][number]): string {
  return field ?? (property ? `property ${property}` : 'left out');
}

export function describeUnlinked(count: number): string {
  const subject =
    count === 1 ? '1 refund, chargeback or reversal has' : `${grouped(count)} refunds, chargebacks and reversals have`;
  return `${subject} no original in Levy. Each is settled all the same, but is not held to a payment's amount.`;
}
