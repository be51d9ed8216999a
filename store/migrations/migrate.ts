import type { Database } from '../kernel/database/database.ts';
import { ALL_TENANTS } from '../kernel/database/session.ts';
import { sql } from '../kernel/database/sql.ts';
import { MIGRATIONS } from './index.ts';
import type { Migration, Step } from './migration.ts';
import { backfill } from './runner/backfill.ts';
import { buildIndex } from './runner/build-index.ts';
import { changeSchema } from './runner/change-schema.ts';
import { connect } from './runner/connection.ts';
import { lockMigrator } from './runner/migrator-lock.ts';
import {
  createRecordTables,
  type Records,
  readRecords,
  stepsDone,
  unfinished,
  unknownBreaking,
} from './runner/records.ts';
import type { Report, StepContext } from './runner/step-context.ts';

/** Long enough for another migrator to set up a new database. */
const QUIET_WAIT_MS = 1000;

/** Runs `work`, and shows its title and its progress. */
type Show = (title: string, work: (report: Report) => Promise<unknown>) => Promise<unknown>;

const quietly: Show = (_title, work) => work(() => {});

export class MigrationFailed extends Error {}

function runStep(context: StepContext, step: Step): Promise<void> {
  if ('sql' in step) return changeSchema(context, step);
  return 'index' in step ? buildIndex(context, step) : backfill(context, step);
}

async function apply(context: Omit<StepContext, 'report'>, firstStep: number, show: Show): Promise<void> {
  const { name, steps } = context.migration;
  for (const [place, step] of [...steps.entries()].slice(firstStep)) {
    const title = `${name}, step ${place + 1} of ${steps.length}: ${step.title}`;
    await show(title, (report) => runStep({ ...context, report }, step)).catch((cause: Error) => {
      throw new MigrationFailed(`The migration stopped at ${title} (${cause.message})`, { cause });
    });
  }
}

/** Nothing on a database that this Levy must not run on. */
function toApply(records: Records, migrations: readonly Migration[]): Migration[] {
  return unknownBreaking(records, migrations) ? [] : unfinished(records, migrations);
}

/** Applies what is pending, from where it last stopped, and returns the names of the migrations that it finished. */
export async function migrate(
  database: Database,
  { migrations = MIGRATIONS, show = quietly }: { migrations?: readonly Migration[]; show?: Show } = {},
): Promise<string[]> {
  const observer = database.session(ALL_TENANTS);
  // Before the lock, which a newer Levy may hold for hours.
  if (toApply(await readRecords(observer), migrations).length === 0) return [];
  const connection = await connect(database.url);
  try {
    if (!(await lockMigrator(connection, QUIET_WAIT_MS)))
      await show('Waiting for another `levy migrate` to end', () => lockMigrator(connection));
    await createRecordTables(connection);
    const records = await readRecords(connection);
    const isNewDatabase = records.breaking.length + records.begun.length === 0;
    const pending = toApply(records, migrations);
    for (const migration of pending)
      await apply({ migration, connection, observer }, stepsDone(records, migration), isNewDatabase ? quietly : show);
    return pending.map(({ name }) => name);
  } finally {
    await connection.close();
  }
}

/** Why this version of Levy must not run on the database, if it must not. */
export async function schemaMismatch(database: Database, migrations = MIGRATIONS): Promise<string | undefined> {
  const session = database.session(ALL_TENANTS);
  const [server] = await session.query<{ encoding: string }>(
    sql`select current_setting('server_encoding') as encoding`,
  );
  if (server?.encoding !== 'UTF8')
    return `The database's encoding is ${server?.encoding}; make one with the encoding UTF8.`;
  const records = await readRecords(session);
  const unknown = unknownBreaking(records, migrations);
  if (unknown)
    return `The database has the migration ${unknown}, which this Levy does not know; run the newer Levy that made it.`;
  return unfinished(records, migrations).length > 0
    ? 'The database lacks migrations that this Levy needs; run `levy migrate` first.'
    : undefined;
}
