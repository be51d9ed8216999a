import type { Period } from '../../kernel/period.ts';
import type { WorkflowStart } from '../../kernel/runs/workflow.ts';
import type { CollectorTerms } from './collector.ts';

/** What `runCollector` is given beside its run. */
export interface CollectorJob {
  readonly collectorId: string;
  readonly kind: CollectorTerms['kind'];
  readonly period: Period;
  readonly accountId?: string | undefined;
  /** Nobody waits for it, so it can outlast a longer outage. */
  readonly isUnattended?: boolean;
}

/** A run that a month needs before it can close. */
export interface DueCollector {
  readonly collectorId: string;
  readonly start: WorkflowStart;
}
