import { z } from 'zod';
import { quote } from '../errors.ts';
import { decimal, formatDecimal, shiftLeft } from '../kernel/decimal.ts';
import { type Rate, rateSchema } from '../rates/rate.ts';
import { readDay } from './days.ts';
import { expandExponent } from './numbers.ts';
import { unreadable } from './refusals.ts';
import { type Row, textOf } from './table.ts';

export const notRates = () =>
  unreadable('This is not a file of exchange rates as the ECB (CSV or XML) or the NBP (CSV or JSON) publishes them.');

const CODE = /^[A-Z]{3}$/;
const UNITS_AND_CODE = /^1(0*) ?([A-Z]{3})$/;

const at = (line: number | undefined) => (line === undefined ? '' : ` on line ${line}`);

/** Neither bank groups thousands, so a comma is a decimal mark. */
function readRate(text: string, zeros: number, line?: number): string {
  const plain = expandExponent(text.replace(',', '.'));
  const rate = plain && formatDecimal(shiftLeft(decimal(plain), BigInt(zeros)));
  if (rate && rateSchema.shape.rate.safeParse(rate).success) return rate;
  throw unreadable(`${quote(text)}${at(line)} is not an exchange rate.`, line);
}

function readDate(text: string, line?: number): string {
  const date = readDay(text);
  if (date) return date;
  throw unreadable(`${quote(text)}${at(line)} is not a day as the bank writes one. Use the file as published.`, line);
}

export function ecbRate(day: string, code: string, rate: string, line: number): Rate {
  if (!CODE.test(code)) throw unreadable(`${quote(code)}${at(line)} is not a currency code.`, line);
  return { date: readDate(day, line), base: 'EUR', quote: code, rate: readRate(rate, 0, line) };
}

export const isRateHeader = (name: string) => /^dat[ae]$/i.test(name) || CODE.test(name) || UNITS_AND_CODE.test(name);

/** The ECB heads its columns `Date, USD, JPY`, and the NBP `data;1USD;100HUF`. */
export function publisherOf([first = '', ...others]: readonly string[]): 'ECB' | 'NBP' | undefined {
  const names = others.filter((name) => name !== '');
  if (/^date$/i.test(first) && names.includes('USD') && names.every((name) => CODE.test(name))) return 'ECB';
  return /^data$/i.test(first) && names.some((name) => UNITS_AND_CODE.test(name)) ? 'NBP' : undefined;
}

export function readRateRows(headers: readonly string[], rows: readonly Row[]): Rate[] {
  const publisher = publisherOf(headers);
  if (!publisher) throw notRates();
  const columns = headers.flatMap((header, index) => {
    if (publisher === 'ECB') return CODE.test(header) ? { index, zeros: 0, base: 'EUR', quote: header } : [];
    const [, zeros = '', base] = UNITS_AND_CODE.exec(header) ?? [];
    return base ? { index, zeros: zeros.length, base, quote: 'PLN' } : [];
  });
  // The NBP's rows of currency names and units have no date.
  const dated = rows.filter(({ cells }) => publisher === 'ECB' || /^\d/.test(textOf(cells[0])));
  return dated.flatMap(({ line, cells, fault }) => {
    if (fault) throw unreadable(`Line ${line}: ${fault}`, line);
    const date = readDate(textOf(cells[0]), line);
    return columns.flatMap(({ index, zeros, base, quote }) => {
      const text = textOf(cells[index]);
      return text === '' || text === 'N/A' ? [] : { date, base, quote, rate: readRate(text, zeros, line) };
    });
  });
}

const nbpTables = z.array(
  z.object({
    effectiveDate: z.string(),
    rates: z.array(z.object({ code: z.string().regex(CODE), mid: z.string() })),
  }),
);

/** `document` has every JSON number as the text that the file had. */
export function readNbpTables(document: unknown): Rate[] {
  const tables = nbpTables.safeParse(document);
  if (!tables.success) throw notRates();
  return tables.data.flatMap(({ effectiveDate, rates }) =>
    rates.map(({ code, mid }) => ({ date: readDate(effectiveDate), base: code, quote: 'PLN', rate: readRate(mid, 0) })),
  );
}
