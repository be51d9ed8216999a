/** Longer than a healthy workflow takes to notice that its time has come. */
const OVERDUE_AFTER_MS = 30_000;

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

/** Starts again the cycles and periods that were terminated, or that Temporal has lost. */
export async function reviveWaiting(database: Database, temporal: Temporal): Promise<void> {
  for (const start of await findWaiting(database)) await startUnlessRunning(temporal, start);
}
