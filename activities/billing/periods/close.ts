import type { PeriodView } from '../../../domain/billing/periods/period-status.ts';
import { viewPeriod } from '../../../domain/billing/periods/period-status.ts';
import type { Commit } from '../../../domain/billing/periods/period-workflow.ts';
import type { Instant } from '../../../domain/kernel/instant.ts';
import type { Period } from '../../../domain/kernel/period.ts';
import { parsePeriod } from '../../../domain/kernel/period.ts';
import type { Progress } from '../../../domain/kernel/runs/run.ts';
import type { RunRef, WorkflowStart } from '../../../domain/kernel/runs/workflow.ts';
import { deleteLateActivity } from '../../../store/billing/periods/late-activity.ts';
import { findMonthCloses, markClosed } from '../../../store/billing/periods/month-closes.ts';
import { takeCutOff } from '../../../store/kernel/database/cut-off.ts';
import type { Database } from '../../../store/kernel/database/database.ts';
import { lock } from '../../../store/kernel/database/locks.ts';
import type { Transaction } from '../../../store/kernel/database/session.ts';
import { endRun, lockRun, updateProgress } from '../../../store/kernel/runs/runs.ts';
import { loadTenant } from '../../../store/parties/tenants/tenants.ts';
import { queueWebhooks } from '../../integrations/webhooks/queue-webhooks.ts';
import { registerRun, stillRunning } from '../../kernel/runs/runs.ts';
import { billingRunPlan } from '../runs/request.ts';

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

/**
 * Fixes the month's report as the fees below the cut-off. Refuses if another month has closed at a later one meanwhile,
 * since that month's report would then gain this one's late fees.
 */
async function closeMonth(
  tx: Transaction,
  runId: string,
  month: Period,
  now: Instant,
  cutOff: number,
): Promise<boolean> {
  await lock(tx, 'closing');
  if ((await findMonthCloses(tx)).some(({ closedVersion }) => (closedVersion ?? 0) > cutOff)) return false;
  const { closedThrough } = await loadTenant(tx);
  // A close sees only to the months before it, so the notes are kept if a later one has closed first.
  if (closedThrough === month.end) await deleteLateActivity(tx, runId);
  await markClosed(tx, month.name, now, cutOff);
  return true;
}

/** `cutOff` is for a month. Answers false if it needs a newer one. */
async function finish(
  tx: Transaction,
  runId: string,
  period: Period,
  now: Instant,
  cutOff: number | undefined,
): Promise<boolean> {
  const run = await lockRun(tx, runId);
  if (run?.status === 'succeeded') return true;
  stillRunning(run);
  const isMonth = cutOff !== undefined;
  if (isMonth && !(await closeMonth(tx, runId, period, now, cutOff))) return false;
  const result: PeriodView = {
    ...viewPeriod(period, undefined),
    ...(isMonth && { status: 'closed', closedAt: now }),
    runId,
  };
  if (isMonth) await queueWebhooks(tx, 'period.closed', () => [result]);
  await endRun(tx, runId, { status: 'succeeded', result });
  return true;
}

export async function finishPeriod(
  database: Database,
  { tenantId, runId }: RunRef,
  name: string,
  now: Instant,
): Promise<void> {
  const period = parsePeriod(name, (await loadTenant(database.session(tenantId))).timeZone);
  for (let isDone = false; !isDone; ) {
    const cutOff = period.interval === 'monthly' ? await takeCutOff(database, tenantId) : undefined;
    isDone = await database.transaction(tenantId, (tx) => finish(tx, runId, period, now, cutOff));
  }
}
