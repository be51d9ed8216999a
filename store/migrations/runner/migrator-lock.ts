import { setTimeout as sleep } from 'node:timers/promises';
import { lockKey } from '../../kernel/database/locks.ts';
import { ALL_TENANTS } from '../../kernel/database/session.ts';
import { sql } from '../../kernel/database/sql.ts';
import type { Connection } from './connection.ts';

const POLL_MS = 100;

/**
 * Takes the lock until the connection closes, or gives up after `withinMs`.
 *
 * It polls, because a statement that waits for the lock holds a snapshot, and the holder's `create index concurrently`
 * waits for every older snapshot: a deadlock. The first release waits in just that way for a lock named `migration`,
 * so this one must have another name.
 */
export async function lockMigrator(connection: Connection, withinMs = Number.POSITIVE_INFINITY): Promise<boolean> {
  for (let waitedMs = 0; waitedMs <= withinMs; waitedMs += POLL_MS) {
    const taken = await connection.query(sql`select where pg_try_advisory_lock(${lockKey(ALL_TENANTS, 'migrator')})`);
    if (taken.length > 0) return true;
    await sleep(POLL_MS);
  }
  return false;
}
