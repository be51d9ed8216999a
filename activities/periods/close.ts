import type { Instant } from '../../domain/kernel/instant.ts';
import type { Period } from '../../domain/kernel/period.ts';
import { parsePeriod } from '../../domain/kernel/period.ts';
import type { PeriodView } from '../../domain/periods/period-status.ts';
import { viewPeriod } from '../../domain/periods/period-status.ts';
import type { Commit } from '../../domain/periods/period-workflow.ts';
import type { Progress } from '../../domain/runs/run.ts';
import type { WorkflowStart } from '../../domain/runs/workflow.ts';
import type { Transaction } from '../../store/database/session.ts';
import { advancePricingVersion } from '../../store/events/price-book.ts';
import { deleteLateActivity } from '../../store/periods/late-activity.ts';
import { markClosed } from '../../store/periods/month-closes.ts';
import { endRun, lockRun, updateProgress } from '../../store/runs/runs.ts';
import { loadTenant } from '../../store/tenants/tenants.ts';
import { billingRunPlan } from '../billing/request.ts';
import { registerRun, stillRunning } from '../runs/runs.ts';
import { queueWebhooks } from '../webhooks/queue-webhooks.ts';

/** The child's workflow, for the period's workflow to start. */
export async function registerCommit(
  tx: Transaction,
  runId: string,
  commit: Commit,
  progress: Progress,
): Promise<WorkflowStart> {
  stillRunning(await lockRun(tx, runId));
  await updateProgress(tx, runId, progress);
  return (await registerRun(tx, billingRunPlan({ ...commit, commit: true }))).start;
}

/** Fixes the month's report as the fees that exist now. */
async function closeMonth(tx: Transaction, runId: string, month: Period, now: Instant): Promise<void> {
  const { closedThrough } = await loadTenant(tx);
  // A close sees only to the months before it, so the notes are kept if a later one has closed first.
  if (closedThrough === month.end) await deleteLateActivity(tx, runId);
  await markClosed(tx, month.name, now, await advancePricingVersion(tx));
}

export async function finishPeriod(tx: Transaction, runId: string, name: string, now: Instant): Promise<void> {
  const run = await lockRun(tx, runId);
  if (run?.status === 'succeeded') return;
  stillRunning(run);
  const period = parsePeriod(name, (await loadTenant(tx)).timeZone);
  const isMonth = period.interval === 'monthly';
  if (isMonth) await closeMonth(tx, runId, period, now);
  const result: PeriodView = {
    ...viewPeriod(period, undefined),
    ...(isMonth && { status: 'closed', closedAt: now }),
    runId,
  };
  if (isMonth) await queueWebhooks(tx, 'period.closed', () => [result]);
  await endRun(tx, runId, { status: 'succeeded', result });
}
