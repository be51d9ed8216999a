import { cutIntoPages, type FrozenRun } from '../../../domain/billing/runs/pages.ts';
import type { BillingRequest } from '../../../domain/billing/runs/selection.ts';
import { EMPTY_TALLY } from '../../../domain/billing/runs/tally.ts';
import { LevyError, present, quote } from '../../../domain/kernel/errors.ts';
import { type Period, parsePeriod } from '../../../domain/kernel/period.ts';
import type { RunRef } from '../../../domain/kernel/runs/workflow.ts';
import type { BillingPackage, BillingTerms } from '../../../domain/prices/billing-packages/package.ts';
import {
  beginMeasuring,
  countLeftOut,
  findUnknownAlias,
  freezeUsage,
  type Measurable,
  measureAccounts,
  measureEvents,
} from '../../../store/billing/runs/measure.ts';
import { measureReadings } from '../../../store/billing/runs/readings.ts';
import { countResults } from '../../../store/billing/runs/results.ts';
import {
  deleteAllWork,
  insertFrozenRun,
  insertRunPackages,
  lockFrozenRun,
} from '../../../store/billing/runs/run-state.ts';
import type { Database } from '../../../store/kernel/database/database.ts';
import type { Transaction } from '../../../store/kernel/database/session.ts';
import { findRun, lockRun, updateProgress } from '../../../store/kernel/runs/runs.ts';
import { loadTenant } from '../../../store/parties/tenants/tenants.ts';
import { newId } from '../../kernel/ids.ts';
import { stillRunning } from '../../kernel/runs/runs.ts';
import { packagesToBill } from '../../prices/billing-packages.ts';
import { isFetched, withReadings } from './readings.ts';

function ofType<Type extends BillingTerms['type']>(packages: readonly BillingPackage[], type: Type) {
  return packages
    .map(({ terms }, position) => ({ position, terms }))
    .filter((each): each is Measurable<Extract<BillingTerms, { type: Type }>> => each.terms.type === type);
}

async function measure(
  tx: Transaction,
  runId: string,
  packages: readonly BillingPackage[],
  period: Period,
): Promise<void> {
  await beginMeasuring(tx);
  const maintenance = ofType(packages, 'maintenance');
  const unknown = await findUnknownAlias(tx, maintenance);
  if (unknown) {
    const { id, terms } = present(packages[unknown.position], 'package with an unknown alias');
    const others = unknown.count > 1 ? `, nor are ${unknown.count - 1} more of its aliases` : '';
    throw new LevyError(
      'billing_calculation_failed',
      `Package ${quote(terms.label)} failed: ${quote(unknown.alias)} is not a registered account${others}. Register it or edit the package. Nothing was billed.`,
      { runId, billingPackageId: id, resource: `account ${unknown.alias}` },
    );
  }
  await measureAccounts(tx, maintenance, period);
  const counted = ofType(packages, 'volume').filter(({ terms }) => terms.collectorId === undefined);
  await measureEvents(tx, counted, period);
}

/**
 * Copies everything that the run will price out of one database snapshot, so `tx` must be repeatable read.
 * No cut-off by time or sequence is needed: what this misses, the next commit finds as a difference.
 * It freezes nothing, and answers `unread`, while a collector's number is still to be fetched.
 */
async function freezeBilling(
  tx: Transaction,
  runId: string,
  request: BillingRequest,
  round: number,
): Promise<FrozenRun | 'unread'> {
  stillRunning(await findRun(tx, runId));
  const earlier = await lockFrozenRun(tx, runId);
  if (earlier && earlier.round >= round) return earlier;
  if (earlier) await deleteAllWork(tx, runId);

  const period = parsePeriod(request.period, (await loadTenant(tx)).timeZone);
  const resultCounts = await countResults(tx, period.name);
  const { taken, skipped } = await packagesToBill(tx, request, period);
  const readings = await withReadings(tx, runId, period, taken);
  if (!readings.every(isFetched)) return 'unread';
  await measure(tx, runId, taken, period);
  await measureReadings(tx, readings);
  const leftOut = await countLeftOut(tx);
  await insertRunPackages(
    tx,
    runId,
    taken.map((billingPackage, position) => ({
      position,
      billingPackage,
      resultId: newId(),
      earlierResults: resultCounts.get(billingPackage.id) ?? 0,
      leftOut: leftOut.get(position) ?? {},
      tally: EMPTY_TALLY,
    })),
  );
  const sizes = await freezeUsage(tx, runId, period);
  const pages = cutIntoPages(
    sizes.map(({ position, lines }) => ({ label: taken[position]?.terms.label ?? '', lines })),
  );
  const frozen = { round, period, commit: request.commit, skipped, pages };
  await insertFrozenRun(tx, runId, frozen);
  // Locked only now, so that a cancellation need not wait for the measuring. If one came, all of this is undone.
  await lockRun(tx, runId);
  return frozen;
}

/** Freezes the run in one snapshot, and gives the pages to price. */
export async function measureUsage(
  database: Database,
  { tenantId, runId }: RunRef,
  request: BillingRequest,
  round: number,
) {
  const progress = { step: 'Measuring usage', done: 0, total: null, unit: 'lines' };
  await updateProgress(database.session(tenantId), runId, progress);
  const freeze = (tx: Transaction) => freezeBilling(tx, runId, request, round);
  const frozen = await database.transaction(tenantId, freeze, 'repeatable read');
  return frozen === 'unread' ? frozen : frozen.pages;
}
