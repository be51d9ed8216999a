import { COMPONENTS } from '../../../domain/events/fees/fee.ts';
import { VOLUME_NAMES } from '../../../domain/events/kinds.ts';
import type { Instant } from '../../../domain/kernel/instant.ts';
import type { Unsettled } from '../../../domain/payouts/settlements/figures.ts';
import type { Transaction } from '../../kernel/database/session.ts';
import { join, raw, type Sql, sql } from '../../kernel/database/sql.ts';
import { probeByAccount, type Reach, settledBelow, untakenActivity } from './activity.ts';
import type { Mark } from './marks.ts';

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
  /** Whether an account without activity gets a settlement too. */
  readonly settlesEmpty: boolean;
}

export interface VersionsRead {
  readonly readFrom: number;
  readonly reread: readonly number[];
  /** The lowest version among what is dated too late for this settlement, or else the cut-off. */
  readonly settledBelow: number;
}

const FIGURES = [...VOLUME_NAMES, ...COMPONENTS];

/** Where to read for each account, and in `skipped` the held versions that this cut-off can take nothing of. */
function accountsAtMarks(tx: Transaction, accountIds: readonly string[], cutOff: CutOff): Sql {
  const isDue = sql`h.since < ${cutOff.through} and h.version < ${cutOff.pricingVersion}`;
  return sql`
    select a.id, coalesce(m.read_from, ${settledBelow(tx, cutOff)}) as read_from, h.*
    from unnest(${accountIds}::text[]) as a(id)
    left join lateral (
      select * from settlement_marks m where m.account_id = a.id and ${tx.owns('m')} and m.currency = ${cutOff.currency}
      order by m.account_id offset 0) m on true,
    lateral (
      select coalesce(array_agg(h.version) filter (where ${isDue}), '{}') as reread,
        coalesce(jsonb_agg(h) filter (where not (${isDue})), '[]') as skipped,
        min(h.version) filter (where not (${isDue})) as lowest_skipped
      from json_to_recordset(m.held) as h(version bigint, since timestamptz)) h
    offset 0`;
}

/**
 * Sums what no settlement has taken, and works out each account's next mark. Hold the settlement lock until the new
 * settlements and marks are written.
 *
 * An account has a payment dated 2062 at version 3, and is settled daily through midnight:
 *
 *   cut-off  through  reads       finds                          next mark: from, held
 *   4        2 May    0 to 3      1 May, and 2062 at 3           4, {3: 2062}
 *   5        3 May    4           2 May, and 3 May 01:00 at 4    5, {3: 2062, 4: 3 May 01:00}
 *   6        4 May    5, and 4    3 May 01:00                    6, {3: 2062}
 *   7        5 May    6           only usage: no settlement      7, {3: 2062}
 *
 * Where no settlement is made nothing is taken, so a payment and its void stay held until the account has one.
 */
export async function sumUnsettled(
  tx: Transaction,
  accountIds: readonly string[],
  cutOff: CutOff,
): Promise<(Unsettled & VersionsRead & { nextMark: Mark })[]> {
  const isTaken = sql`i.dated_at < ${cutOff.through}`;
  const sumsOfVersion = FIGURES.map(
    (figure) => sql`sum(i.amount) filter (where ${isTaken} and i.figure = ${figure}) as "${raw(figure)}"`,
  );
  const sums = [...FIGURES, 'events'].map((figure) => `coalesce(sum(v."${figure}"), 0) as "${figure}"`);
  const hasActivity = raw([...FIGURES, 'events'].map((figure) => `t."${figure}" <> 0`).join(' or '));
  const held = (since: string) =>
    raw(
      `coalesce(jsonb_agg(jsonb_build_object('version', v.version, 'since', ${since})) filter (where ${since} is not null), '[]')`,
    );
  await probeByAccount(tx);
  return tx.query(sql`
    select a.id as "accountId", ${raw(FIGURES.map((figure) => `t."${figure}"`).join(', '))}, ${hasActivity} as "hasActivity",
      a.read_from as "readFrom", to_json(a.reread) as reread,
      least(t.lowest_left, a.lowest_skipped, ${cutOff.pricingVersion}) as "settledBelow",
      jsonb_build_object('readFrom', greatest(a.read_from, ${cutOff.pricingVersion}), 'held', a.skipped ||
        case when ${hasActivity} or ${cutOff.settlesEmpty} then t.held_if_settled else t.held_otherwise end) as "nextMark"
    from (${accountsAtMarks(tx, accountIds, cutOff)}) a, lateral (
      select ${raw(sums.join(', '))}, min(v.version) filter (where v.first_left is not null) as lowest_left,
        ${held('v.first_left')} as held_if_settled, ${held('v.first_found')} as held_otherwise
      from (
        select i.pricing_version as version, ${join(sumsOfVersion, ', ')}, sum(i.events) filter (where ${isTaken}) as events,
          min(i.dated_at) as first_found, min(i.dated_at) filter (where not ${isTaken}) as first_left
        from (${untakenActivity(tx, cutOff)}) i group by 1) v
    ) t`);
}
