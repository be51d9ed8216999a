import type { Run, RunView } from '../../../domain/kernel/runs/run.ts';
import type { Session } from '../../../store/kernel/database/session.ts';
import { loadRunResult } from '../../../store/kernel/runs/runs.ts';
import { registrationOf } from './kinds.ts';

/** What the request that began a run answers, once the run has succeeded. */
export async function resultOfRun(session: Session<string>, run: Run): Promise<object | undefined> {
  const result = await loadRunResult<object>(session, run.id);
  const { viewResult } = registrationOf(run.kind);
  return result && viewResult ? viewResult(session, result) : result;
}

export function viewRun(run: Run, temporalUrl: string | null): RunView {
  const { id, tenantId, kind, summary, status, progress, error, workflowId, createdAt, finishedAt } = run;
  const finished = {
    ...progress,
    step: 'Done',
    done: progress.total ?? progress.done,
    total: progress.total ?? progress.done,
  };
  return {
    id,
    tenantId,
    kind,
    summary,
    status,
    progress: status === 'succeeded' ? finished : progress,
    error: error ?? undefined,
    workflowId,
    temporalUrl,
    createdAt,
    finishedAt,
  };
}
