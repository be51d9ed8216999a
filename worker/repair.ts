import { WorkflowNotFoundError } from '@temporalio/client';
import { currentInstant } from '../activities/kernel/clock.ts';
import { abandonRun } from '../activities/kernel/runs/runs.ts';
import { periodWorkflow } from '../domain/billing/periods/period-workflow.ts';
import { cycleWorkflow } from '../domain/billing/recurrent/cycles.ts';
import type { Problem } from '../domain/kernel/errors.ts';
import { addMilliseconds, type Instant } from '../domain/kernel/instant.ts';
import { RUN_CANCELED, SEARCH_ATTRIBUTES, type WorkflowStart } from '../domain/kernel/runs/workflow.ts';
import { findScheduledPeriods } from '../store/billing/periods/scheduled-periods.ts';
import { findCycles } from '../store/billing/recurrent/assignments.ts';
import type { Database } from '../store/kernel/database/database.ts';
import { ALL_TENANTS } from '../store/kernel/database/session.ts';
import { findRunsRunningSince } from '../store/kernel/runs/runs.ts';
import { send, startUnlessRunning, type Temporal } from './relay.ts';

const LEAVE_ALONE_MS = 5000;
/** Longer than a healthy workflow takes to notice that its time has come. */
const OVERDUE_AFTER_MS = 30_000;
const WAKE_EVERY_MS = 15_000;
const REVIVE_EVERY_MS = 300_000;
const DEADLINE_MS = 10_000;
const UNKNOWN_ATTRIBUTE = /no mapping defined for search attribute (\w+)|search attribute (\w+) is not defined/;

function lacksOwnAttribute(refusal: string): boolean {
  const names = UNKNOWN_ATTRIBUTE.exec(refusal) ?? [];
  return SEARCH_ATTRIBUTES.some((name) => names.some((found) => found === name));
}

async function statusOf({ client }: Temporal, workflowId: string): Promise<string> {
  try {
    const { status } = await client.withDeadline(Date.now() + DEADLINE_MS, () =>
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

async function findWaiting(database: Database, dueBefore?: Instant): Promise<WorkflowStart[]> {
  const session = database.session(ALL_TENANTS);
  const cycles = await findCycles(session, dueBefore);
  const periods = await findScheduledPeriods(session, dueBefore);
  return [
    ...cycles.map(({ tenantId, interval }) => cycleWorkflow(tenantId, interval)),
    ...periods.map(({ tenantId, period }) => periodWorkflow(tenantId, period)),
  ];
}

/**
 * The one task that brings Temporal back in line with the database, which is the truth. Each pass reconciles the runs.
 * Less often it wakes the cycles and periods that are overdue, and starts those that were terminated or lost.
 */
export function createRepairer(database: Database, temporal: Temporal, prepareNamespace: () => Promise<void>) {
  const { client } = temporal;
  let knownNamespace: unknown;
  let [wakeAt, reviveAt] = [0, 0];

  async function repairWaiting(): Promise<void> {
    const { namespaceInfo } = await client.withDeadline(Date.now() + DEADLINE_MS, () =>
      client.workflowService.describeNamespace({ namespace: client.options.namespace }),
    );
    // A namespace that was made anew has lost every workflow, and the search attributes.
    if (knownNamespace && knownNamespace !== namespaceInfo?.id) {
      await prepareNamespace();
      reviveAt = 0;
    }
    knownNamespace = namespaceInfo?.id;
    if (Date.now() >= wakeAt) {
      for (const start of await findWaiting(database, addMilliseconds(currentInstant(), -OVERDUE_AFTER_MS)))
        await send(temporal, { action: 'wake', ...start });
      wakeAt = Date.now() + WAKE_EVERY_MS;
    }
    if (Date.now() >= reviveAt) {
      for (const start of await findWaiting(database)) await startUnlessRunning(temporal, start);
      reviveAt = Date.now() + REVIVE_EVERY_MS;
    }
  }

  // A failure of one half does not keep the other from its turn.
  return () => repairWaiting().finally(() => reconcileRuns(database, temporal, prepareNamespace));
}
