import { isUtf8 } from 'node:buffer';
import { parse } from 'lossless-json';
import { unreadable } from '../domain/events/tables/refusals.ts';
import type { Row } from '../domain/events/tables/table.ts';
import { LevyError } from '../domain/kernel/errors.ts';
import { LIMITS } from '../domain/kernel/limits.ts';
import { checkPerEuro } from '../domain/prices/rates/euro-base.ts';
import type { Rate } from '../domain/prices/rates/rate.ts';
import {
  ecbRate,
  findRateColumns,
  isRateHeader,
  notRates,
  readNbpTables,
  readRateRows,
} from '../domain/prices/rates/rate-table.ts';
import { type Bytes, wholeOf } from './bytes.ts';
import { detectEncoding } from './encoding.ts';
import { openTable } from './table.ts';
import { decode, firstCharacters } from './text.ts';
import { unpack } from './unpack.ts';
import { readXml } from './xml.ts';

/** Only dates, codes and numbers are read, so the code page of the currencies' names does not matter. */
const ANY_CODE_PAGE = 'latin1';

type Reader = () => Promise<Rate[]>;

async function readEcbXml(file: Bytes, encoding: string): Promise<Rate[]> {
  const rates: Rate[] = [];
  let day = '';
  function open(name: string, { time, currency, rate = '' }: Record<string, string | undefined>, line: number): void {
    if (name !== 'Cube') return;
    day = time ?? day;
    if (currency !== undefined && rate !== 'N/A') rates.push(ecbRate(day, currency, rate, line));
  }
  await readXml(file, { open }, encoding);
  return rates;
}

async function readNbpJson(file: Bytes, encoding: string): Promise<Rate[]> {
  let text = '';
  for await (const piece of decode(file, encoding)) text += piece;
  let document: unknown;
  try {
    document = parse(text, null, (digits) => digits);
  } catch (error) {
    throw unreadable(
      `The JSON in the file is damaged or cut short (${error instanceof Error ? error.message : error}).`,
    );
  }
  return readNbpTables(document);
}

async function tableReader(file: Bytes, encoding?: string): Promise<Reader | undefined> {
  const table = await openTable(file, { knows: isRateHeader, encoding });
  const columns = findRateColumns(table.layout.headers);
  if (!columns) return undefined;
  return async () => {
    const batches: Row[][] = [];
    for await (const batch of table.rows()) batches.push(batch);
    const rates = readRateRows(columns, batches.flat());
    checkPerEuro(table.layout.headers, rates);
    return rates;
  };
}

/** Looks only at how the file begins. */
async function findReader(bytes: Uint8Array): Promise<Reader | undefined> {
  const unpacked = await unpack(() => [bytes]);
  if (!('content' in unpacked)) return tableReader(() => [bytes]);
  const whole = await wholeOf(unpacked.content, LIMITS.rateFileBytes, 'A file of rates');
  const file = () => [whole];
  const encoding = await detectEncoding(file, isUtf8(whole) ? 'utf-8' : ANY_CODE_PAGE, whole.length);
  const start = await firstCharacters(file, encoding);
  if (start.startsWith('<')) return start.includes('eurofxref') ? () => readEcbXml(file, encoding) : undefined;
  if (start.startsWith('[')) return start.includes('"effectiveDate"') ? () => readNbpJson(file, encoding) : undefined;
  return tableReader(file, encoding);
}

export async function isRateFile(bytes: Uint8Array): Promise<boolean> {
  try {
    return (await findReader(bytes)) !== undefined;
  } catch (error) {
    if (error instanceof LevyError) return false;
    throw error;
  }
}

/** Every rate in a file of the ECB's or the NBP's, whether or not Levy knows its currency. */
export async function readRateFile(bytes: Uint8Array): Promise<Rate[]> {
  const read = await findReader(bytes);
  if (!read) throw notRates();
  return read();
}
