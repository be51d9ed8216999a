import type { ExactSums } from '../../domain/analysis/revenue.ts';
import type { Instant } from '../../domain/kernel/instant.ts';
import type { Period } from '../../domain/kernel/period.ts';
import type { Session } from '../kernel/database/session.ts';
import { type Sql, sql } from '../kernel/database/sql.ts';

/** The currencies that the tenant has fees in. It steps through the index, a currency at a time. */
export function currenciesOf(session: Session<string>): Sql {
  return sql`
    with recursive used(currency) as (
      select min(t.currency) from fee_totals t where ${session.owns('t')}
      union all
      select (select min(t.currency) from fee_totals t where ${session.owns('t')} and t.currency > used.currency)
      from used where used.currency is not null)
    select currency from used where currency is not null`;
}

/** Each currency with the time of its latest fee, the latest first. */
export function findLatestActivity(session: Session<string>): Promise<{ currency: string; at: Instant }[]> {
  return session.query(sql`
    select currency,
      (select max(t.quarter_hour) from fee_totals t where ${session.owns('t')} and t.currency = used.currency) as at
    from (${currenciesOf(session)}) used order by at desc, currency`);
}

export function sumFeesByDay(
  session: Session<string>,
  currency: string,
  days: readonly Period[],
): Promise<(ExactSums & { day: string })[]> {
  return session.query(sql`
    select d.day, sums.*
    from unnest(${days.map(({ name }) => name)}::text[], ${days.map(({ start }) => start)}::timestamptz[],
      ${days.map(({ end }) => end)}::timestamptz[]) as d(day, starts, ends),
    lateral (
      select coalesce(sum(t.revenue), 0) as revenue, coalesce(sum(t.cost), 0) as cost from fee_totals t
      where ${session.owns('t')} and t.currency = ${currency} and t.quarter_hour >= d.starts and t.quarter_hour < d.ends) sums
    order by d.starts`);
}
