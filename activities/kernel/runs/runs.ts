import { setTimeout as sleep } from 'node:timers/promises';
import { LevyError, notFound, type Problem, present } from '../../../domain/kernel/errors.ts';
import type { Run, RunKind, RunStatus } from '../../../domain/kernel/runs/run.ts';
import {
  asPlainText,
  RUN_CANCELED,
  type SearchAttributes,
  workflowIdOf,
} from '../../../domain/kernel/runs/workflow.ts';
import type { Session, Transaction } from '../../../store/kernel/database/session.ts';
import { enqueue } from '../../../store/kernel/runs/outbox.ts';
import { endRun, findRun, insertRun, lockRun, type StoredRun } from '../../../store/kernel/runs/runs.ts';
import { raiseAlerts } from '../../integrations/raise-alerts.ts';
import { queueWebhooks } from '../../integrations/webhooks/queue-webhooks.ts';
import { currentInstant } from '../clock.ts';
import { newId } from '../ids.ts';
import { registrationOf } from './kinds.ts';
import { viewRun } from './view-run.ts';

export interface RunPlan {
  readonly id?: string;
  readonly kind: RunKind;
  /** The middle of the workflow id. */
  readonly subject: readonly string[];
  /** In place of one that ends with the run's id. */
  readonly workflowId?: string | undefined;
  readonly summary: string;
  readonly searchAttributes?: SearchAttributes;
  readonly input?: object;
}

/** For a workflow that another starts, or that is running already. */
export async function registerRun(
  tx: Transaction,
  { id = newId(), kind, subject, summary, searchAttributes, input, ...plan }: RunPlan,
): Promise<StoredRun> {
  const { tenantId } = tx;
  const workflowId = plan.workflowId ?? workflowIdOf(tenantId, ...subject, id);
  const run: StoredRun = {
    tenantId,
    id,
    kind,
    summary,
    status: 'running',
    progress: { step: 'Waiting for a worker', done: 0, total: null, unit: 'steps' },
    error: null,
    workflowId,
    start: {
      workflowType: kind,
      workflowId,
      summary: asPlainText(summary),
      searchAttributes: { TenantId: tenantId, ...searchAttributes },
      input: { tenantId, runId: id, ...input },
    },
    createdAt: currentInstant(),
    finishedAt: null,
  };
  await insertRun(tx, run);
  return run;
}

/** The run and the command to start its workflow commit together, so a crash between the two loses nothing. */
export async function startRun(tx: Transaction, plan: RunPlan): Promise<Run> {
  const run = await registerRun(tx, plan);
  await enqueue(tx, { action: 'start', ...run.start });
  return run;
}

export async function loadRun(session: Session, id: string): Promise<Run> {
  const run = await findRun(session, id);
  if (!run) throw notFound('run', id);
  return run;
}

/** Stops work for a run that was cancelled, and an attempt that timed out and woke after the run had ended. */
export function stillRunning(run: Run | null): void {
  const { status, error } = present(run, 'run');
  if (status === 'running') return;
  throw error ? LevyError.from(error) : new LevyError('run_finished', 'The run has already succeeded.');
}

/** Harmless for a run that an earlier attempt has ended so. Throws for one that was cancelled or has failed. */
export async function succeedRun(session: Session<string>, id: string, result: object): Promise<void> {
  if (await endRun(session, id, { status: 'succeeded', result })) return;
  const run = await loadRun(session, id);
  if (run.status !== 'succeeded') stillRunning(run);
}

/** The run as it stands when it ends or the time is up. */
export async function waitForRun(session: Session, id: string, isTimeUp: () => boolean): Promise<Run> {
  const started = Date.now();
  for (;;) {
    const run = await loadRun(session, id);
    if (run.status !== 'running' || isTimeUp()) return run;
    await sleep(Math.min(20 + (Date.now() - started) / 20, 250));
  }
}

/** Takes effect in the database at once: whatever the workflow does before it hears, it can publish nothing. */
export async function cancelRun(tx: Transaction, id: string): Promise<Run> {
  const run = await lockRun(tx, id);
  if (!run) throw notFound('run', id);
  if (run.status === 'canceled') return run;
  if (run.status !== 'running') throw new LevyError('run_finished', `The run has already ${run.status}.`);
  await endRun(tx, id, { status: 'canceled', error: RUN_CANCELED });
  await enqueue(tx, { action: 'cancel', workflowId: run.workflowId });
  return loadRun(tx, id);
}

async function announceFailure(tx: Transaction, run: Run): Promise<void> {
  await queueWebhooks(tx, 'run.failed', () => [viewRun(run, null)]);
  const code = registrationOf(run.kind).failureAlert;
  if (code) await raiseAlerts(tx, [{ code, detail: `${run.summary} failed: ${run.error?.detail}`, accountId: null }]);
}

/** Ends a run that will not succeed and clears its work away. Returns its status: it may have succeeded after all. */
export async function abandonRun(tx: Transaction, id: string, error: Problem): Promise<RunStatus> {
  const run = present(await lockRun(tx, id), `run ${id}`);
  if (run.status === 'succeeded') return run.status;
  const status = error.code === 'run_canceled' ? 'canceled' : 'failed';
  const hasEnded = await endRun(tx, id, { status, error: { ...error, runId: id } });
  if (hasEnded && status === 'failed') await announceFailure(tx, await loadRun(tx, id));
  await registrationOf(run.kind).discard?.(tx, id);
  return run.status === 'running' ? status : run.status;
}
