import type { Page, PageRequest } from '../../../domain/kernel/paging.ts';
import { inListIndex, type ListIndex, unindexed } from './list-index.ts';
import { afterCursor, type Listing, pageOfRows } from './paging.ts';
import { ALL_TENANTS, type Session } from './session.ts';
import { all, equals, raw, type Sql, sql } from './sql.ts';

/** So many rows in a row of other accounts end a walk by time. */
const LONGEST_GAP = 1000;

/** No limit. But the planner cannot know that, so it prefers an index that has the order to sorting. */
const IN_INDEX_ORDER = raw('limit (select null::bigint)');

/** A list of events or fees, in order of time. */
export interface HistoryListing<Row> extends Pick<Listing<Row>, 'orderBy' | 'descending'> {
  readonly select: Sql;
  readonly from: readonly [table: string, alias: string, timeColumn: string];
  readonly accountId: string | undefined;
  readonly period: Sql | undefined;
  readonly filters: readonly (Sql | undefined)[];
  /** Serves one of the filters. Without it, the tenant's index by time is read. */
  readonly index: ListIndex | undefined;
}

/** Where a walk by time stops: at the row that overfills the page, at a long gap, or at neither before the end. */
async function walk<Row>(session: Session, request: PageRequest, listing: HistoryListing<Row>, scope: Sql) {
  const { from, accountId, filters, descending } = listing;
  const [table, alias, time] = from;
  const [stop] = await session.query<{ at: string; isFull: boolean }>(sql`
    select at::text, found > ${request.limit} as "isFull" from (
      select at, count(*) filter (where is_own and matches) over so_far as found,
        place - coalesce(max(place) filter (where is_own) over so_far, 0) as gap
      from (
        select *, row_number() over (rows unbounded preceding) as place from (
          select ${raw(time)} as at, account_id = ${accountId} as is_own, ${all(...filters)} as matches
          from ${raw(`${table} ${alias}`)} where ${all(scope, afterCursor(request, listing))}
          order by ${raw(`${time} ${descending ? 'desc' : ''}`)} ${IN_INDEX_ORDER}) by_time) numbered
      window so_far as (rows unbounded preceding)) walked
    where found > ${request.limit} or gap >= ${LONGEST_GAP} limit 1`);
  return stop;
}

/**
 * No index has an account's rows by time, since that would slow every payment. So there are two ways to an account's
 * page, and the rows choose between them, not the statistics. Where the account is busy, a walk by time soon fills the
 * page. Where it has left or seldom pays, the walk meets a long gap, and all the account's rows are read and sorted.
 */
export async function pageOfHistory<Row>(
  session: Session,
  request: PageRequest,
  listing: HistoryListing<Row>,
): Promise<Page<Row>> {
  const { select, from, accountId, period, filters, index, descending } = listing;
  const [table, alias, time] = from;
  const whole = raw(`${table} ${alias}`);
  const page = (rows: Sql, ...where: (Sql | undefined)[]) =>
    pageOfRows(session, request, { ...listing, select: sql`${select} from ${rows}`, where });
  const scope = all(index ? inListIndex(session, alias, index) : session.owns(alias), period);
  const isOwn = equals(`${alias}.account_id`, accountId);
  if (!isOwn || session.tenantId === ALL_TENANTS)
    return page(whole, scope, isOwn, index ? unindexed(all(...filters)) : all(...filters));

  const stop = await walk(session, request, listing, scope);
  if (stop && !stop.isFull) {
    const ownRows = sql`
      (select * from ${whole} where ${session.owns(alias)} and ${isOwn} order by pricing_version ${IN_INDEX_ORDER}) ${raw(alias)}`;
    return page(ownRows, period, ...filters);
  }
  const upToStop = stop && sql`${raw(`${alias}.${time} ${descending ? '>=' : '<='}`)} ${stop.at}`;
  return page(whole, scope, upToStop, unindexed(all(isOwn, ...filters)));
}
