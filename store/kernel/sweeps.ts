import { KEPT_DAYS } from '../../domain/kernel/retention.ts';
import { deleteExpiredDeliveries } from '../integrations/webhooks/deliveries.ts';
import type { Session } from './database/session.ts';
import { raw, type Sql, sql } from './database/sql.ts';

const ROWS_AT_ONCE = 10_000;
/** Each is a mebibyte. */
const CHUNKS_AT_ONCE = 100;

/** Deletes one batch, and says whether there may be more. In a list, a row goes after those that are found through it. */
export type Sweep = (session: Session<null>) => Promise<boolean>;

export const daysAgo = (days: number) => sql`now() - make_interval(days => ${days})`;

/** Several workers may sweep at once, and none waits for a row that is in use. */
export function sweep(table: string, condition: Sql, limit = ROWS_AT_ONCE): Sweep {
  return async (session) => {
    const deleted = await session.query(sql`
      delete from ${raw(table)} where ctid = any(array(
        select t.ctid from ${raw(table)} t where ${condition} limit ${limit} for update of t skip locked))
      returning 1`);
    return deleted.length === limit;
  };
}

export const hasNoRows = (table: string, runId: Sql) =>
  sql`not exists (select from ${raw(table)} o where o.run_id = ${runId})`;

/** A run clears its staging tables itself, unless it was cancelled and no worker heard of it. */
export const sweepStaging = (table: string) =>
  sweep(table, sql`(select r.status from runs r where r.id = t.run_id) <> 'running'`);

/** What belongs to no one kind of run. */
export const SWEEPS: readonly Sweep[] = [
  sweep('idempotency_keys', sql`t.created_at < ${daysAgo(KEPT_DAYS.idempotencyKeys)}`),
  sweep(
    'upload_chunks',
    sql`t.created_at < ${daysAgo(KEPT_DAYS.uploads)}
      and not exists (select from runs r where r.id = t.upload_id and r.status = 'running')`,
    CHUNKS_AT_ONCE,
  ),
  deleteExpiredDeliveries,
];
