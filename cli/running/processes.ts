import type { Logger } from 'pino';
import type { Metrics } from '../../activities/kernel/metrics.ts';
import { startMonitoringPort } from '../../api/monitoring/port.ts';
import type { RunningApi } from '../../api/server.ts';
import { createTemporalStatus } from '../../api/temporal-status.ts';
import { errorCode, SetupError } from '../../client/setup-error.ts';
import { LIMITS } from '../../domain/kernel/limits.ts';
import type { Database } from '../../store/kernel/database/database.ts';
import { endAbandonedSessions } from '../../store/kernel/database/silent-sessions.ts';
import { repeat } from '../../worker/repeat.ts';
import { VERSION } from '../package-info.ts';
import type { Settings } from '../settings.ts';
import { connectDatabase, prepareTemporal, type TemporalAccess } from './connections.ts';
import type { Teardown } from './teardown.ts';

export const USUAL_PORT = 8080;
export const API_POOL_SIZE = LIMITS.transactionsAtOnce + LIMITS.statementsAtOnce + LIMITS.reservedConnections;

export interface Surroundings {
  readonly settings: Settings;
  readonly temporal: TemporalAccess;
  readonly logger: Logger;
  readonly metrics: Metrics;
  readonly teardown: Teardown;
}

/** Returns the server's address. */
async function listen(
  { settings: { HOST: host }, teardown }: Surroundings,
  [setting, port]: ['PORT' | 'LEVY_METRICS_PORT', number],
  start: (host: string, port: number) => Promise<RunningApi>,
): Promise<string> {
  const server = await start(host, port).catch((error: unknown) => {
    if (errorCode(error) === 'EADDRINUSE')
      throw new SetupError(`Port ${port} is taken; stop what uses it, or set ${setting} to another.`);
    if (errorCode(error))
      throw new SetupError(`Levy cannot listen on ${host}:${port} (${errorCode(error)}); check HOST and ${setting}.`);
    throw error;
  });
  teardown.add(server.stop);
  const reachable = ['0.0.0.0', '::'].includes(host) ? '127.0.0.1' : host;
  return `http://${reachable.includes(':') ? `[${reachable}]` : reachable}:${server.port}`;
}

/** In the API and the worker alike, since either may be the one that has frozen. */
function watchForFrozenProcesses({ logger, teardown }: Surroundings, database: Database): void {
  const stopping = new AbortController();
  repeat('Ending silent connections', 1000, () => endAbandonedSessions(database), {
    stop: stopping.signal,
    logger,
  });
  teardown.add(async () => stopping.abort());
}

/** Returns the API's address. */
export async function runApi(
  surroundings: Surroundings,
  database: Database,
  ownerKey: string,
  port: number,
): Promise<string> {
  const { settings, temporal, logger, metrics } = surroundings;
  // Loaded late: the routes and the console are large, and a worker has no use for them.
  const { startApi } = await import('../../api/server.ts');
  const { createConsole } = await import('../../console/app.tsx');
  const status = createTemporalStatus(temporal.client, temporal.taskQueue, settings.TEMPORAL_UI_URL);
  watchForFrozenProcesses(surroundings, database);
  return listen(surroundings, ['PORT', port], (host) =>
    startApi({ database, temporal: status, ownerKey, host, port, version: VERSION, logger, metrics, createConsole }),
  );
}

/** Returns its address, if the settings ask for one. */
export async function runMonitoringPort(surroundings: Surroundings): Promise<string | undefined> {
  const port = surroundings.settings.LEVY_METRICS_PORT;
  if (port === undefined) return undefined;
  return listen(surroundings, ['LEVY_METRICS_PORT', port], (host) =>
    startMonitoringPort(surroundings.metrics, host, port),
  );
}

export async function runWorker(surroundings: Surroundings, databaseUrl: string): Promise<{ ended: Promise<void> }> {
  const { settings, temporal, logger, metrics, teardown } = surroundings;
  // Loaded late: Temporal's worker is large, and an API has no use for it.
  const { installRuntime, startWorker, WORKER_POOL_SIZE } = await import('../../worker/worker.ts');
  await prepareTemporal(temporal);
  // A pool of its own, so that long activities never keep a payment waiting for a connection.
  const database = await connectDatabase(databaseUrl, WORKER_POOL_SIZE, teardown);
  watchForFrozenProcesses(surroundings, database);
  installRuntime(logger);
  const worker = await startWorker({
    database,
    temporal,
    connection: temporal.connection,
    prepareNamespace: () => prepareTemporal(temporal),
    outboundAllow: settings.LEVY_OUTBOUND_ALLOW,
    logger,
    metrics,
  });
  teardown.add(worker.stop);
  return worker;
}
