import { z } from 'zod';
import type { DateOrder } from '../../events/tables/days.ts';
import { DECIMAL_QUESTION, type DecimalMark, readDigits, splitNumber } from '../../events/tables/numbers.ts';
import { createPoll } from '../../events/tables/poll.ts';
import { unreadable } from '../../events/tables/refusals.ts';
import { type Cell, type Row, textOf } from '../../events/tables/table.ts';
import { createTimeReader, DATE_QUESTION, uncertainDayOf } from '../../events/tables/times.ts';
import { findCurrency } from '../../kernel/currency.ts';
import { decimal, formatDecimal, shiftLeft } from '../../kernel/decimal.ts';
import { quote, toPointer } from '../../kernel/errors.ts';
import { type Rate, rateSchema } from './rate.ts';

export const notRates = () =>
  unreadable('This is not a file of exchange rates as the ECB (CSV or XML) or the NBP (CSV or JSON) publishes them.');

const CODE = /^[A-Z]{3}$/;
const UNITS_AND_CODE = /^1(0*) ?([A-Z]{3})$/;
const NO_RATE = /^(n\/a)?$/i;

const at = (line: number | undefined) => (line === undefined ? '' : ` on line ${line}`);

/** Neither bank groups thousands, so unless the file shows otherwise a comma is a decimal mark. */
function readRate(cell: Cell, zeros: number, line?: number, mark?: DecimalMark): string {
  const text = textOf(cell);
  const written = splitNumber(text);
  const isBare = written && !written.isNegative && written.units.length === 0;
  const typed = typeof cell === 'object' ? cell.number : undefined;
  const plain = typed ?? (isBare && readDigits(written.digits, mark ?? (text.includes(',') ? ',' : '.')));
  const rate = plain && formatDecimal(shiftLeft(decimal(plain), BigInt(zeros)));
  if (rate && rateSchema.shape.rate.safeParse(rate).success) return rate;
  throw unreadable(`${quote(text)}${at(line)} is not an exchange rate.`, line);
}

function createDayReader(dateOrder?: DateOrder) {
  const readTime = createTimeReader({ dateOrder, timeZone: 'UTC', settlesAbbreviations: false });
  return (text: string, line?: number): string => {
    const day = readTime(text)?.slice(0, 10);
    if (day) return day;
    throw unreadable(`${quote(text)}${at(line)} is not a day as the bank writes one. Use the file as published.`, line);
  };
}

const readPublishedDay = createDayReader();

export function ecbRate(day: string, code: string, rate: string, line: number): Rate {
  if (!CODE.test(code)) throw unreadable(`${quote(code)}${at(line)} is not a currency code.`, line);
  return { date: readPublishedDay(day, line), base: 'EUR', quote: code, rate: readRate(rate, 0, line) };
}

export const isRateHeader = (name: string) => /^(dat[ae]|(10* ?)?[a-z]{3})$/i.test(name);

interface RateColumns {
  readonly dayAt: number;
  /** `zeros` are those of the number of units that the column prices, as in 100HUF. */
  readonly pairs: readonly { index: number; zeros: number; base: string; quote: string }[];
}

/** The ECB heads its columns `Date, USD, JPY`, and the NBP `data;1USD;100HUF`. Undefined for any other table. */
export function findRateColumns(headers: readonly string[]): RateColumns | undefined {
  const names = headers.map((header) => header.toUpperCase());
  const inZloty = names.flatMap((name, index) => {
    const [, zeros = '', base] = UNITS_AND_CODE.exec(name) ?? [];
    return base ? { index, zeros: zeros.length, base, quote: 'PLN' } : [];
  });
  if (names.includes('DATA') && inZloty.length > 0) return { dayAt: names.indexOf('DATA'), pairs: inZloty };

  const perEuro = names.flatMap((name, index) =>
    CODE.test(name) ? { index, zeros: 0, base: 'EUR', quote: name } : [],
  );
  // A table of payments may have a date, a column of dollars, and others named Fee, Tax and Net.
  const currencies = perEuro.filter((pair) => findCurrency(pair.quote, {}));
  const isMostlyRates = perEuro.length * 2 >= names.filter(Boolean).length && currencies.length * 2 >= perEuro.length;
  const isEcb = names.includes('DATE') && names.includes('USD') && !names.includes('EUR') && isMostlyRates;
  return isEcb ? { dayAt: names.indexOf('DATE'), pairs: perEuro } : undefined;
}

/** A spreadsheet that saves the bank's file writes its days and numbers in the local way. */
function surveyRates(rows: readonly Row[], { dayAt, pairs }: RateColumns) {
  const [days, numbers] = [createPoll(DATE_QUESTION), createPoll(DECIMAL_QUESTION)];
  for (const { line, cells } of rows) {
    days.count(uncertainDayOf(textOf(cells[dayAt])) ?? '', line);
    for (const { index } of pairs) if (typeof cells[index] === 'string') numbers.count(cells[index], line);
  }
  const { choice: dateOrder, ambiguity } = days.verdict();
  if (ambiguity) throw unreadable(`${ambiguity.detail} Use the file as published.`);
  return { readDay: createDayReader(dateOrder), mark: numbers.verdict().choice };
}

export function readRateRows(columns: RateColumns, rows: readonly Row[]): Rate[] {
  const { dayAt, pairs } = columns;
  // The NBP's rows of names, codes and units have a caption in place of a day, or no number at all.
  const isCaption = ({ cells }: Row) =>
    /^(kod|nazwa|liczba) /i.test(textOf(cells[dayAt])) ||
    (!/\d/.test(textOf(cells[dayAt])) && pairs.every(({ index }) => !/^\d/.test(textOf(cells[index]))));
  const dated = rows.filter((row) => !isCaption(row));
  const { readDay, mark } = surveyRates(dated, columns);
  return dated.flatMap(({ line, cells, fault }) => {
    if (fault) throw unreadable(`Line ${line}: ${fault}`, line);
    const date = readDay(textOf(cells[dayAt]), line);
    return pairs.flatMap(({ index, zeros, base, quote }) => {
      const cell = cells[index] ?? '';
      return NO_RATE.test(textOf(cell)) ? [] : { date, base, quote, rate: readRate(cell, zeros, line, mark) };
    });
  });
}

const nbpTables = z.array(
  z.object({
    effectiveDate: z.string(),
    rates: z.array(z.object({ code: z.string().trim().toUpperCase().regex(CODE), mid: z.string() })),
  }),
);

/** `document` has every JSON number as the text that the file had. */
export function readNbpTables(document: unknown): Rate[] {
  const tables = nbpTables.safeParse(document);
  if (!tables.success) {
    const place = toPointer(tables.error.issues[0]?.path ?? []);
    throw unreadable(`The value at ${place} is missing, or not as in the NBP's tables A and B of average rates.`);
  }
  return tables.data.flatMap(({ effectiveDate, rates }) => {
    const date = readPublishedDay(effectiveDate);
    return rates.map(({ code, mid }) => ({ date, base: code, quote: 'PLN', rate: readRate(mid, 0) }));
  });
}
