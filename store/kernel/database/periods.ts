import { groupBy } from '../../../domain/kernel/collections.ts';
import { type Period, parsePeriod } from '../../../domain/kernel/period.ts';
import { ALL_TENANTS, type Session } from './session.ts';
import { join, raw, type Sql, sql } from './sql.ts';

export function inPeriod(column: string, { start, end }: Period): Sql {
  return sql`${raw(column)} >= ${start} and ${raw(column)} < ${end}`;
}

/** A list's `period` filter. Across tenants, the period is cut in each one's own time zone. */
export async function inNamedPeriod(
  session: Session,
  alias: string,
  column: string,
  name: string | undefined,
): Promise<Sql | undefined> {
  if (name === undefined) return undefined;
  const inScope = session.tenantId === ALL_TENANTS ? sql`true` : sql`id = ${session.tenantId}`;
  const tenants = await session.query<{ id: string; timeZone: string }>(
    sql`select id, time_zone as "timeZone" from tenants where ${inScope}`,
  );
  const zones = [...groupBy(tenants, (tenant) => tenant.timeZone)].map(([timeZone, group]) => {
    const window = inPeriod(`${alias}.${column}`, parsePeriod(name, timeZone));
    return group.length === tenants.length
      ? window
      : sql`${raw(alias)}.tenant_id = any(${group.map(({ id }) => id)}::text[]) and ${window}`;
  });
  return sql`(${join([sql`false`, ...zones], ' or ')})`;
}
