import type { Misstatement } from '../../../domain/payouts/settlements/misstatement.ts';
import type { Session, Transaction } from '../../kernel/database/session.ts';
import { sql } from '../../kernel/database/sql.ts';

const ACCOUNTS_AT_ONCE = 500;

export async function findTenantsWithUnreported(session: Session<null>): Promise<string[]> {
  const rows = await session.query<{ id: string }>(
    sql`select distinct m.tenant_id as id from misstatements m where not m.is_reported`,
  );
  return rows.map(({ id }) => id);
}

/** Marks some accounts' misstatements as reported, and sums them. Of two that claim at once, the later finds none. */
export function claimUnreported(tx: Transaction): Promise<Misstatement[]> {
  const isUnreported = sql`${tx.owns('m')} and not m.is_reported`;
  return tx.query(sql`
    with claimed as (
      update misstatements m set is_reported = true
      where ${isUnreported} and m.account_id = any(array(
        select distinct m.account_id from misstatements m where ${isUnreported} order by 1 limit ${ACCOUNTS_AT_ONCE}))
      returning *)
    select cause, account_id as "accountId", currency, kind, count(*), sum(owed) as owed, min(subject_id) as "firstId"
    from claimed group by 1, 2, 3, 4 order by 2, 3, 1, 4`);
}

/** By recurrent assignment. */
export async function findOvercharges(session: Session<string>, month: string): Promise<Map<string, string>> {
  const rows = await session.query<{ id: string; owed: string }>(sql`
    select m.subject_id as id, m.owed from misstatements m
    where ${session.owns('m')} and m.cause = 'minimum_overcharged' and m.kind = ${month}`);
  return new Map(rows.map(({ id, owed }) => [id, owed]));
}
