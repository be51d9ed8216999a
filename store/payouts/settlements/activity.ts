import { EVENT_KINDS, VOLUMES } from '../../../domain/events/kinds.ts';
import { FIRST_FORMAT } from '../../../domain/kernel/format.ts';
import type { Transaction } from '../../kernel/database/session.ts';
import { raw, type Sql, sql } from '../../kernel/database/sql.ts';

/**
 * The queries over activity probe an index once for each account. Just after a large import the planner takes the tenant
 * for empty, and may scan all of it each time instead. Asking for the index's own order, with sorting off, leaves it no choice.
 */
export async function probeByAccount(tx: Transaction): Promise<void> {
  await tx.query(sql`set local enable_sort = off; set local jit = off`);
}

/** What a settlement can see, as values or as the columns of a stored one. */
export interface Reach {
  readonly currency: string | Sql;
  /** Its cut-off. */
  readonly pricingVersion: number | Sql;
  /** For one that is stored already: its format, and which settlements `s` were made before it. */
  readonly stored?: { readonly format: number; readonly cameAfter: Sql };
}

type Kind = (typeof EVENT_KINDS)[number];

/** A column of the table of kinds, for the event with this alias. Null for a type of the tenant's own. */
function ofKind(alias: string, column: (kind: Kind) => string | number | null): Sql {
  const literal = (value: string | number | null) => (typeof value === 'string' ? `'${value}'` : value);
  const cases = EVENT_KINDS.map((kind) => `when '${kind.type}' then ${literal(column(kind))}`);
  return raw(`case lower(${alias}.type) ${cases.join(' ')} end`);
}

const eventWithId = (tx: Transaction, id: string) => sql`events_with_ids(${tx.tenantId}, array[${raw(id)}])`;

/** For `events e`. A refund of an `ATM` has no volume, since the `ATM` had none, and nor has that refund's reversal. */
function hasVolume(tx: Transaction): Sql {
  const isOriginalOf = (original: string, follower: string) =>
    sql`lower(${raw(original)}.type) = ${ofKind(follower, ({ follows }) => follows)}`;
  return sql`(${ofKind('e', ({ sign }) => sign)} is not null and (e.refund_of is null or (
    select ${isOriginalOf('o', 'e')} and (o.refund_of is null or (select ${isOriginalOf('r', 'o')} from ${eventWithId(tx, 'o.refund_of')} r))
    from ${eventWithId(tx, 'e.refund_of')} o)))`;
}

const HAD_VOLUME_AT_FIRST = sql`e.type in ('payment', 'refund', 'chargeback')`;

/** The events, voids and `net` fees of account `a`, from version `versions.low` to below `versions.high`. */
function activityOf(tx: Transaction, { currency, stored }: Reach, wasTakenAtFirst: Sql): Sql {
  const recent = (table: string) => sql`(
    select * from ${raw(table)} r where ${tx.owns('r')} and r.account_id = a.id
      and r.pricing_version >= versions.low and r.pricing_version < versions.high
    order by r.pricing_version offset 0)`;
  const counts = stored?.format === FIRST_FORMAT ? HAD_VOLUME_AT_FIRST : hasVolume(tx);
  const isSettled = sql`e.currency = ${currency} and e.outcome = 'successful'`;
  const volume = ofKind('e', ({ volume }) => volume);
  const amount = sql`e.amount * ${ofKind('e', ({ sign }) => sign)}`;
  const toMerchant = sql`${amount} * ${ofKind('e', ({ volume }) => VOLUMES[volume])}`;
  return sql`
    select e.pricing_version, e.occurred_at as dated_at, e.occurred_at as dated_at_first, ${volume} as figure,
      ${amount} as amount, 1 as events, ${toMerchant} as to_merchant,
      e.id as event_id, null::uuid as fee_id, lower(e.type) as type, null as name
    from ${recent('events')} e where ${isSettled} and ${counts}
    union all
    -- A void takes back just what its event was settled for.
    select v.pricing_version, e.occurred_at, e.occurred_at, ${volume}, -${amount}, -1, -${toMerchant}, e.id, null, 'void', null
    from ${recent('voids')} v, ${eventWithId(tx, 'v.event_id')} e
    where ${isSettled} and case when ${wasTakenAtFirst} then ${HAD_VOLUME_AT_FIRST} else ${counts} end
    union all
    -- A fee's return or reversal is settled with its refund or its void, whenever it was made.
    select f.pricing_version,
      case when f.kind in ('return', 'reversal') then (select e.occurred_at from ${eventWithId(tx, 'f.event_id')} e) else f.dated_at end,
      f.dated_at, f.component, f.amount, 0, case when f.component = 'merchant' then -f.amount end,
      f.event_id, f.id, case f.kind when 'charge' then 'fee' else 'fee_' || f.kind end, f.name
    from ${recent('fees')} f where f.currency = ${currency} and f.settlement = 'net' and f.event_id is not null`;
}

function earlierSettlements(tx: Transaction, { currency, stored }: Reach) {
  const isEarlier = sql`${tx.owns('s')} and s.account_id = a.id and s.currency = ${currency} and ${stored?.cameAfter ?? sql`true`}`;
  const exists = (version: Sql, condition: Sql) => sql`exists (
    select from settlements s where ${isEarlier} and s.pricing_version > ${version} and ${condition}
    order by s.pricing_version offset 0)`;
  const isFirstFormat = raw(`s.format = ${FIRST_FORMAT}`);
  return {
    latest: sql`(select) as once
      left join lateral (select * from settlements s where ${isEarlier} order by s.pricing_version desc limit 1) latest on true`,
    tookEventAtFirst: exists(sql`e.pricing_version`, sql`${isFirstFormat} and s.through > e.occurred_at`),
    tookItem: exists(
      sql`i.pricing_version`,
      sql`s.through > case when ${isFirstFormat} then i.dated_at_first else i.dated_at end`,
    ),
  };
}

/** The version below which earlier settlements left nothing of account `a`. Without a mark, reading begins there. */
export function settledBelow(tx: Transaction, reach: Reach): Sql {
  const earlier = earlierSettlements(tx, reach);
  return sql`(
    -- A settlement of the first format moved its mark past the reversals that were dated too late for it.
    select least(coalesce(latest.settled_below, 0), case when latest.format = ${raw(String(FIRST_FORMAT))} then (
      select e.pricing_version from overlooked_events(${tx.tenantId}, a.id) e
      where e.currency = ${reach.currency} and not ${earlier.tookEventAtFirst} limit 1) end)
    from ${earlier.latest})`;
}

/**
 * What no earlier settlement of account `a` has taken, among the versions from `a.read_from` on and those in `a.reread`.
 * No row is flagged: a settlement took whatever lay below its version and was dated before its `through`.
 *
 * Say that a settlement at version 7 ran through 1 April. It took a payment of 30 March at version 5, but neither one of
 * 2 April at version 6 nor one of 31 March that arrived at version 8. The next reads from 7 and rereads 6, and finds
 * those two. `sumUnsettled` shows how it knows where to read.
 */
export function untakenActivity(tx: Transaction, reach: Reach): Sql {
  const earlier = earlierSettlements(tx, reach);
  return sql`
    select i.* from ${earlier.latest},
    lateral (
      select a.read_from as low, ${reach.pricingVersion}::bigint as high
      union all select version, version + 1 from unnest(a.reread) version) versions,
    lateral (${activityOf(tx, reach, earlier.tookEventAtFirst)}) i
    where i.pricing_version >= coalesce(latest.pricing_version, 0) or not ${earlier.tookItem}`;
}
