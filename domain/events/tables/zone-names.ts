import { simplify } from './header.ts';
import { ianaZone, type Zone, zoneNamed } from './time-zones.ts';

/** As Rails names them, and so Square and Shopify. It calls most others by their cities. */
const REGIONS = {
  'America/New_York': ['Eastern Time (US & Canada)', 'ET'],
  'America/Chicago': ['Central Time (US & Canada)', 'CT'],
  'America/Denver': ['Mountain Time (US & Canada)', 'MT'],
  'America/Los_Angeles': ['Pacific Time (US & Canada)', 'PT'],
  'America/Halifax': ['Atlantic Time (Canada)'],
  'America/Phoenix': ['Arizona'],
  'America/Juneau': ['Alaska'],
  'Pacific/Honolulu': ['Hawaii'],
};

let byName: ReadonlyMap<string, string> | undefined;

function ianaNames(): ReadonlyMap<string, string> {
  byName ??= new Map([
    ...Intl.supportedValuesOf('timeZone').map((zone) => [simplify(zone.replace(/.*\//, '')), zone] as const),
    ...Object.entries(REGIONS).flatMap(([zone, names]) => names.map((name) => [simplify(name), zone] as const)),
  ]);
  return byName;
}

/** As `zoneNamed`, and from a region or a city. Not for headers, where "Date (London)" may name an office. */
export function zoneWritten(name: string): Zone | undefined {
  const iana = ianaNames().get(simplify(name));
  return zoneNamed(name) ?? (iana === undefined ? undefined : ianaZone(iana));
}

/** Such as CST, which names several zones, or "W. Europe Standard Time". */
export const isUnknownZone = (name: string) => /\p{L}{2}/u.test(name) && zoneWritten(name) === undefined;
