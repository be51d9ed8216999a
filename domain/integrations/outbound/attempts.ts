import { z } from 'zod';
import { instantText } from '../../kernel/instant.ts';

export const attemptSchema = z
  .object({
    at: instantText,
    durationMs: z.int(),
    status: z.int().nullable().describe('The HTTP status. Null if none came.'),
    detail: z.string().describe('The start of the answer, or why there was none.'),
  })
  .meta({ id: 'Attempt' });
export type Attempt = z.infer<typeof attemptSchema>;

export function isSuccess(status: number | null): boolean {
  return status !== null && status >= 200 && status < 300;
}

/** Pauses up to a fifth less, so that what failed together does not come back together. `chance` is from 0 to 1. */
export function withJitter<Verdict extends { readonly status: string; readonly pauseSeconds?: number }>(
  verdict: Verdict,
  chance: number,
): Verdict {
  const { pauseSeconds } = verdict;
  return pauseSeconds === undefined ? verdict : { ...verdict, pauseSeconds: pauseSeconds * (1 - chance / 5) };
}
