import { WorkflowNotFoundError } from '@temporalio/client';
import { currentInstant } from '../activities/clock.ts';
import { abandonRun } from '../activities/runs/runs.ts';
import type { Problem } from '../domain/errors.ts';
import { addMilliseconds } from '../domain/kernel/instant.ts';
import { RUN_CANCELED, SEARCH_ATTRIBUTES, type WorkflowStart } from '../domain/runs/workflow.ts';
import type { Database } from '../store/database/database.ts';
import { ALL_TENANTS } from '../store/database/session.ts';
import { findRunsRunningSince } from '../store/runs/runs.ts';
import { send, type Temporal } from './relay.ts';

const LEAVE_ALONE_MS = 5000;
const UNKNOWN_ATTRIBUTE = /no mapping defined for search attribute (\w+)|search attribute (\w+) is not defined/;

function lacksOwnAttribute(refusal: string): boolean {
  const names = UNKNOWN_ATTRIBUTE.exec(refusal) ?? [];
  return SEARCH_ATTRIBUTES.some((name) => names.some((found) => found === name));
}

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

/** Starts a workflow that Temporal has lost. Answers why, if its run will never end by itself. */
async function reconcile(
  temporal: Temporal,
  start: WorkflowStart,
  prepareNamespace: () => Promise<void>,
): Promise<Problem | undefined> {
  const status = await statusOf(temporal, start.workflowId);
  if (['RUNNING', 'CONTINUED_AS_NEW', 'PAUSED'].includes(status)) return undefined;
  if (status === 'CANCELLED') return RUN_CANCELED;
  if (status !== 'LOST')
    return { code: 'run_failed', detail: `The workflow ended in Temporal as ${status.toLowerCase()}.` };
  const refusal = await send(temporal, { action: 'start', ...start });
  if (refusal === undefined) return undefined;
  if (!lacksOwnAttribute(refusal)) return { code: 'run_failed', detail: `Temporal refused the workflow: ${refusal}` };
  // A Temporal that lost the workflow may have lost its search attributes too. The run starts at a later turn.
  await prepareNamespace();
  return undefined;
}

/** A workflow that was terminated in the Temporal UI, or that Temporal lost, cannot tell its run so itself. */
export async function reconcileRuns(
  database: Database,
  temporal: Temporal,
  prepareNamespace: () => Promise<void>,
): Promise<void> {
  const since = addMilliseconds(currentInstant(), -LEAVE_ALONE_MS);
  for (const run of await findRunsRunningSince(database.session(ALL_TENANTS), since)) {
    const problem = await reconcile(temporal, run.start, prepareNamespace);
    if (problem) await database.transaction(run.tenantId, (tx) => abandonRun(tx, run.id, problem));
  }
}
