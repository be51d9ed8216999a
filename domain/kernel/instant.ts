import { z } from 'zod';
import { quote } from './errors.ts';

/** A moment in UTC to the millisecond, as `Date#toISOString` writes it. These compare and sort as text. */
export type Instant = string;

export const FIRST_YEAR = 1900;
export const LAST_YEAR = 9998;

const RFC_3339 =
  /^(\d{4})-(\d\d)-(\d\d)[Tt ]([01]\d|2[0-3]):([0-5]\d):([0-5]\d)(?:\.(\d{1,12}))?([Zz]|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/;

/** What most callers send, on a day that every month has. */
const PLAINLY_AN_INSTANT = /^20\d\d-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d\.\d{3}Z$/;

function isRealDay(year: number, month: number, day: number): boolean {
  if (year < FIRST_YEAR || year > LAST_YEAR || month < 1 || month > 12 || day < 1) return false;
  return day <= 28 || Date.UTC(year, month - 1, day) < Date.UTC(year, month, 1);
}

/** Places beyond the millisecond are cut, not rounded, so that an event never moves into the next period. */
export function readInstant(value: string): Instant | undefined {
  if (PLAINLY_AN_INSTANT.test(value)) return value;
  const parts = RFC_3339.exec(value);
  if (!parts) return undefined;
  const [, year, month, day, hour, minute, second, fraction = '', offset] = parts;
  if (!isRealDay(Number(year), Number(month), Number(day))) return undefined;
  const local = `${year}-${month}-${day}T${hour}:${minute}:${second}.${fraction.slice(0, 3).padEnd(3, '0')}`;
  if (offset === 'Z' || offset === 'z') return `${local}Z`;
  // An offset can carry a time out of the years allowed, and then it could not be read back.
  const utc = new Date(local + offset);
  return utc.getUTCFullYear() >= FIRST_YEAR && utc.getUTCFullYear() <= LAST_YEAR ? utc.toISOString() : undefined;
}

export function addMilliseconds(at: Instant, milliseconds: number): Instant {
  return new Date(Date.parse(at) + milliseconds).toISOString();
}

export const instant = z
  .string()
  .transform((value, context) => {
    const read = readInstant(value);
    if (read) return read;
    context.addIssue({
      code: 'custom',
      message: `${quote(value)} is not an RFC 3339 time such as "2026-03-15T12:00:00Z", in the years ${FIRST_YEAR} to ${LAST_YEAR}.`,
    });
    return z.NEVER;
  })
  .meta({ format: 'date-time' });

/** For answers, which are already instants. */
export const instantText = z.string().meta({ format: 'date-time' });
