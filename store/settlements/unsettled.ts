import { VOLUME_NAMES } from '../../domain/events/kinds.ts';
import { COMPONENTS } from '../../domain/fees/fee.ts';
import type { Instant } from '../../domain/kernel/instant.ts';
import type { Unsettled } from '../../domain/settlements/figures.ts';
import type { Transaction } from '../database/session.ts';
import { join, raw, type Sql, sql } from '../database/sql.ts';
import { probeByAccount, type Reach, untakenActivity } from './activity.ts';

/** The accounts that events name, registered or not, in order. */
export async function findAccountsWithEvents(tx: Transaction, after: string, limit: number): Promise<string[]> {
  const following = (id: Sql) =>
    sql`(select e.account_id from events e where ${tx.owns('e')} and e.account_id > ${id} order by 1 limit 1)`;
  await probeByAccount(tx);
  const rows = await tx.query<{ id: string }>(sql`
    with recursive named(id) as (
      select ${following(sql`${after}`)}
      union all select ${following(raw('named.id'))} from named where named.id is not null)
    select id from named where id is not null limit ${limit}`);
  return rows.map(({ id }) => id);
}

export interface CutOff extends Reach {
  readonly through: Instant;
}

/** Sums what no settlement has taken. Hold the settlement lock until the new ones are written. */
export async function sumUnsettled(
  tx: Transaction,
  accountIds: readonly string[],
  cutOff: CutOff,
): Promise<Unsettled[]> {
  const isTaken = sql`i.dated_at < ${cutOff.through}`;
  const figures = [...VOLUME_NAMES, ...COMPONENTS];
  const sums = figures.map(
    (figure) => sql`coalesce(sum(i.amount) filter (where ${isTaken} and i.figure = ${figure}), 0) as "${raw(figure)}"`,
  );
  await probeByAccount(tx);
  return tx.query(sql`
    select a.id as "accountId", t.*, t.events <> 0 or ${raw(figures.map((figure) => `t."${figure}" <> 0`).join(' or '))} as "hasActivity"
    from unnest(${accountIds}::text[]) as a(id), lateral (
      select ${join(sums, ', ')}, coalesce(sum(i.events) filter (where ${isTaken}), 0) as events,
        coalesce(min(i.pricing_version) filter (where not ${isTaken}), ${cutOff.pricingVersion}) as "settledBelow"
      from (${untakenActivity(tx, cutOff)}) i
    ) t`);
}
