import { LIMITS } from '../../../domain/kernel/limits.ts';
import { OWN_BACKENDS } from './connection.ts';
import type { Database } from './database.ts';
import { holdersOf } from './locks.ts';
import type { Transaction } from './session.ts';
import { type Sql, sql } from './sql.ts';

const LOOK_EVERY_MS = 100;
const OWN_NAME = sql`current_setting('application_name')`;
const BUSY_NAME = sql`${OWN_NAME} || ' (busy)'`;

/**
 * Ends those of Levy's sessions `a` that have been in a transaction without a word from their client for so long. Only
 * another session can: no time-out of PostgreSQL's interrupts a COPY that waits for its rows. Nothing of it has committed.
 * This process's own are spared: it may have been busy, but is plainly alive. Returns how many it ended.
 */
export async function endSilentSessions(database: Database, which: Sql, silentMs: number): Promise<number> {
  const ended = await database.asWatchdog(sql`
    select pg_terminate_backend(a.pid) from pg_stat_activity a
    where a.datname = current_database() and a.usename = current_user and a.application_name in (${OWN_NAME}, ${BUSY_NAME})
      and a.xact_start is not null and a.wait_event in ('ClientRead', 'ClientWrite')
      and a.state_change < clock_timestamp() - ${silentMs} * interval '1 millisecond' and a.pid <> all(${[...OWN_BACKENDS]}::integer[])
      and ${which}`);
  return ended.length;
}

/** Levy sends its COPY statements together with the checks before them, and a long text is shown only in part. */
export const IN_A_COPY = sql`a.state = 'active' and a.query ~ '^(copy |select hold_prices_at|select assume_)'`;

/** Ends what a frozen process has left in a COPY, or in anyone's way. */
export async function endAbandonedSessions(database: Database): Promise<void> {
  const blocks = sql`a.pid = any(array(
    select unnest(pg_blocking_pids(w.pid)) from pg_stat_activity w where w.wait_event_type = 'Lock' and w.datname = current_database()))`;
  await endSilentSessions(database, sql`(${IN_A_COPY} or ${blocks})`, LIMITS.silentMs);
}

/** For work that was taken for frozen and was only slow. Payments then give it as long as anyone else does. */
export async function markBusy(tx: Transaction): Promise<void> {
  await tx.query(sql`select set_config('application_name', ${BUSY_NAME}, true)`);
}

/** While a commit of payments is slow, ends any frozen session that holds a row which the tenant's writers wait for. */
export async function unblockingWriters<Result>(
  database: Database,
  tenantId: string,
  commit: () => Promise<Result>,
): Promise<Result> {
  let isLooking = false;
  let silentMs: number = LIMITS.silentBeforePaymentMs;
  const timer = setInterval(async () => {
    if (isLooking) return;
    isLooking = true;
    const blockers = sql`a.application_name = ${OWN_NAME}
      and a.query_start < clock_timestamp() - ${LIMITS.silentBeforePaymentMs} * interval '1 millisecond'
      and a.pid = any(array(select unnest(pg_blocking_pids(w.pid)) from (${holdersOf(tenantId, 'pricing')}) w))`;
    // If the database is out of reach, the commit itself will say so.
    const ended = await endSilentSessions(database, blockers, silentMs).catch(() => 0);
    // The frozen process may have more sessions queued for the row. They were silent while they waited.
    if (ended > 0) silentMs = LOOK_EVERY_MS;
    isLooking = false;
  }, LOOK_EVERY_MS);
  try {
    return await commit();
  } finally {
    clearInterval(timer);
  }
}
