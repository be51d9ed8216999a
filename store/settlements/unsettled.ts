import { COMPONENTS } from '../../domain/fees/fee.ts';
import type { Instant } from '../../domain/kernel/instant.ts';
import type { Unsettled } from '../../domain/settlements/figures.ts';
import { SETTLED_TYPES } from '../../domain/settlements/figures.ts';
import type { Transaction } from '../database/session.ts';
import { join, raw, type Sql, sql } from '../database/sql.ts';

/**
 * The queries below probe an index once for each account. Just after a large import the planner takes the tenant for
 * empty, and may scan all of it each time instead. Asking for the index's own order, with sorting off, leaves it no choice.
 */
async function probeByAccount(tx: Transaction): Promise<void> {
  await tx.query(sql`set local enable_sort = off; set local jit = off`);
}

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

export interface CutOff {
  readonly currency: string;
  readonly through: Instant;
  readonly pricingVersion: number;
}

/** The events, voids and fees of account `a` since it was last settled. A void is dated as the event that it takes back. */
function activityOf(tx: Transaction, { currency, pricingVersion }: CutOff): Sql {
  const recent = (table: string) => sql`(
    select * from ${raw(table)} r where ${tx.owns('r')} and r.account_id = a.id
      and r.pricing_version >= coalesce(latest.settled_below, 0) and r.pricing_version < ${pricingVersion}
    order by r.pricing_version offset 0)`;
  const isSettled = sql`e.currency = ${currency} and e.outcome = 'successful' and e.type = any(${SETTLED_TYPES}::text[])`;
  return sql`
    select e.pricing_version, e.occurred_at as dated_at, e.type as figure, e.amount, 1 as events
    from ${recent('events')} e where ${isSettled}
    union all
    select v.pricing_version, e.occurred_at, e.type, -e.amount, -1
    from ${recent('voids')} v, lateral (select * from events e where e.tenant_id = v.tenant_id and e.id = v.event_id offset 0) e
    where ${isSettled}
    union all
    select f.pricing_version, f.dated_at, f.component, f.amount, 0
    from ${recent('fees')} f where f.currency = ${currency} and f.settlement = 'net' and f.event_id is not null`;
}

/** Sums what no settlement has taken. Hold the settlement lock until the new ones are written. */
export async function sumUnsettled(
  tx: Transaction,
  accountIds: readonly string[],
  cutOff: CutOff,
): Promise<Unsettled[]> {
  const isTaken = sql`i.dated_at < ${cutOff.through}`;
  const figures = [...SETTLED_TYPES, ...COMPONENTS];
  const sums = figures.map(
    (figure) => sql`coalesce(sum(i.amount) filter (where ${isTaken} and i.figure = ${figure}), 0) as ${raw(figure)}`,
  );
  const ofAccount = sql`${tx.owns('s')} and s.account_id = a.id and s.currency = ${cutOff.currency}`;
  await probeByAccount(tx);
  return tx.query(sql`
    select a.id as "accountId", t.*, t.events <> 0 or ${raw(figures.map((figure) => `t.${figure} <> 0`).join(' or '))} as "hasActivity"
    from unnest(${accountIds}::text[]) as a(id)
    left join lateral (select * from settlements s where ${ofAccount} order by s.pricing_version desc limit 1) latest on true,
    lateral (
      select ${join(sums, ', ')}, coalesce(sum(i.events) filter (where ${isTaken}), 0) as events,
        coalesce(min(i.pricing_version) filter (where not ${isTaken}), ${cutOff.pricingVersion}) as "settledBelow"
      from (${activityOf(tx, cutOff)}) i
      where i.pricing_version >= coalesce(latest.pricing_version, 0) or not exists (
        select from settlements s where ${ofAccount} and s.pricing_version > i.pricing_version and s.through > i.dated_at
        order by s.pricing_version offset 0)
    ) t`);
}
