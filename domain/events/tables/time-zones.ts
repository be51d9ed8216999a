import { Temporal } from 'temporal-polyfill';
import { timeZoneName } from '../../kernel/period.ts';

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;

/** Hours ahead of UTC. CST, IST and AST are left out: each names several zones. */
const ABBREVIATIONS = new Map(
  (
    [
      [-10, 'HST'],
      [-9, 'AKST HDT'],
      [-8, 'PST AKDT'],
      [-7, 'PDT MST'],
      [-6, 'MDT'],
      [-5, 'EST CDT COT PET'],
      [-4, 'EDT CLT'],
      [-3.5, 'NST'],
      [-3, 'BRT ADT ART CLST'],
      [-2.5, 'NDT'],
      [-2, 'BRST'],
      [0, 'Z UTC GMT WET'],
      [1, 'CET MEZ BST WEST WAT'],
      [2, 'CEST MESZ EET SAST CAT'],
      [3, 'EEST MSK EAT IDT TRT'],
      [5, 'PKT'],
      [5.75, 'NPT'],
      [7, 'ICT WIB'],
      [8, 'HKT SGT AWST MYT PHT WITA'],
      [9, 'JST KST WIT'],
      [9.5, 'ACST'],
      [10, 'AEST'],
      [10.5, 'ACDT'],
      [11, 'AEDT'],
      [12, 'NZST'],
      [13, 'NZDT'],
    ] as const
  ).flatMap(([hours, names]) => names.split(' ').map((name) => [name, hours * HOUR] as const)),
);

/** Turns a wall clock's time, given in milliseconds as if it were UTC, into the real moment. */
export type Zone = (wallClock: number) => number;

function fixedOffset(zone: string): number | undefined {
  const [, sign, hours, minutes = '0'] = /^(?:UTC|GMT)?([+-])([01]?\d)(?::?([0-5]\d))?$/i.exec(zone) ?? [];
  if (sign === undefined) return ABBREVIATIONS.get(zone.toUpperCase());
  return (sign === '-' ? -1 : 1) * (Number(hours) * HOUR + Number(minutes) * MINUTE);
}

/** An hour that the clocks repeat is read as its first passing, and one that they skip as the hour after. */
export function ianaZone(name: string): Zone {
  const known = new Map<number, number>();
  function offsetAt(wallClock: number): number {
    let offset = known.get(wallClock);
    if (offset === undefined) {
      const local = Temporal.Instant.fromEpochMilliseconds(wallClock).toZonedDateTimeISO('UTC').toPlainDateTime();
      offset = wallClock - local.toZonedDateTime(name).epochMilliseconds;
      known.set(wallClock, offset);
    }
    return offset;
  }
  const startOf = (wallClock: number, step: number) => Math.floor(wallClock / step) * step;
  // The calendar library is slow, so it is asked once a day, and by the quarter hour on days when the clocks change.
  return (wallClock) => {
    const midnight = startOf(wallClock, DAY);
    const offset = offsetAt(midnight);
    return wallClock - (offset === offsetAt(midnight + DAY) ? offset : offsetAt(startOf(wallClock, 15 * MINUTE)));
  };
}

/** From an offset, an abbreviation or an IANA name. */
export function zoneNamed(name: string): Zone | undefined {
  const offset = fixedOffset(name);
  if (offset !== undefined) return (wallClock) => wallClock - offset;
  return name.includes('/') && timeZoneName.safeParse(name).success ? ianaZone(name) : undefined;
}
