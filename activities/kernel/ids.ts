import { randomUUID } from 'node:crypto';

const IDS_PER_MILLISECOND = 0x1000;

let milliseconds = 0;
let counter = 0;
let prefix = '';

/**
 * A version 7 UUID with a counter (RFC 9562, section 6.2). Ids sort by the time they were made, so they page in order
 * and append to their index. The `uuid` package asks the system for randomness each time, which costs as much as
 * pricing an event; Node's own has a pool.
 */
export function newId(): string {
  const now = Date.now();
  counter += 1;
  if (now > milliseconds || counter === IDS_PER_MILLISECOND) {
    milliseconds = Math.max(now, milliseconds + 1);
    counter = 0;
    const time = milliseconds.toString(16).padStart(12, '0');
    prefix = `${time.slice(0, 8)}-${time.slice(8)}-7`;
  }
  return prefix + counter.toString(16).padStart(3, '0') + randomUUID().slice(prefix.length + 3);
}
