import type { Window } from '../../domain/billing/reports/coverage.ts';
import type { SummedLine } from '../../domain/billing/reports/report.ts';
import type { Component } from '../../domain/events/fees/fee.ts';
import { ownsByListIndex, unindexed } from '../kernel/database/list-index.ts';
import type { Session } from '../kernel/database/session.ts';
import { all, equals, join, type Sql, sql, when } from '../kernel/database/sql.ts';

export interface ReportScope {
  readonly accountId?: string | undefined;
  readonly component?: Component | undefined;
}

function inWindow({ startsAt, endsAt, fromVersion, belowVersion }: Window): Sql {
  return all(
    sql`f.dated_at >= ${startsAt} and f.dated_at < ${endsAt} and f.pricing_version >= ${fromVersion}`,
    when(belowVersion ?? undefined, (version) => sql`f.pricing_version < ${version}`),
  );
}

/** A month's own fees are read by date. Late ones may be dated in any earlier month, and are read by version. */
function inHull(session: Session<string>, hull: Window, areLate: boolean): Sql {
  if (areLate) return all(session.owns('f'), inWindow(hull));
  return sql`${ownsByListIndex(session, 'f')} and f.dated_at >= ${hull.startsAt} and f.dated_at < ${hull.endsAt}`;
}

/** Adds up the report lines of the fees in these windows, exactly. */
export async function sumFeeLines(
  session: Session<string>,
  windows: readonly Window[],
  scope: ReportScope,
  adjustment: boolean,
): Promise<SummedLine[]> {
  const [first, last] = [windows[0], windows.at(-1)];
  if (!first || !last) return [];
  // One range that holds them all, for the index to read.
  const hull = { ...first, endsAt: last.endsAt, fromVersion: Math.min(...windows.map((each) => each.fromVersion)) };
  return session.query(sql`
    select f.name, f.currency, l.group, l.part, l.tier, l."unitPrice", l."unitCost", ${adjustment}::boolean as adjustment,
      coalesce(min(l.rank), 0) as rank, sum(l.quantity) as quantity, sum(l.value) as value, sum(l.income) as income, sum(l.cost) as cost,
      coalesce(sum(l.cost) filter (where f.source_id in (
        select unnest(p.source_ids) from pricings p where ${session.owns('p')} and p.cost_meaning = 'discount')), 0) as discount
    from fees f, json_to_recordset(f.lines) as l("group" text, part text, tier text, rank integer, "unitPrice" text, "unitCost" text,
      quantity numeric, value numeric, income numeric, cost numeric)
    where ${all(inHull(session, hull, adjustment), equals('f.account_id', scope.accountId))} and f.lines is not null
      and ${unindexed(all(equals('f.component', scope.component), sql`(${join(windows.map(inWindow), ' or ')})`))}
    group by 1, 2, 3, 4, 5, 6, 7`);
}

/** The tenants that the platform charges. */
export async function findTenantsPayingPlatform(session: Session): Promise<string[]> {
  const rows = await session.query<{ id: string }>(sql`
    select distinct a.tenant_id as id from recurrent_assignments a
    where ${session.owns('a')} and a.target_id = a.tenant_id and a.terms ->> 'direction' = 'platform_to_tenant'`);
  return rows.map(({ id }) => id);
}
