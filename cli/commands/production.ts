import { createMetrics } from '../../activities/kernel/metrics.ts';
import { print } from '../output/terminal.ts';
import { connectDatabase, openTemporal } from '../running/connections.ts';
import { createLogger } from '../running/logger.ts';
import { API_POOL_SIZE, runApi, runMonitoringPort, runWorker, USUAL_PORT } from '../running/processes.ts';
import { bringUpToDate, checkSchema } from '../running/schema.ts';
import type { Teardown } from '../running/teardown.ts';
import { requireSetting, type Settings } from '../settings.ts';

async function prepare(settings: Settings, teardown: Teardown) {
  const database = await connectDatabase(requireSetting(settings, 'DATABASE_URL'), API_POOL_SIZE, teardown);
  await checkSchema(database);
  const temporal = openTemporal(settings, requireSetting(settings, 'TEMPORAL_ADDRESS'), teardown);
  const logger = createLogger(settings, 'info');
  const surroundings = { database, settings, temporal, logger, metrics: createMetrics(database), teardown };
  // Started first and so stopped last: a process that is draining is still alive.
  return { ...surroundings, metricsUrl: await runMonitoringPort(surroundings) };
}

export async function migrate(settings: Settings, teardown: Teardown): Promise<void> {
  const applied = await bringUpToDate(await connectDatabase(requireSetting(settings, 'DATABASE_URL'), 2, teardown));
  print(
    ...(applied.length > 0 ? applied.map((name) => `Applied the migration ${name}`) : ['The database is up to date.']),
  );
}

export async function api(settings: Settings, teardown: Teardown): Promise<void> {
  const ownerKey = requireSetting(settings, 'LEVY_OWNER_KEY');
  const surroundings = await prepare(settings, teardown);
  const url = await runApi(surroundings, surroundings.database, ownerKey, settings.PORT ?? USUAL_PORT);
  surroundings.logger.info({ url, metricsUrl: surroundings.metricsUrl }, 'The API is ready');
  teardown.add(async () => surroundings.logger.info('Draining'));
  await new Promise(() => {});
}

export async function worker(settings: Settings, teardown: Teardown): Promise<void> {
  const surroundings = await prepare(settings, teardown);
  const { ended } = await runWorker(surroundings, surroundings.database.url);
  surroundings.logger.info({ metricsUrl: surroundings.metricsUrl }, 'The worker is ready');
  teardown.add(async () => surroundings.logger.info('Draining'));
  await ended;
}
