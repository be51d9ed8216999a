import type { Instant } from '../../../domain/kernel/instant.ts';
import { type Load, statementLoad } from '../../kernel/database/copy.ts';
import type { Transaction } from '../../kernel/database/session.ts';
import { type Sql, sql } from '../../kernel/database/sql.ts';

/** Both ends are included. */
export interface Stretch {
  readonly since: Instant;
  readonly until: Instant;
}

/**
 * Tells the next close which closed periods to look at again, so that it need not look at them all. Hold the prices or
 * the configuration lock: a close takes the one and outwaits the other before it begins.
 */
function note(tenantId: string, stretch: Sql): Sql {
  return sql`
    insert into late_activity (tenant_id, since, until)
    select t.id, s.since, least(s.until, t.closed_through) from tenants t, (${stretch}) as s(since, until)
    where t.id = ${tenantId} and t.closed_through > s.since`;
}

export async function noteLateActivity(tx: Transaction, since: Instant): Promise<void> {
  await tx.query(note(tx.tenantId, sql`select ${since}::timestamptz, null::timestamptz`));
}

/** For events that are recorded or voided. */
export function lateActivityLoads(tenantId: string, dates: readonly Instant[]): Load[] {
  const sorted = dates.toSorted();
  if (sorted.length === 0) return [];
  return [statementLoad(note(tenantId, sql`select ${sorted[0]}::timestamptz, ${sorted.at(-1)}::timestamptz`))];
}

/** For event fees that are new or have been moved, since a minimum counts them in the month of their date. */
export async function noteLateFees(tx: Transaction, ids: readonly string[]): Promise<void> {
  if (ids.length === 0) return;
  const dates = sql`
    select min(f.dated_at), max(f.dated_at)
    from unnest(${ids}::uuid[]) as wanted(id), lateral (select dated_at from fees where id = wanted.id offset 0) f`;
  await tx.query(note(tx.tenantId, dates));
}

/** Merged where they fall on the same days, since a feed that runs late leaves one for every commit. */
export function claimLateActivity(tx: Transaction, runId: string): Promise<Stretch[]> {
  return tx.query(sql`
    with claimed as (update late_activity a set run_id = ${runId} where ${tx.owns('a')} returning since, until)
    select min(since) as since, max(until) as until from claimed group by since::date, until::date`);
}

export async function deleteLateActivity(tx: Transaction, runId: string): Promise<void> {
  await tx.query(sql`delete from late_activity a where ${tx.owns('a')} and a.run_id = ${runId}`);
}
