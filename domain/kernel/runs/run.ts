import { z } from 'zod';
import type { Problem } from '../errors.ts';
import { type Instant, instantText } from '../instant.ts';
import { pageRequest } from '../paging.ts';

/** Each kind is the name of the workflow that does it. The compiler asks for its registration and its page. */
export const RUN_KINDS = [
  'backtest',
  'verifyPeriod',
  'calculateBilling',
  'importEvents',
  'billingPeriod',
  'settleAccounts',
  'runCollector',
] as const;
const STATUSES = ['running', 'succeeded', 'failed', 'canceled'] as const;

export type RunKind = (typeof RUN_KINDS)[number];
export type RunStatus = (typeof STATUSES)[number];

const progressSchema = z.object({
  step: z.string(),
  done: z.number(),
  total: z.number().nullable(),
  unit: z.string(),
});

export type Progress = z.infer<typeof progressSchema>;

export interface Run {
  tenantId: string;
  id: string;
  kind: RunKind;
  summary: string;
  status: RunStatus;
  progress: Progress;
  error: Problem | null;
  workflowId: string;
  createdAt: Instant;
  finishedAt: Instant | null;
}

export const runSchema = z
  .object({
    id: z.string(),
    tenantId: z.string(),
    kind: z.enum(RUN_KINDS),
    summary: z.string(),
    status: z.enum(STATUSES),
    progress: progressSchema,
    result: z.unknown().optional().describe('What the request that began the run answers. Not in lists.'),
    error: z.looseObject({ code: z.string(), detail: z.string() }).optional(),
    workflowId: z.string(),
    temporalUrl: z.string().nullable(),
    createdAt: instantText,
    finishedAt: instantText.nullable(),
  })
  .meta({ id: 'Run' });

export type RunView = z.infer<typeof runSchema>;

export const runQuery = pageRequest.extend({ kind: z.enum(RUN_KINDS).optional(), status: z.enum(STATUSES).optional() });

export type RunQuery = z.output<typeof runQuery>;
