import { fileURLToPath } from 'node:url';
import {
  DefaultLogger,
  makeTelemetryFilterString,
  NativeConnection,
  type NativeConnectionOptions,
  Runtime,
  Worker,
} from '@temporalio/worker';
import type { Logger } from 'pino';
import { createActivities } from '../activities/index.ts';
import type { Database } from '../store/database/database.ts';
import { listenForCommands } from '../store/runs/outbox.ts';
import { interceptActivity } from './activity-interceptor.ts';
import { reconcileRuns } from './reconcile.ts';
import { relayOutbox, type Temporal } from './relay.ts';
import { repeat } from './repeat.ts';

/** Each activity holds one connection at most; the relay and the reconciliation hold the other two. */
const ACTIVITY_SLOTS = 8;
export const WORKER_POOL_SIZE = ACTIVITY_SLOTS + 2;

export interface WorkerOptions {
  readonly database: Database;
  readonly temporal: Temporal;
  readonly connection: NativeConnectionOptions;
  readonly logger: Logger;
}

export interface RunningWorker {
  /** Rejects if the worker dies. */
  readonly ended: Promise<void>;
  stop(): Promise<void>;
}

/** Once for each process. Levy handles the signals itself, so that things stop in order. */
export function installRuntime(logger: Logger): void {
  Runtime.install({
    shutdownSignals: [],
    logger: new DefaultLogger('WARN', ({ level, message, meta = {} }) => {
      // A refusal, such as a package that names an unknown account, is on its run and is no fault of the worker's.
      const isRefusal = message === 'Workflow failed' || meta.error?.nonRetryable === true;
      logger[isRefusal ? 'debug' : level === 'ERROR' ? 'error' : 'warn'](
        { workflowId: meta.workflowId, err: meta.error },
        message,
      );
    }),
    telemetryOptions: {
      logging: { filter: makeTelemetryFilterString({ core: 'ERROR', other: 'ERROR' }), forward: {} },
    },
  });
}

export async function startWorker({ database, temporal, connection, logger }: WorkerOptions): Promise<RunningWorker> {
  const nativeConnection = await NativeConnection.connect(connection);
  const worker = await Worker.create({
    connection: nativeConnection,
    namespace: temporal.client.options.namespace,
    taskQueue: temporal.taskQueue,
    workflowBundle: { codePath: fileURLToPath(new URL('./workflow-bundle.js', import.meta.url)) },
    activities: createActivities(database),
    interceptors: { activity: [interceptActivity] },
    maxConcurrentActivityTaskExecutions: ACTIVITY_SLOTS,
    // The default cache let a worker grow to 1 GB.
    maxCachedWorkflows: 100,
    // After a crash, a workflow's next task waits this long for the worker that had it cached.
    stickyQueueScheduleToStartTimeout: '2 seconds',
    shutdownGraceTime: '3 seconds',
    shutdownForceTime: '8 seconds',
  });

  const stopping = new AbortController();
  const options = { stop: stopping.signal, logger };
  const relay = repeat('Relaying the outbox', 1000, () => relayOutbox(database, temporal), options);
  const chores = [
    relay,
    repeat('Listening for the outbox', 1000, () => listenForCommands(database, relay.wake, stopping.signal), options),
    repeat('Reconciling runs', 5000, () => reconcileRuns(database, temporal), options),
  ];
  const ended = worker.run();

  return {
    ended,
    async stop() {
      stopping.abort();
      if (worker.getState() === 'RUNNING') worker.shutdown();
      // An activity that outlasts the grace time is cut off, and carries on from its last commit on another worker.
      await Promise.allSettled([ended, ...chores.map((chore) => chore.stopped)]);
      await nativeConnection.close().catch(() => {});
    },
  };
}
