import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { sql } from '../../kernel/database/sql.ts';
import { inTransaction } from './connection.ts';
import { type StepContext, waitingFor, whilePolling } from './step-context.ts';

/** Under PostgreSQL's `deadlock_timeout` of a second, so that in a deadlock the migration gives way to the payment. */
const LOCK_TIMEOUT_MS = 200;
const FIRST_BACKOFF_MS = 200;
const LONGEST_BACKOFF_MS = 5000;

/** A lock that was not granted in time, or a deadlock. */
const isBlocked = (error: unknown) =>
  error instanceof pg.DatabaseError && ['55P03', '40P01'].includes(error.code ?? '');

/**
 * Commits `work`, however many attempts it takes. A statement that waits for a table's lock makes every later one wait
 * behind it, so it waits only briefly, and then leaves the table alone for a while.
 */
export async function commitWithLockRetry<Result>(
  { connection, observer, report }: StepContext,
  work: () => Promise<Result>,
): Promise<Result> {
  let blockers: number[] = [];
  const findBlockers = async () => {
    const rows = await observer.query<{ pid: number }>(
      sql`select distinct unnest(pg_blocking_pids(${connection.pid})) as pid order by pid`,
    );
    if (rows.length > 0) blockers = rows.map(({ pid }) => pid);
  };
  const attempt = async () => {
    await connection.query(sql`select set_config('lock_timeout', ${`${LOCK_TIMEOUT_MS}ms`}, true)`);
    return work();
  };
  for (let backoffMs = FIRST_BACKOFF_MS; ; backoffMs = Math.min(backoffMs * 2, LONGEST_BACKOFF_MS)) {
    try {
      return await whilePolling(inTransaction(connection, attempt), LOCK_TIMEOUT_MS / 2, findBlockers);
    } catch (error) {
      if (!isBlocked(error)) throw error;
    }
    report(waitingFor(blockers));
    await sleep(backoffMs);
  }
}
