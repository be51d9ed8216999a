import { type Instant, readInstant } from '../../kernel/instant.ts';
import { monthNamed } from './month-names.ts';

export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

const YEAR_FIRST = /^(\d{4})(?:[-/.](\d\d?)[-/.](\d\d?)|(\d\d)(\d\d))$/;
const YEAR_UNCERTAIN = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)\.?$/;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i;
const DAY_THEN_NAME = /^(\d\d?)(?:st|nd|rd|th)?[-/. ]*(?:de |of )?(\p{L}{3,12})[-/., ]*(?:de )?(\d{4}|\d\d)$/u;
const NAME_THEN_DAY = /^(\p{L}{3,12})[-/. ]+(\d\d?)(?:st|nd|rd|th)?[-/, ]+(\d{4}|\d\d)$/u;
const YEAR_THEN_NAME = /^(\d{4})[-/ ](\p{L}{3,12})[-/ ](\d\d?)$/u;

function toDay(year = '', month = '', day = ''): string | undefined {
  const century = year.length > 2 ? '' : Number(year) < 70 ? '20' : '19';
  const text = `${century}${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  return readInstant(`${text}T00:00:00Z`) && text;
}

function readNamedDay(text: string): string | undefined {
  const withName = (year?: string, name = '', day?: string) => toDay(year, monthNamed(name)?.toString(), day);
  const dayFirst = DAY_THEN_NAME.exec(text);
  if (dayFirst) return withName(dayFirst[3], dayFirst[2], dayFirst[1]);
  const nameFirst = NAME_THEN_DAY.exec(text);
  if (nameFirst) return withName(nameFirst[3], nameFirst[1], nameFirst[2]);
  const [, year, name, day] = YEAR_THEN_NAME.exec(text) ?? [];
  return withName(year, name, day);
}

/** As `2026-03-02`. The order matters only to a day such as 02/03/2026, which is not read without one. */
export function readDay(text: string, order?: DateOrder): string | undefined {
  const iso = YEAR_FIRST.exec(text);
  if (iso) return toDay(iso[1], iso[2] ?? iso[4], iso[3] ?? iso[5]);
  const [, first, separator, second, last = ''] = YEAR_UNCERTAIN.exec(text) ?? [];
  if (first === undefined) return readNamedDay(text.replace(WEEKDAY, ''));
  if (order === 'dmy') return toDay(last, second, first);
  if (order === 'mdy') return toDay(last, first, second);
  return order === 'ymd' && last.length === 2 && separator !== '.' ? toDay(first, second, last) : undefined;
}

const RECENT_YEARS = 10;

/** Whether a day, or an instant, is from the years that a file to be billed is likely to cover. */
export function isRecent(day: string, now: Instant): boolean {
  const age = Number(now.slice(0, 4)) - Number(day.slice(0, 4));
  return age >= -1 && age <= RECENT_YEARS;
}
