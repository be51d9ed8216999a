import { hash } from 'node:crypto';
import type { Event } from '../../../domain/events/event.ts';
import { plainName, plainProperties } from '../../../domain/events/plain-properties.ts';
import { remembering } from '../../../domain/events/tables/remembering.ts';
import { OWN_FIELDS } from '../../../domain/kernel/filter.ts';

const CONTENT = OWN_FIELDS.filter((field) => field !== 'id').sort();

/** What the row means and not how it is written, so that the same file saved another way gives the same ids. */
function contentOf(event: Event, nameOf: (name: string) => string): string {
  return JSON.stringify([
    event.timeDefaulted ? null : event.occurredAt,
    CONTENT.flatMap((field) => (event[field] === null ? [] : [field, event[field]])),
    plainProperties(event.properties, nameOf),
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
  const nameOf = remembering(plainName);
  return (event) => {
    const digest = hash('sha256', contentOf(event, nameOf)).slice(0, 24);
    const key = BigInt(`0x${digest.slice(0, 16)}`);
    let slot = Number.parseInt(digest.slice(16), 16) % slots;
    while (counts[slot] !== 0 && keys[slot] !== key) slot = (slot + 1) % slots;
    const count = (counts[slot] ?? 0) + 1;
    keys[slot] = key;
    counts[slot] = count;
    return `row-${digest}-${count}`;
  };
}
