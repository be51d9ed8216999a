import type { Database } from '../database/database.ts';
import { lock } from '../database/locks.ts';
import { ALL_TENANTS } from '../database/session.ts';
import { sql } from '../database/sql.ts';
import { MIGRATIONS } from './index.ts';

/** Applies what is pending, and returns its names. The lock is Levy's: MikroORM's migrator takes none. */
export function migrate(database: Database): Promise<string[]> {
  return database.transaction(ALL_TENANTS, async (tx) => {
    await lock(tx, 'migration');
    // In the lock's own transaction, so that neither can outlast the other.
    const applied = await database.orm.migrator.up({ transaction: tx.entities().getTransactionContext() });
    return applied.map(({ name }) => name);
  });
}

/** Why this version of Levy must not run on the database, if it must not. */
export async function schemaMismatch(database: Database): Promise<string | undefined> {
  const session = database.session(ALL_TENANTS);
  const [server] = await session.query<{ encoding: string }>(
    sql`select current_setting('server_encoding') as encoding`,
  );
  if (server?.encoding !== 'UTF8')
    return `The database's encoding is ${server?.encoding}; make one with the encoding UTF8.`;
  const hasTable = (await session.query(sql`select 1 where to_regclass('migrations') is not null`)).length > 0;
  const applied = hasTable ? await session.query<{ name: string }>(sql`select name from migrations`) : [];
  const unknown = applied.find(({ name }) => !MIGRATIONS.some((known) => known.name === name));
  if (unknown)
    return `The database has the migration ${unknown.name}, which this Levy does not know; run the newer Levy that made it.`;
  return applied.length < MIGRATIONS.length
    ? 'The database lacks migrations that this Levy needs; run `levy migrate` first.'
    : undefined;
}
