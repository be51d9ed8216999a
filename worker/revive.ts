import { currentInstant } from '../activities/clock.ts';
import type { Instant } from '../domain/kernel/instant.ts';
import { addMilliseconds } from '../domain/kernel/instant.ts';
import { periodWorkflow } from '../domain/periods/period-workflow.ts';
import { cycleWorkflow } from '../domain/recurrent/cycles.ts';
import type { WorkflowStart } from '../domain/runs/workflow.ts';
import type { Database } from '../store/database/database.ts';
import { ALL_TENANTS } from '../store/database/session.ts';
import { findScheduledPeriods } from '../store/periods/scheduled-periods.ts';
import { findCycles } from '../store/recurrent/assignments.ts';
import type { Temporal } from './relay.ts';
import { send, startUnlessRunning } from './relay.ts';

/** Longer than a healthy workflow takes to notice that its time has come. */
const OVERDUE_AFTER_MS = 30_000;
const REVIVE_EVERY_MS = 300_000;
const DEADLINE_MS = 10_000;

async function findWaiting(database: Database, dueBefore?: Instant): Promise<WorkflowStart[]> {
  const session = database.session(ALL_TENANTS);
  const cycles = await findCycles(session, dueBefore);
  const periods = await findScheduledPeriods(session, dueBefore);
  return [
    ...cycles.map(({ tenantId, interval }) => cycleWorkflow(tenantId, interval)),
    ...periods.map(({ tenantId, period }) => periodWorkflow(tenantId, period)),
  ];
}

/** The database is the truth: work that is overdue there is done, whatever became of its signal or its timer. */
export async function wakeOverdue(database: Database, temporal: Temporal): Promise<void> {
  for (const start of await findWaiting(database, addMilliseconds(currentInstant(), -OVERDUE_AFTER_MS))) {
    await send(temporal, { action: 'wake', ...start });
  }
}

/**
 * A task that starts again the cycles and periods that were terminated, or that Temporal has lost. It is cheap to run
 * often: it looks at them all only now and then, and whenever the namespace is another than it was.
 */
export function createReviver(
  database: Database,
  temporal: Temporal,
  prepareNamespace: () => Promise<void>,
): () => Promise<void> {
  const { client } = temporal;
  let last: { namespaceId: unknown; at: number } | undefined;
  return async () => {
    const { namespaceInfo } = await client.withDeadline(Date.now() + DEADLINE_MS, () =>
      client.workflowService.describeNamespace({ namespace: client.options.namespace }),
    );
    const namespaceId = namespaceInfo?.id;
    if (last && last.namespaceId !== namespaceId) await prepareNamespace();
    else if (last && Date.now() - last.at < REVIVE_EVERY_MS) return;
    for (const start of await findWaiting(database)) await startUnlessRunning(temporal, start);
    last = { namespaceId, at: Date.now() };
  };
}
