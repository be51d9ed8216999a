import { invalidField } from './errors.ts';
import type { Instant } from './instant.ts';

export function checkEndsAfterStart(
  start: Instant | undefined,
  end: Instant | null | undefined,
  endField: string,
): void {
  if (start && end && end <= start) throw invalidField([endField], `Must be after the start, ${start}.`);
}
