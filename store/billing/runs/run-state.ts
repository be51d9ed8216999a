import type { RunPackage } from '../../../domain/billing/runs/lines.ts';
import type { FrozenRun } from '../../../domain/billing/runs/pages.ts';
import type { Tally } from '../../../domain/billing/runs/tally.ts';
import { KEPT_DAYS } from '../../../domain/kernel/retention.ts';
import type { BillingPackage } from '../../../domain/prices/billing-packages/package.ts';
import type { Session, Transaction } from '../../kernel/database/session.ts';
import { columns, json, raw, sql } from '../../kernel/database/sql.ts';
import { daysAgo, hasNoRows, sweep, sweepStaging } from '../../kernel/sweeps.ts';

/** Locked, so that an attempt that timed out and its retry take turns. */
export async function lockFrozenRun(tx: Transaction, runId: string): Promise<FrozenRun | undefined> {
  const [row] = await tx.query<{ state: FrozenRun }>(sql`
    select b.state from billing_runs b where ${tx.owns('b')} and b.run_id = ${runId} for update`);
  return row?.state;
}

export async function insertFrozenRun(tx: Transaction, runId: string, state: FrozenRun): Promise<void> {
  await tx.copy('billing_runs', ['runId', 'state'], [{ runId, state }]);
}

export function insertRunPackages(tx: Transaction, runId: string, packages: readonly RunPackage[]): Promise<void> {
  return tx.copy(
    'billing_run_packages',
    ['runId', 'position', 'packageId', 'packageVersion', 'resultId', 'earlierResults', 'leftOut', 'tally'],
    packages.map((each) => ({
      ...each,
      runId,
      packageId: each.billingPackage.id,
      packageVersion: each.billingPackage.version,
    })),
  );
}

export async function findRunPackages(
  session: Session,
  runId: string,
  [first, last] = [0, 2 ** 31 - 1],
): Promise<RunPackage[]> {
  const rows = await session.query<Omit<RunPackage, 'billingPackage'> & BillingPackage>(sql`
    select ${columns('r', ['position', 'resultId', 'earlierResults', 'leftOut', 'tally'])},
           ${columns('p', ['tenantId', 'id', 'version', 'terms', 'createdAt'])}
    from billing_run_packages r join billing_packages p on p.id = r.package_id and p.version = r.package_version
    where ${session.owns('r')} and r.run_id = ${runId} and r.position between ${first} and ${last}
    order by r.position`);
  return rows.map(({ position, resultId, earlierResults, leftOut, tally, ...billingPackage }) => ({
    position,
    resultId,
    earlierResults,
    leftOut,
    tally,
    billingPackage,
  }));
}

export async function updateTallies(
  tx: Transaction,
  runId: string,
  tallies: readonly { position: number; tally: Tally }[],
): Promise<void> {
  await tx.query(sql`
    update billing_run_packages r set tally = t.tally
    from json_to_recordset(${json(tallies)}) as t(position integer, tally json)
    where ${tx.owns('r')} and r.run_id = ${runId} and r.position = t.position`);
}

export async function hasUnpricedUsage(tx: Transaction, runId: string): Promise<boolean> {
  const rows = await tx.query(sql`select from billing_usage u where ${tx.owns('u')} and u.run_id = ${runId} limit 1`);
  return rows.length > 0;
}

async function deleteFrom(tx: Transaction, runId: string, tables: readonly string[]): Promise<void> {
  for (const table of tables)
    await tx.query(sql`delete from ${raw(table)} t where ${tx.owns('t')} and t.run_id = ${runId}`);
}

const SCRATCH = ['billing_runs', 'billing_readings', 'billing_usage'];

/** The packages and lines of a run that succeeded stay: its payloads and arithmetic are read from them. */
export function deleteScratchWork(tx: Transaction, runId: string): Promise<void> {
  return deleteFrom(tx, runId, SCRATCH);
}

export function deleteAllWork(tx: Transaction, runId: string): Promise<void> {
  return deleteFrom(tx, runId, [...SCRATCH, 'billing_run_packages', 'billing_lines', 'staged_fees']);
}

/** A committed run is never among them: its lines explain its fees. */
const OLD_PREVIEWS = sql`any(array(
  select r.id from runs r
  where r.kind = 'calculateBilling' and r.start #>> '{input,request,commit}' = 'false'
    and r.finished_at < ${daysAgo(KEPT_DAYS.billingPreviews)}))`;

export const BILLING_SWEEPS = [
  ...[...SCRATCH, 'staged_fees'].map(sweepStaging),
  sweep('billing_lines', sql`t.run_id = ${OLD_PREVIEWS}`),
  sweep('billing_run_packages', sql`t.run_id = ${OLD_PREVIEWS}`),
  sweep(
    'runs',
    sql`t.id = ${OLD_PREVIEWS}
      and ${hasNoRows('billing_lines', sql`t.id`)} and ${hasNoRows('billing_run_packages', sql`t.id`)}`,
  ),
];
