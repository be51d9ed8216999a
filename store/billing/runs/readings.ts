import type { Session, Transaction } from '../../kernel/database/session.ts';
import { json, sql } from '../../kernel/database/sql.ts';
import type { VersionRef } from '../../kernel/database/versions.ts';

/** By package id: the number that the period was committed with, or else the one that this run has fetched. */
export async function findReadings(
  session: Session<string>,
  runId: string,
  period: string,
  packages: readonly VersionRef[],
): Promise<Map<string, string>> {
  if (packages.length === 0) return new Map();
  const rows = await session.query<{ id: string; quantity: string }>(sql`
    select p.id, coalesce(r.result -> 'metadata' ->> 'totalEvents', b.quantity::text) as quantity
    from unnest(${packages.map(({ id }) => id)}::uuid[], ${packages.map(({ version }) => version)}::integer[]) as p(id, version)
    left join billing_results r on ${session.owns('r')} and r.period = ${period} and r.package_id = p.id and r.ordinal = 0
    left join billing_readings b on b.run_id = ${runId} and b.package_id = p.id and b.package_version = p.version
    where r.package_id is not null or b.package_id is not null`);
  return new Map(rows.map(({ id, quantity }) => [id, quantity]));
}

/** The first reading counts: an attempt that timed out may still bring another. */
export async function insertReading(
  session: Session<string>,
  runId: string,
  packages: readonly VersionRef[],
  quantity: string,
): Promise<void> {
  await session.query(sql`
    insert into billing_readings (tenant_id, run_id, package_id, package_version, quantity)
    select ${session.tenantId}, ${runId}, p.id, p.version, ${quantity}
    from unnest(${packages.map(({ id }) => id)}::uuid[], ${packages.map(({ version }) => version)}::integer[]) as p(id, version)
    on conflict do nothing`);
}

/** Adds to the table that `beginMeasuring` made. */
export async function measureReadings(
  tx: Transaction,
  readings: readonly { position: number; payer: string; quantity: string }[],
): Promise<void> {
  if (readings.length === 0) return;
  await tx.query(sql`
    insert into measured select r.position, r.payer, null, r.quantity, 0
    from json_to_recordset(${json(readings)}) as r(position integer, payer text, quantity numeric)`);
}
