import { KEPT_DAYS } from '../../domain/retention.ts';
import type { Session } from '../database/session.ts';
import { raw, type Sql, sql } from '../database/sql.ts';
import { deleteExpiredDeliveries } from '../webhooks/deliveries.ts';

const ROWS_AT_ONCE = 10_000;
/** Each is a mebibyte. */
const CHUNKS_AT_ONCE = 100;

/** Deletes one batch, and says whether there may be more. */
type Sweep = (session: Session<null>) => Promise<boolean>;

const daysAgo = (days: number) => sql`now() - make_interval(days => ${days})`;

/** Several workers may sweep at once, and none waits for a row that is in use. */
function sweep(table: string, condition: Sql, limit = ROWS_AT_ONCE): Sweep {
  return async (session) => {
    const deleted = await session.query(sql`
      delete from ${raw(table)} where ctid = any(array(
        select t.ctid from ${raw(table)} t where ${condition} limit ${limit} for update of t skip locked))
      returning 1`);
    return deleted.length === limit;
  };
}

const hasNoRows = (table: string, runId: Sql) =>
  sql`not exists (select from ${raw(table)} o where o.run_id = ${runId})`;

const OF_ENDED_RUN = sql`(select r.status from runs r where r.id = t.run_id) <> 'running'`;

const OLD_IMPORTS = sql`any(array(
  select c.run_id from import_checkpoints c join runs r on r.id = c.run_id
  where r.finished_at < ${daysAgo(KEPT_DAYS.rejectedRows)}))`;

/** A committed run is never among them: its lines explain its fees. */
const OLD_PREVIEWS = sql`any(array(
  select r.id from runs r
  where r.kind = 'calculateBilling' and r.start #>> '{input,request,commit}' = 'false'
    and r.finished_at < ${daysAgo(KEPT_DAYS.billingPreviews)}))`;

/** In this order: a row goes only after those that are found through it. */
export const SWEEPS: readonly Sweep[] = [
  sweep('idempotency_keys', sql`t.created_at < ${daysAgo(KEPT_DAYS.idempotencyKeys)}`),
  sweep(
    'upload_chunks',
    sql`t.created_at < ${daysAgo(KEPT_DAYS.uploads)}
      and not exists (select from runs r where r.id = t.upload_id and r.status = 'running')`,
    CHUNKS_AT_ONCE,
  ),
  // A run clears these itself, unless it was cancelled and no worker heard of it.
  ...['billing_runs', 'billing_readings', 'billing_usage', 'staged_fees', 'waiting_rows'].map((table) =>
    sweep(table, OF_ENDED_RUN),
  ),
  sweep('rejected_rows', sql`t.run_id = ${OLD_IMPORTS}`),
  sweep('import_checkpoints', sql`t.run_id = ${OLD_IMPORTS} and ${hasNoRows('rejected_rows', sql`t.run_id`)}`),
  sweep('billing_lines', sql`t.run_id = ${OLD_PREVIEWS}`),
  sweep('billing_run_packages', sql`t.run_id = ${OLD_PREVIEWS}`),
  sweep(
    'runs',
    sql`t.id = ${OLD_PREVIEWS}
      and ${hasNoRows('billing_lines', sql`t.id`)} and ${hasNoRows('billing_run_packages', sql`t.id`)}`,
  ),
  deleteExpiredDeliveries,
];
