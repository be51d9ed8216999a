import { hash } from 'node:crypto';
import type { Event } from '../../../domain/events/event.ts';
import { simplify } from '../../../domain/events/tables/header.ts';
import { remembering } from '../../../domain/events/tables/remembering.ts';
import type { Scalar } from '../../../domain/kernel/fields.ts';
import { OWN_FIELDS, PLAIN_NUMBER } from '../../../domain/kernel/filter.ts';

const CONTENT = OWN_FIELDS.filter((field) => field !== 'id').sort();

/** A spreadsheet saves 0.50 as 0.5, and true as TRUE. */
function plainValue(value: Scalar): string {
  const text = String(value);
  if (text.endsWith('0') && text.includes('.') && PLAIN_NUMBER.test(text)) return text.replace(/\.?0+$/, '');
  return text.length <= 5 && /^(?:true|false)$/i.test(text) ? text.toLowerCase() : text;
}

/** What the row means and not how it is written, so that the same file saved another way gives the same ids. */
function contentOf(event: Event, plainName: (name: string) => string): string {
  return JSON.stringify([
    event.timeDefaulted ? null : event.occurredAt,
    CONTENT.flatMap((field) => (event[field] === null ? [] : [field, event[field]])),
    Object.entries(event.properties)
      .map(([name, value]) => `${plainName(name)}\0${plainValue(value)}`)
      .sort(),
    event.details,
  ]);
}

/**
 * Gives each event of a file an id from its content and its count among identical ones. The counts are in typed
 * arrays: a Map would take several times the memory, and ends at 16 million keys.
 */
export function createContentIds(rows: number): (event: Event) => string {
  const slots = Math.ceil(rows * 1.5) + 1;
  const keys = new BigUint64Array(slots);
  const counts = new Uint32Array(slots);
  // A property's spelling follows the tenant's filters, which may change between two imports.
  const plainName = remembering((name) => simplify(name) || name);
  return (event) => {
    const digest = hash('sha256', contentOf(event, plainName)).slice(0, 24);
    const key = BigInt(`0x${digest.slice(0, 16)}`);
    let slot = Number.parseInt(digest.slice(16), 16) % slots;
    while (counts[slot] !== 0 && keys[slot] !== key) slot = (slot + 1) % slots;
    const count = (counts[slot] ?? 0) + 1;
    keys[slot] = key;
    counts[slot] = count;
    return `row-${digest}-${count}`;
  };
}
