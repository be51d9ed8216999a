import type { Instant } from '../../domain/kernel/instant.ts';

let last = { milliseconds: 0, instant: '' };

/** Writing a date is slow, and requests that arrive together ask within one millisecond. */
export function currentInstant(): Instant {
  const milliseconds = Date.now();
  if (milliseconds !== last.milliseconds) last = { milliseconds, instant: new Date(milliseconds).toISOString() };
  return last.instant;
}
