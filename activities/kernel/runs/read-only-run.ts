import { cancellationSignal } from '@temporalio/activity';
import { present } from '../../../domain/kernel/errors.ts';
import type { Progress } from '../../../domain/kernel/runs/run.ts';
import type { RunRef } from '../../../domain/kernel/runs/workflow.ts';
import type { Database } from '../../../store/kernel/database/database.ts';
import type { Transaction } from '../../../store/kernel/database/session.ts';
import { findRun, loadRunResult, updateProgress } from '../../../store/kernel/runs/runs.ts';
import { stillRunning, succeedRun } from './runs.ts';

const REPORT_EVERY_MS = 250;

/** Says how far the work is, and throws if it should go no further. */
export type Report = (progress: Progress) => Promise<void>;

/**
 * For a run that only reads: all of it sees one snapshot, and its result is all that it leaves behind.
 * So an attempt that is cut off has nothing to undo, and the next one begins again.
 */
export async function readOnlyRun<Result extends object>(
  database: Database,
  { tenantId, runId }: RunRef,
  work: (snapshot: Transaction, report: Report) => Promise<Result>,
  abandoned = cancellationSignal(),
): Promise<Result> {
  // Outside the snapshot, which would neither show progress nor see a cancellation.
  const session = database.session(tenantId);
  let reportedAt = 0;
  const report: Report = async (progress) => {
    abandoned.throwIfAborted();
    if (Date.now() - reportedAt < REPORT_EVERY_MS) return;
    reportedAt = Date.now();
    stillRunning(await findRun(session, runId));
    await updateProgress(session, runId, progress);
  };
  const earlier = await loadRunResult<Result>(session, runId);
  if (earlier) return earlier;
  const result = await database.transaction(tenantId, (snapshot) => work(snapshot, report), 'repeatable read');
  await succeedRun(session, runId, result);
  return present(await loadRunResult<Result>(session, runId), `result of run ${runId}`);
}
