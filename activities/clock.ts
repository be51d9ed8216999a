import type { Instant } from '../domain/kernel/instant.ts';

export function currentInstant(): Instant {
  return new Date().toISOString();
}
