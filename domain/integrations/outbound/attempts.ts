import { z } from 'zod';
import { instantText } from '../../kernel/instant.ts';

export const attemptSchema = z
  .object({
    at: instantText,
    durationMs: z.int(),
    status: z.int().nullable().describe('The HTTP status. Null if none came.'),
    detail: z.string().describe('The start of the answer, or why there was none.'),
    retryAfterSeconds: z.int().optional().describe('The pause that its `Retry-After` asked for, up to an hour.'),
  })
  .meta({ id: 'Attempt' });
export type Attempt = z.infer<typeof attemptSchema>;

export function isSuccess(status: number | null): boolean {
  return status !== null && status >= 200 && status < 300;
}

/**
 * Pauses up to a fifth less, so that what failed together does not come back together, but never less than the answer
 * asked for. `chance` is from 0 to 1.
 */
export function withJitter<Verdict extends { readonly status: string; readonly pauseSeconds?: number }>(
  verdict: Verdict,
  chance: number,
  retryAfterSeconds = 0,
): Verdict {
  const { pauseSeconds } = verdict;
  if (pauseSeconds === undefined) return verdict;
  return { ...verdict, pauseSeconds: Math.max(pauseSeconds * (1 - chance / 5), retryAfterSeconds) };
}

/** So that a wrong header cannot hold money back for days. */
const LONGEST_RETRY_AFTER_SECONDS = 3600;

/** `Retry-After` is a number of seconds or an HTTP date. */
export function readRetryAfter(header: string, nowMs: number): number | undefined {
  const date = / GMT$/.test(header) ? Date.parse(header) : Number.NaN;
  const seconds = /^\d+$/.test(header) ? Number(header) : Math.ceil((date - nowMs) / 1000);
  return seconds > 0 ? Math.min(seconds, LONGEST_RETRY_AFTER_SECONDS) : undefined;
}
