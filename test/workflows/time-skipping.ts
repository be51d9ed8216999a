import { TestWorkflowEnvironment } from '@temporalio/testing';
import { DefaultLogger, Runtime, Worker } from '@temporalio/worker';
import { onTestFinished } from 'vitest';
import { createActivities } from '../../activities/index.ts';
import { makeChange } from '../../activities/parties/change.ts';
import { findTemporalBinary } from '../../cli/stack/temporal-binary.ts';
import { SEARCH_ATTRIBUTES } from '../../domain/kernel/runs/workflow.ts';
import { OWNER } from '../../domain/parties/tenants/api-key.ts';
import { openDatabase } from '../../store/kernel/database/database.ts';
import { migrate } from '../../store/migrations/migrate.ts';
import { interceptActivity } from '../../worker/activity-interceptor.ts';
import { relayOutbox } from '../../worker/relay.ts';
import { emptyDatabase } from '../store/support.ts';
import { BUNDLE } from './histories.ts';

const KEYWORD = 2;

/** A database, Temporal's time-skipping server and a worker of the test's own. The machine's clock is left alone. */
export async function startSkippingTime() {
  Runtime.install({ logger: new DefaultLogger('ERROR') });
  const database = await openDatabase(await emptyDatabase());
  await migrate(database);
  const path = await findTemporalBinary('time-skipping', { say: (line) => console.error(line) });
  const server = await TestWorkflowEnvironment.createTimeSkipping({
    server: { executable: { type: 'existing-path', path } },
  });
  await server.connection.operatorService.addSearchAttributes({
    namespace: 'default',
    searchAttributes: Object.fromEntries(SEARCH_ATTRIBUTES.map((name) => [name, KEYWORD])),
  });
  const temporal = { client: server.client, taskQueue: 'levy' };
  const activities = createActivities(database);
  const worker = await Worker.create({
    connection: server.nativeConnection,
    taskQueue: temporal.taskQueue,
    workflowBundle: BUNDLE,
    activities: {
      ...activities,
      // The worker's own relay runs on the machine's clock, and the server would skip weeks before it had.
      async scheduleNextPeriod(period) {
        await activities.scheduleNextPeriod(period);
        await relayOutbox(database, temporal);
      },
    },
    interceptors: { activity: [interceptActivity] },
  });
  const running = worker.run();
  onTestFinished(async () => {
    worker.shutdown();
    await running;
    await server.teardown();
    await database.close();
  });

  return {
    database,
    temporal,
    skipTo: async (at) => server.sleep(Date.parse(at) - (await server.currentTimeMs())),
    /** A change of configuration at the server's time. */
    async change(tenantId, work) {
      const now = new Date(await server.currentTimeMs()).toISOString();
      const result = await database.transaction(tenantId, (tx) =>
        makeChange(tx, OWNER, (change) => work(Object.assign(change, { now }))),
      );
      await relayOutbox(database, temporal);
      return result;
    },
  };
}
