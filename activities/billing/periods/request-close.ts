import { parseMonth } from '../../../domain/billing/periods/period-status.ts';
import { periodWorkflow } from '../../../domain/billing/periods/period-workflow.ts';
import { LevyError } from '../../../domain/kernel/errors.ts';
import type { Period } from '../../../domain/kernel/period.ts';
import { parsePeriod } from '../../../domain/kernel/period.ts';
import type { Run } from '../../../domain/kernel/runs/run.ts';
import type { Tenant } from '../../../domain/parties/tenants/tenant.ts';
import { findMonthClose, saveCloseAttempt } from '../../../store/billing/periods/month-closes.ts';
import { deleteScheduledPeriod } from '../../../store/billing/periods/scheduled-periods.ts';
import { lock } from '../../../store/kernel/database/locks.ts';
import type { Transaction } from '../../../store/kernel/database/session.ts';
import { findRunningRunOf } from '../../../store/kernel/runs/runs.ts';
import { loadTenant } from '../../../store/parties/tenants/tenants.ts';
import { currentInstant } from '../../kernel/clock.ts';
import type { RunPlan } from '../../kernel/runs/runs.ts';
import { loadRun, registerRun, startRun } from '../../kernel/runs/runs.ts';
import { isBilled } from './plan-close.ts';

function periodRunPlan(period: Period): RunPlan {
  return {
    kind: 'billingPeriod',
    subject: ['period', period.name],
    summary: `${period.interval === 'monthly' ? 'Close' : 'Bill'} ${period.name}`,
    searchAttributes: { Period: period.name },
    input: { period: period.name },
  };
}

/** The run that has closed the month, or is closing it. */
async function findStandingClose(tx: Transaction, month: Period): Promise<string | undefined> {
  await lock(tx, `close:${month.name}`);
  const close = await findMonthClose(tx, month.name);
  return close?.runStatus === 'running' || close?.runStatus === 'succeeded' ? close.runId : undefined;
}

/** A second request joins the first, so closing twice changes nothing. */
export async function requestClose(tx: Transaction, { timeZone }: Tenant, name: string): Promise<Run> {
  const month = parseMonth(name, timeZone);
  if (currentInstant() < month.end)
    throw new LevyError('period_open', `${month.name} ends at ${month.end}, and cannot close before.`);
  const standing = await findStandingClose(tx, month);
  if (standing) return loadRun(tx, standing);
  const run = await startRun(tx, periodRunPlan(month));
  await saveCloseAttempt(tx, month, run.id);
  return run;
}

/**
 * Makes a run of a period's waiting workflow, whose time has come. Answers null where there is nothing for it to do,
 * because no package bills the period, or someone has asked for the close already.
 */
export async function beginPeriodRun(tx: Transaction, name: string): Promise<string | null> {
  await lock(tx, 'configuration');
  const period = parsePeriod(name, (await loadTenant(tx)).timeZone);
  const { workflowId } = periodWorkflow(tx.tenantId, name);
  await deleteScheduledPeriod(tx, name);
  const own = await findRunningRunOf(tx, workflowId);
  if (own) return own.id;
  const isMonth = period.interval === 'monthly';
  if (isMonth ? await findStandingClose(tx, period) : !(await isBilled(tx, period))) return null;
  const { id } = await registerRun(tx, { ...periodRunPlan(period), workflowId });
  if (isMonth) await saveCloseAttempt(tx, period, id);
  return id;
}
