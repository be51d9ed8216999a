import { createMetrics } from '../../activities/kernel/metrics.ts';
import { SetupError } from '../../client/setup-error.ts';
import { SEARCH_ATTRIBUTES } from '../../domain/kernel/runs/workflow.ts';
import type { Database } from '../../store/kernel/database/database.ts';
import { say } from '../output/terminal.ts';
import type { Settings } from '../settings.ts';
import type { DataFolder } from '../stack/data-folder.ts';
import { freePort } from '../stack/ports.ts';
import { startPostgres } from '../stack/postgres.ts';
import type { Server } from '../stack/server.ts';
import { startTemporal } from '../stack/temporal.ts';
import { connectDatabase, openTemporal } from './connections.ts';
import { createLogger } from './logger.ts';
import { API_POOL_SIZE, runApi, runMonitoringPort, runWorker, USUAL_PORT } from './processes.ts';
import { bringUpToDate } from './schema.ts';
import type { Teardown } from './teardown.ts';

export interface LocalLevy {
  readonly url: string;
  readonly ownerKey: string;
  readonly database: Database;
  readonly temporalUiUrl: string | undefined;
  /** Rejects when a part dies, and otherwise never settles. */
  readonly failure: Promise<unknown>;
}

/** Starts whichever of PostgreSQL and Temporal the settings do not name, and returns settings that name both. */
async function startServers(settings: Settings, folder: DataFolder, teardown: Teardown) {
  const running: Server[] = [];
  const deaths: Promise<never>[] = [];
  teardown.add(async () => void (await Promise.all(running.map((server) => server.stop()))));
  const watch =
    <Started extends Server>(name: string) =>
    (server: Started) => {
      running.push(server);
      deaths.push(
        server.exited.then(() =>
          Promise.reject(new SetupError(`${name} has stopped; see its log in ${folder.path}, and start Levy again.`)),
        ),
      );
      return server;
    };

  const database = settings.DATABASE_URL
    ? Promise.resolve({ url: settings.DATABASE_URL })
    : startPostgres(folder, { bin: settings.LEVY_POSTGRES_BIN, say }).then(watch('PostgreSQL'));
  const temporal = settings.TEMPORAL_ADDRESS
    ? Promise.resolve({ address: settings.TEMPORAL_ADDRESS, uiUrl: settings.TEMPORAL_UI_URL })
    : startTemporal(folder, { cliPath: settings.TEMPORAL_CLI_PATH, searchAttributes: SEARCH_ATTRIBUTES, say }).then(
        watch('Temporal'),
      );
  // If one fails, the other must have finished starting before it can be stopped.
  await Promise.allSettled([database, temporal]);
  return { databaseUrl: (await database).url, temporal: await temporal, deaths };
}

async function settingsForTemporal(
  settings: Settings,
  folder: DataFolder,
  uiUrl: string | undefined,
): Promise<Settings> {
  const embedded = {
    TEMPORAL_UI_URL: uiUrl,
    TEMPORAL_NAMESPACE: 'default',
    TEMPORAL_TLS: false,
    TEMPORAL_API_KEY: undefined,
  };
  const reaching = settings.TEMPORAL_ADDRESS ? settings : { ...settings, ...embedded };
  if (settings.DATABASE_URL || settings.TEMPORAL_TASK_QUEUE) return reaching;
  // Another Levy's worker may poll the same Temporal, if only by its usual port, and cannot reach this database.
  return { ...reaching, TEMPORAL_TASK_QUEUE: `levy-${(await folder.secret('task-queue')).slice(0, 8)}` };
}

/** All of Levy in this process, on a data folder that the caller has claimed. */
export async function startLocalLevy(given: Settings, folder: DataFolder, teardown: Teardown): Promise<LocalLevy> {
  const servers = await startServers(given, folder, teardown);
  const settings = await settingsForTemporal(given, folder, servers.temporal.uiUrl);
  const database = await connectDatabase(servers.databaseUrl, API_POOL_SIZE, teardown);
  for (const name of await bringUpToDate(database)) say(`Applied the migration ${name}`);

  const temporal = openTemporal(settings, servers.temporal.address, teardown);
  const surroundings = {
    settings,
    temporal,
    logger: createLogger(settings, 'warn'),
    metrics: createMetrics(database),
    teardown,
  };
  await runMonitoringPort(surroundings);
  const worker = await runWorker(surroundings, servers.databaseUrl);
  const ownerKey = settings.LEVY_OWNER_KEY ?? `levy_owner_${await folder.secret('owner-key')}`;
  const url = await runApi(surroundings, database, ownerKey, settings.PORT ?? (await freePort(USUAL_PORT)));
  const failure = Promise.race([...servers.deaths, worker.ended.then(() => new Promise(() => {}))]);
  failure.catch(() => {});
  return { url, ownerKey, database, temporalUiUrl: settings.TEMPORAL_UI_URL, failure };
}
