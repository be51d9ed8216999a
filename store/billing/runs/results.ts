import type { RunPackage } from '../../../domain/billing/runs/lines.ts';
import type { BillingResult } from '../../../domain/billing/runs/result.ts';
import type { Session, Transaction } from '../../kernel/database/session.ts';
import { sql } from '../../kernel/database/sql.ts';

/** The period's committed results, each package's oldest first. */
export async function findResults(session: Session<string>, period: string): Promise<BillingResult[]> {
  const rows = await session.query<{ result: BillingResult }>(sql`
    select r.result from billing_results r where ${session.owns('r')} and r.period = ${period} order by r.package_id, r.ordinal`);
  return rows.map((row) => row.result);
}

export async function countResults(session: Session<string>, period: string): Promise<Map<string, number>> {
  const rows = await session.query<{ id: string; count: number }>(sql`
    select r.package_id as id, count(*) from billing_results r where ${session.owns('r')} and r.period = ${period} group by 1`);
  return new Map(rows.map(({ id, count }) => [id, count]));
}

export function insertResults(
  tx: Transaction,
  period: string,
  found: ReadonlyMap<RunPackage, BillingResult>,
): Promise<void> {
  const rows = [...found].map(([runPackage, result]) => ({
    period,
    packageId: runPackage.billingPackage.id,
    packageVersion: runPackage.billingPackage.version,
    ordinal: runPackage.earlierResults,
    runId: result.source.runId,
    position: runPackage.position,
    result,
  }));
  return tx.copy(
    'billing_results',
    ['period', 'packageId', 'packageVersion', 'ordinal', 'runId', 'position', 'result'],
    rows,
  );
}

export async function findCommittedPeriods(session: Session<string>): Promise<string[]> {
  const rows = await session.query<{ period: string }>(
    sql`select distinct r.period from billing_results r where ${session.owns('r')} order by 1`,
  );
  return rows.map(({ period }) => period);
}

/** For packages whose interval never changes, so that the names of their periods sort by time. */
export function findLastCommitted(
  session: Session<string>,
  packageIds: readonly string[],
): Promise<{ id: string; period: string }[]> {
  return session.query(sql`
    select r.package_id as id, max(r.period collate "C") as period from billing_results r
    where ${session.owns('r')} and r.package_id = any(${packageIds}::uuid[]) group by 1`);
}
