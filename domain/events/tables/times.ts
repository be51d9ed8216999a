import { type Instant, readInstant } from '../../kernel/instant.ts';
import { DATE_ORDERS, type DateOrder, readDay } from './days.ts';
import type { Question } from './poll.ts';
import { remembering } from './remembering.ts';
import { ianaZone, type Zone } from './time-zones.ts';
import { isUnknownZone, zoneWritten } from './zone-names.ts';

const DAY_MS = 86_400_000;
const UNIX_EPOCH_SERIAL = 25_569;
const LONGEST_TIME = 80;

const CLOCK =
  /(?:T|,? (?:at )?)(\d\d?)(?::(\d\d)(?::(\d\d)(?:[.,](\d+))?)?|(?= ?[ap]\.?m))(?: ?([ap])\.?m\.?(?![a-z]))? ?(\S*)$/i;
const COMPACT = /^((?:19|20)\d{6})T?(\d\d)(\d\d)(\d\d)?(Z|[+-]\d{4})?$/;
const UNIX = /^([1-4]\d{9})(?:[.,](\d+)|(\d{3}|\d{6}|\d{9}))?$/;
/** The years 1982 to 2091. Other numbers are more likely something else. */
const SERIAL = /^[3-6]\d{4}(?:[.,]\d+)?$/;

interface WrittenTime {
  readonly day: string;
  readonly millisecondOfDay: number;
  readonly zone: string;
}

/** Places beyond the millisecond are cut, not rounded, so that an event never moves into the next period. */
const milliseconds = (fraction: string) => Number(fraction.slice(0, 3).padEnd(3, '0'));

function splitTime(written: string): WrittenTime | undefined {
  if (written.length > LONGEST_TIME) return undefined;
  const text = written.replace(/\s+/g, ' ').replace(COMPACT, (_, day, hour, minute, second = '00', zone = '') => {
    return `${day} ${hour}:${minute}:${second}${zone}`;
  });
  const clock = CLOCK.exec(text);
  if (!clock) return { day: text, millisecondOfDay: 0, zone: '' };
  const [, hours, minute = '0', second = '0', fraction = '', half, zone = ''] = clock;
  if (Number(hours) > (half ? 12 : 23) || Number(minute) > 59 || Number(second) > 59) return undefined;
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hours);
  const seconds = (hour * 60 + Number(minute)) * 60 + Number(second);
  return { day: text.slice(0, clock.index), millisecondOfDay: seconds * 1000 + milliseconds(fraction), zone };
}

/** A spreadsheet's count of days as a wall clock's time, to the nearest multiple of `stepMs`. */
export function fromSerial(serial: number, stepMs: number): number {
  return Math.round(((serial - UNIX_EPOCH_SERIAL) * DAY_MS) / stepMs) * stepMs;
}

export interface TimeRules {
  readonly dateOrder: DateOrder | undefined;
  /** For times that name no zone. */
  readonly timeZone: string;
  /** Whether `timeZone` also says what a zone means that is not known, or is one of several as CST is. */
  readonly settlesAbbreviations: boolean;
}

export function createTimeReader({ dateOrder, timeZone, settlesAbbreviations }: TimeRules) {
  const local = ianaZone(timeZone);
  const midnightOf = remembering((day) => Date.parse(readDay(day, dateOrder) ?? ''));
  const zoneOf = remembering((name): Zone | undefined =>
    name === '' || (settlesAbbreviations && isUnknownZone(name)) ? local : zoneWritten(name),
  );

  function toEpoch(text: string, zoneBeside: string): number | undefined {
    const unix = UNIX.exec(text);
    if (unix) return Number(unix[1]) * 1000 + milliseconds(unix[2] ?? unix[3] ?? '');
    if (SERIAL.test(text)) return zoneOf(zoneBeside)?.(fromSerial(Number(text.replace(',', '.')), 1000));
    const time = splitTime(text);
    if (!time) return undefined;
    const wallClock = midnightOf(time.day) + time.millisecondOfDay;
    return Number.isNaN(wallClock) ? undefined : zoneOf(time.zone || zoneBeside)?.(wallClock);
  }

  /** `zoneBeside` is what another column, or the header, says of the zone. */
  return (text: string, zoneBeside = ''): Instant | undefined => {
    const asTheApiTakesIt = readInstant(text);
    if (asTheApiTakesIt) return asTheApiTakesIt;
    const epoch = toEpoch(text, zoneBeside);
    return epoch === undefined ? undefined : new Date(epoch).toISOString();
  };
}

/** What a time has after its clock. */
export const zoneIn = (text: string) => splitTime(text)?.zone ?? '';

/** The day of a time that may be read in more than one order. */
export function uncertainDayOf(text: string): string | undefined {
  return /^\d\d?[-/.] ?\d/.test(text) ? splitTime(text)?.day : undefined;
}

export function looksLikeTime(text: string): boolean {
  const day = splitTime(text)?.day ?? '';
  return /\D/.test(day) && DATE_ORDERS.some((order) => readDay(day, order));
}

/** Such as `23:30` or `4:30 PM`, without a day. */
export function isClockTime(text: string): boolean {
  return splitTime(` ${text}`)?.day === '';
}

/** Whether a text gives the time of day as well. A program that has only the day may write midnight after it. */
export function clockIn(text: string): 'none' | 'midnight' | 'own' {
  if (UNIX.test(text)) return 'own';
  const time = splitTime(text);
  if (time?.millisecondOfDay) return 'own';
  return time && text.includes(':') ? 'midnight' : 'none';
}

/** A day and a clock time from two cells, as one text. Undefined if the day has another time of its own. */
export function joinClock(date: string, clock: string): string | undefined {
  const time = date.includes(':') ? splitTime(date) : undefined;
  if (!time) return `${date} ${clock}`;
  const given = splitTime(` ${clock}`);
  if (given?.day !== '') return undefined;
  if (time.millisecondOfDay === 0) return `${time.day} ${clock} ${given.zone ? '' : time.zone}`.trim();
  return Math.abs(time.millisecondOfDay - given.millisecondOfDay) < 60_000 ? date : undefined;
}

export const DATE_QUESTION: Question<DateOrder> = { option: 'dateOrder', choices: DATE_ORDERS, read: readDay };
