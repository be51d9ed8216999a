import { z } from 'zod';
import type { Problem } from '../../kernel/errors.ts';
import { invalidField, quote } from '../../kernel/errors.ts';
import type { Instant } from '../../kernel/instant.ts';
import { instantText } from '../../kernel/instant.ts';
import type { Period } from '../../kernel/period.ts';
import { parsePeriod } from '../../kernel/period.ts';
import type { RunStatus } from '../../kernel/runs/run.ts';

export const periodSchema = z
  .object({
    period: z.string(),
    start: instantText,
    end: instantText,
    status: z.enum(['open', 'closing', 'closed', 'failed']),
    closedAt: instantText.nullable(),
    runId: z.string().nullable().describe('Of the latest attempt to close it.'),
    error: z.looseObject({ code: z.string(), detail: z.string() }).optional().describe('Why that attempt failed.'),
  })
  .meta({ id: 'Period' });
export type PeriodView = z.infer<typeof periodSchema>;

/** A month whose close has begun. */
export interface MonthClose {
  readonly period: string;
  readonly startsAt: Instant;
  readonly endsAt: Instant;
  readonly runId: string;
  readonly runStatus: RunStatus;
  readonly error: Problem | null;
  readonly closedAt: Instant | null;
  /** Fees below this pricing version were there when the month closed. */
  readonly closedVersion: number | null;
}

const STATUS_AFTER = { running: 'closing', succeeded: 'closed', failed: 'failed', canceled: 'open' } as const;

export function viewPeriod({ name, start, end }: Period, close: MonthClose | undefined): PeriodView {
  return {
    period: name,
    start,
    end,
    status: close ? STATUS_AFTER[close.runStatus] : 'open',
    closedAt: close?.closedAt ?? null,
    runId: close?.runId ?? null,
    error: close?.runStatus === 'failed' && close.error ? close.error : undefined,
  };
}

export function parseMonth(name: string, timeZone: string): Period {
  const period = parsePeriod(name, timeZone);
  if (period.interval === 'monthly') return period;
  throw invalidField(
    ['period'],
    `Only months close and have reports, and ${quote(name)} is not one. Use a month such as 2026-03.`,
    'invalid_period',
  );
}
