import { migrate as migrateDatabase, schemaMismatch } from '../../store/migrations/migrate.ts';
import { print } from '../output/terminal.ts';
import { connectDatabase, openTemporal } from '../running/connections.ts';
import { API_POOL_SIZE, createLogger, runApi, runWorker, USUAL_PORT } from '../running/processes.ts';
import type { Teardown } from '../running/teardown.ts';
import { requireSetting, type Settings } from '../settings.ts';
import { SetupError } from '../stack/setup-error.ts';

async function prepare(settings: Settings, teardown: Teardown) {
  const database = await connectDatabase(requireSetting(settings, 'DATABASE_URL'), API_POOL_SIZE, teardown);
  const mismatch = await schemaMismatch(database);
  if (mismatch) throw new SetupError(mismatch);
  const temporal = openTemporal(settings, requireSetting(settings, 'TEMPORAL_ADDRESS'), teardown);
  return { database, settings, temporal, logger: createLogger(settings, 'info'), teardown };
}

export async function migrate(settings: Settings, teardown: Teardown): Promise<void> {
  const applied = await migrateDatabase(await connectDatabase(requireSetting(settings, 'DATABASE_URL'), 2, teardown));
  print(
    ...(applied.length > 0 ? applied.map((name) => `Applied the migration ${name}`) : ['The database is up to date.']),
  );
}

export async function api(settings: Settings, teardown: Teardown): Promise<void> {
  const ownerKey = requireSetting(settings, 'LEVY_OWNER_KEY');
  const surroundings = await prepare(settings, teardown);
  const url = await runApi(surroundings, surroundings.database, ownerKey, settings.PORT ?? USUAL_PORT);
  surroundings.logger.info({ url }, 'The API is ready');
  await new Promise(() => {});
}

export async function worker(settings: Settings, teardown: Teardown): Promise<void> {
  const surroundings = await prepare(settings, teardown);
  const { ended } = await runWorker(surroundings, surroundings.database.url);
  surroundings.logger.info('The worker is ready');
  await ended;
}
