import type { Instant } from '../../domain/kernel/instant.ts';
import type { Transaction } from '../database/session.ts';
import { sql } from '../database/sql.ts';

/** Both ends are included. */
export interface Stretch {
  readonly since: Instant;
  readonly until: Instant;
}

/**
 * Tells the next close which closed periods to look at again, so that it need not look at them all.
 * Hold the prices or the configuration lock: a close takes both to begin.
 */
export async function noteLateActivity(tx: Transaction, since: Instant, until?: Instant): Promise<void> {
  await tx.query(sql`
    insert into late_activity (tenant_id, since, until)
    select id, ${since}, least(${until ?? null}::timestamptz, closed_through) from tenants
    where id = ${tx.tenantId} and closed_through > ${since}`);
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
