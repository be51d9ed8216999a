import type { BillingRequest, CalculateRequest } from '../../../domain/billing/runs/selection.ts';
import { LevyError } from '../../../domain/kernel/errors.ts';
import { parsePeriod } from '../../../domain/kernel/period.ts';
import type { Run } from '../../../domain/kernel/runs/run.ts';
import type { Tenant } from '../../../domain/parties/tenants/tenant.ts';
import type { Transaction } from '../../../store/kernel/database/session.ts';
import { currentInstant } from '../../kernel/clock.ts';
import type { RunPlan } from '../../kernel/runs/runs.ts';
import { startRun } from '../../kernel/runs/runs.ts';

export function billingRunPlan(request: BillingRequest): RunPlan {
  return {
    kind: 'calculateBilling',
    subject: ['billing', request.period],
    summary: `${request.commit ? 'Commit' : 'Preview'} billing for ${request.period}`,
    searchAttributes: { Period: request.period },
    input: { request },
  };
}

export function requestBilling(tx: Transaction, tenant: Tenant, request: CalculateRequest): Promise<Run> {
  const period = parsePeriod(request.period, tenant.timeZone);
  if (request.commit && currentInstant() < period.end) {
    throw new LevyError(
      'period_open',
      `${period.name} ends at ${period.end}. Until then, calculate it without commit.`,
    );
  }
  return startRun(tx, billingRunPlan(request));
}
