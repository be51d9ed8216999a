import type { Instant } from '../../kernel/instant.ts';
import type { WorkflowStart } from '../../kernel/runs/workflow.ts';
import { workflowIdOf } from '../../kernel/runs/workflow.ts';

export interface PeriodRef {
  readonly tenantId: string;
  readonly period: string;
}

export interface PeriodTiming {
  readonly endsAt: Instant;
  /** The end plus the grace time. */
  readonly dueAt: Instant;
}

export interface Commit {
  readonly period: string;
  /** For a closed period, which takes no package that it was not billed with. */
  readonly billedOnly: boolean;
}

/** What is left to do for a period that has ended. */
export interface ClosePlan {
  readonly commits: readonly Commit[];
  readonly topUpMonths: readonly string[];
}

/** As `acme/period/2026-03`. */
export function periodWorkflow(tenantId: string, period: string): WorkflowStart {
  return {
    workflowType: 'billingPeriod',
    workflowId: workflowIdOf(tenantId, 'period', period),
    summary: `Bill ${period} when it has ended`,
    searchAttributes: { TenantId: tenantId, Period: period },
    input: { tenantId, period },
  };
}
