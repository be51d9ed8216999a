import { reportMisstatements } from '../../activities/payouts/settlements/report-misstatements.ts';
import { errorCode, SetupError } from '../../client/setup-error.ts';
import type { Database } from '../../store/kernel/database/database.ts';
import { MigrationFailed, migrate, schemaMismatch } from '../../store/migrations/migrate.ts';
import { withTitledProgress } from '../output/progress.ts';

const INSUFFICIENT_PRIVILEGE = '42501';

export async function checkSchema(database: Database): Promise<void> {
  const mismatch = await schemaMismatch(database);
  if (mismatch) throw new SetupError(mismatch);
}

/** Returns the names of the migrations that it applied. */
export async function bringUpToDate(database: Database): Promise<string[]> {
  const applied = await migrate(database, { show: withTitledProgress }).catch((error: Error) => {
    if ([error, error.cause].map(errorCode).includes(INSUFFICIENT_PRIVILEGE))
      throw new SetupError("The role in DATABASE_URL may not create tables; make it the database's owner.");
    if (error instanceof MigrationFailed) throw new SetupError(`${error.message}; run the command again to resume.`);
    throw error;
  });
  await checkSchema(database);
  await reportMisstatements(database);
  return applied;
}
