import { type Logger, pino } from 'pino';
import { startApi } from '../../api/server.ts';
import { createTemporalStatus } from '../../api/temporal-status.ts';
import type { Database } from '../../store/database/database.ts';
import { installRuntime, startWorker, WORKER_POOL_SIZE } from '../../worker/worker.ts';
import { VERSION } from '../package-info.ts';
import type { Settings } from '../settings.ts';
import { errorCode, SetupError } from '../stack/setup-error.ts';
import { connectDatabase, prepareTemporal, type TemporalAccess } from './connections.ts';
import type { Teardown } from './teardown.ts';

export const USUAL_PORT = 8080;
export const API_POOL_SIZE = 10;

export interface Surroundings {
  readonly settings: Settings;
  readonly temporal: TemporalAccess;
  readonly logger: Logger;
  readonly teardown: Teardown;
}

export function createLogger(settings: Settings, usualLevel: 'info' | 'warn'): Logger {
  return pino(
    { level: settings.LEVY_LOG_LEVEL ?? usualLevel, timestamp: pino.stdTimeFunctions.isoTime },
    pino.destination(2),
  );
}

/** Returns the API's address. */
export async function runApi(
  { settings, temporal, logger, teardown }: Surroundings,
  database: Database,
  ownerKey: string,
  port: number,
): Promise<string> {
  const host = settings.HOST;
  const status = createTemporalStatus(temporal.client, temporal.taskQueue, settings.TEMPORAL_UI_URL);
  const api = await startApi({ database, temporal: status, ownerKey, host, port, version: VERSION, logger }).catch(
    (error: unknown) => {
      if (errorCode(error) === 'EADDRINUSE')
        throw new SetupError(`Port ${port} is taken; stop what uses it, or set PORT to another.`);
      if (errorCode(error))
        throw new SetupError(`Levy cannot listen on ${host}:${port} (${errorCode(error)}); check HOST and PORT.`);
      throw error;
    },
  );
  teardown.add(api.stop);
  const reachable = ['0.0.0.0', '::'].includes(host) ? '127.0.0.1' : host;
  return `http://${reachable.includes(':') ? `[${reachable}]` : reachable}:${api.port}`;
}

export async function runWorker(
  { settings, temporal, logger, teardown }: Surroundings,
  databaseUrl: string,
): Promise<{ ended: Promise<void> }> {
  await prepareTemporal(temporal);
  // A pool of its own, so that long activities never keep a payment waiting for a connection.
  const database = await connectDatabase(databaseUrl, WORKER_POOL_SIZE, teardown);
  installRuntime(logger);
  const worker = await startWorker({
    database,
    temporal,
    connection: temporal.connection,
    outboundAllow: settings.LEVY_OUTBOUND_ALLOW,
    logger,
  });
  teardown.add(worker.stop);
  return worker;
}
