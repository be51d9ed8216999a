import { setMaxListeners } from 'node:events';
import { fileURLToPath } from 'node:url';
import {
  DefaultLogger,
  makeTelemetryFilterString,
  NativeConnection,
  type NativeConnectionOptions,
  Runtime,
  type WorkerOptions as TemporalWorkerOptions,
  Worker,
} from '@temporalio/worker';
import type { Logger } from 'pino';
import { createActivities, createOutboundActivities } from '../activities/index.ts';
import { startDueCollectors } from '../activities/integrations/collectors/start-collector.ts';
import type { AllowList } from '../activities/integrations/outbound/addresses.ts';
import { createOutbound } from '../activities/integrations/outbound/client.ts';
import type { Metrics } from '../activities/kernel/metrics.ts';
import { reportMisstatements } from '../activities/payouts/settlements/report-misstatements.ts';
import { outboundQueueOf } from '../domain/integrations/outbound/outlets.ts';
import type { Database } from '../store/kernel/database/database.ts';
import { listenForCommands } from '../store/kernel/runs/outbox.ts';
import { interceptActivity } from './activity-interceptor.ts';
import { observeActivities } from './observe-activities.ts';
import { prune } from './prune.ts';
import { relayOutbox, type Temporal } from './relay.ts';
import { createRepairer } from './repair.ts';
import { type Repeating, repeat } from './repeat.ts';
import { snapshotBalances } from './snapshot-balances.ts';
import { startBatches } from './start-batches.ts';
import { WORKFLOW_OPTIONS } from './workflow-options.ts';

const ACTIVITY_SLOTS = 8;
/** These mostly wait for third parties, and hold no connection while they do. */
const OUTBOUND_SLOTS = 500;
/** Each ordinary activity holds one connection at most. The outbound ones and the chores share the rest. */
export const WORKER_POOL_SIZE = ACTIVITY_SLOTS + 6;

export interface WorkerOptions {
  readonly database: Database;
  readonly temporal: Temporal;
  readonly connection: NativeConnectionOptions;
  readonly outboundAllow: AllowList;
  /** For a namespace that was made anew, and so lacks Levy's search attributes. */
  readonly prepareNamespace: () => Promise<void>;
  readonly logger: Logger;
  readonly metrics: Metrics;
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
      // The worker for outbound calls has no workflows by design.
      const isExpected = isRefusal || message.startsWith('No workflows registered');
      logger[isExpected ? 'debug' : level === 'ERROR' ? 'error' : 'warn'](
        { workflowId: meta.workflowId, err: meta.error },
        message,
      );
    }),
    telemetryOptions: {
      logging: { filter: makeTelemetryFilterString({ core: 'ERROR', other: 'ERROR' }), forward: {} },
    },
  });
}

function startChores({ database, temporal, prepareNamespace, logger }: WorkerOptions, stop: AbortSignal): Repeating[] {
  const options = { stop, logger };
  const relay = repeat('Relaying the outbox', 1000, () => relayOutbox(database, temporal), options);
  return [
    relay,
    repeat('Listening for the outbox', 1000, () => listenForCommands(database, relay.wake, stop), options),
    repeat('Starting batches of fees and webhooks', 250, () => startBatches(database, temporal), options),
    repeat('Repairing lost workflows', 5000, createRepairer(database, temporal, prepareNamespace), options),
    repeat('Starting collectors', 1000, () => startDueCollectors(database), options),
    repeat('Reporting misstatements', 10_000, () => reportMisstatements(database), options),
    repeat('Snapshotting balances', 200, () => snapshotBalances(database, stop), options),
    repeat('Pruning', 3_600_000, () => prune(database, stop), options),
  ];
}

export async function startWorker(options: WorkerOptions): Promise<RunningWorker> {
  const { database, temporal, connection, outboundAllow, logger, metrics } = options;
  const stopping = new AbortController();
  // Every chore and every outbound call listens for it.
  setMaxListeners(0, stopping.signal);
  const nativeConnection = await NativeConnection.connect(connection);
  const shared = {
    connection: nativeConnection,
    namespace: temporal.client.options.namespace,
    interceptors: { activity: [observeActivities(logger, metrics), interceptActivity] },
    // By default a heartbeat is held back for four fifths of its time-out, and a short stall then fails the activity.
    maxHeartbeatThrottleInterval: '3 seconds',
    shutdownGraceTime: '3 seconds',
    shutdownForceTime: '8 seconds',
  } satisfies Partial<TemporalWorkerOptions>;
  const workers = [
    await Worker.create({
      ...shared,
      ...WORKFLOW_OPTIONS,
      taskQueue: temporal.taskQueue,
      workflowBundle: { codePath: fileURLToPath(new URL('./workflow-bundle.js', import.meta.url)) },
      activities: createActivities(database),
      maxConcurrentActivityTaskExecutions: ACTIVITY_SLOTS,
    }),
    await Worker.create({
      ...shared,
      taskQueue: outboundQueueOf(temporal.taskQueue),
      activities: createOutboundActivities(database, createOutbound(outboundAllow, stopping.signal)),
      maxConcurrentActivityTaskExecutions: OUTBOUND_SLOTS,
    }),
  ];

  const chores = startChores(options, stopping.signal);
  const runs = workers.map((worker) => worker.run());

  return {
    ended: Promise.all(runs).then(() => {}),
    async stop() {
      stopping.abort();
      for (const worker of workers) if (worker.getState() === 'RUNNING') worker.shutdown();
      // An activity that outlasts the grace time is cut off, and carries on from its last commit on another worker.
      await Promise.allSettled([...runs, ...chores.map((chore) => chore.stopped)]);
      await nativeConnection.close().catch(() => {});
    },
  };
}
