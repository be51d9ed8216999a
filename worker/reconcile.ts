import { WorkflowNotFoundError } from '@temporalio/client';
import { currentInstant } from '../activities/clock.ts';
import { abandonRun } from '../activities/runs/runs.ts';
import { addMilliseconds } from '../domain/kernel/instant.ts';
import { RUN_CANCELED } from '../domain/runs/workflow.ts';
import type { Database } from '../store/database/database.ts';
import { ALL_TENANTS } from '../store/database/session.ts';
import { findRunsRunningSince } from '../store/runs/runs.ts';
import { send, type Temporal } from './relay.ts';

const LEAVE_ALONE_MS = 5000;

async function statusOf({ client }: Temporal, workflowId: string): Promise<string> {
  try {
    const { status } = await client.withDeadline(Date.now() + 10_000, () =>
      client.workflow.getHandle(workflowId).describe(),
    );
    return status.name;
  } catch (error) {
    if (error instanceof WorkflowNotFoundError) return 'LOST';
    throw error;
  }
}

/** A workflow that was terminated in the Temporal UI, or that Temporal lost, cannot tell its run so itself. */
export async function reconcileRuns(database: Database, temporal: Temporal): Promise<void> {
  const since = addMilliseconds(currentInstant(), -LEAVE_ALONE_MS);
  for (const run of await findRunsRunningSince(database.session(ALL_TENANTS), since)) {
    const status = await statusOf(temporal, run.workflowId);
    if (status === 'LOST') await send(temporal, { action: 'start', ...run.start });
    if (['LOST', 'RUNNING', 'CONTINUED_AS_NEW', 'PAUSED'].includes(status)) continue;
    const ended = { code: 'run_failed', detail: `The workflow ended in Temporal as ${status.toLowerCase()}.` } as const;
    await database.transaction(run.tenantId, (tx) =>
      abandonRun(tx, run.id, status === 'CANCELLED' ? RUN_CANCELED : ended),
    );
  }
}
