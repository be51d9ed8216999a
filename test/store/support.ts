import { randomUUID } from 'node:crypto';
import { afterAll, onTestFinished, vi } from 'vitest';
import { openDatabase } from '../../store/kernel/database/database.ts';
import { lock, lockKey } from '../../store/kernel/database/locks.ts';
import { sql } from '../../store/kernel/database/sql.ts';
import { levy } from '../support/client.ts';
import { query } from '../support/database.ts';

export const until = (check) => vi.waitFor(check, { timeout: 30_000, interval: 20 });

/** The store's own connection, open until the file's tests end. */
export async function useDatabase(url = levy.settings.DATABASE_URL) {
  const database = await openDatabase(url, 6);
  afterAll(() => database.close());
  return database;
}

/** The address of an empty database, which the shared Levy's worker never looks at. */
export async function emptyDatabase() {
  const name = `test_${randomUUID().replaceAll('-', '')}`;
  await query(`create database ${name}`);
  return new URL(name, levy.settings.DATABASE_URL).href;
}

/** A connection to an empty database, open until the test ends. */
export async function openEmpty() {
  const database = await openDatabase(await emptyDatabase(), 2);
  onTestFinished(() => database.close());
  return database;
}

/** Holds one of a tenant's locks during `work`, which can wait for so many requests to queue behind it. */
export function whileLocked(database, tenantId, name, work) {
  return database.transaction(tenantId, async (tx) => {
    // Levy would end a session of its own that kept payments waiting.
    await tx.query(sql`set local application_name = 'test'`);
    await lock(tx, name);
    const queued = (count) =>
      until(async () => {
        const waiting = await tx.query(sql`
          select from pg_locks where locktype = 'advisory' and not granted
            and (classid::bigint << 32 | objid::bigint) = ${lockKey(tenantId, name)}`);
        if (waiting.length < count) throw new Error(`${waiting.length} of ${count} are waiting for ${name}`);
      });
    return work(queued);
  });
}
