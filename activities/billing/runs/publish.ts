import type { RunPackage } from '../../../domain/billing/runs/lines.ts';
import { type Bill, type BillingResult, hasResult, resultOf, summarize } from '../../../domain/billing/runs/result.ts';
import { groupBy } from '../../../domain/kernel/collections.ts';
import { present } from '../../../domain/kernel/errors.ts';
import { isOfPricing } from '../../../domain/prices/billing-packages/package.ts';
import { findResults, insertResults } from '../../../store/billing/runs/results.ts';
import {
  deleteScratchWork,
  findRunPackages,
  hasUnpricedUsage,
  lockFrozenRun,
} from '../../../store/billing/runs/run-state.ts';
import { publishStagedFees } from '../../../store/events/fees/fees.ts';
import { lock, lockShared } from '../../../store/kernel/database/locks.ts';
import type { Transaction } from '../../../store/kernel/database/session.ts';
import { endRun, loadRunResult, lockRun } from '../../../store/kernel/runs/runs.ts';
import { loadTenant } from '../../../store/parties/tenants/tenants.ts';
import { billingPackageVersions } from '../../../store/prices/billing-packages.ts';
import { stillRunning } from '../../kernel/runs/runs.ts';

/** A new pricing, or a new interval, may have taken the period from a package that the run froze, and would bill it again. */
async function isRepriced(tx: Transaction, packages: readonly RunPackage[]): Promise<boolean> {
  const unbilled = packages.filter(({ earlierResults }) => earlierResults === 0);
  const frozen = new Map(unbilled.map(({ billingPackage }) => [billingPackage.id, billingPackage]));
  await lockShared(tx, 'packages');
  return (await billingPackageVersions.latestOf(tx, [...frozen.keys()])).some((latest) => {
    const { version, terms } = present(frozen.get(latest.id), 'frozen package');
    return isOfPricing(latest) ? latest.version !== version : latest.terms.interval !== terms.interval;
  });
}

/**
 * Makes all of a run visible at once. If another commit billed one of its packages since it froze, its
 * differences are out of date: it publishes nothing and answers `overtaken`.
 */
export async function publishBilling(tx: Transaction, runId: string): Promise<Bill['summary'] | 'overtaken'> {
  const run = await lockRun(tx, runId);
  if (run?.status === 'succeeded')
    return present(await loadRunResult<Bill>(tx, runId), `result of run ${runId}`).summary;
  stillRunning(run);
  const { period, commit, skipped } = present(await lockFrozenRun(tx, runId), `inputs of run ${runId}`);
  // Only an attempt that timed out in an earlier round can get here too soon.
  if (await hasUnpricedUsage(tx, runId)) throw new Error(`Some lines of run ${runId} have not been priced`);
  if (commit) await lock(tx, `billing:${period.name}`);

  const packages = await findRunPackages(tx, runId);
  const committed = groupBy(await findResults(tx, period.name), (result) => result.billingPackageId);
  const resultsOf = ({ billingPackage }: RunPackage): BillingResult[] => committed.get(billingPackage.id) ?? [];
  if (commit && packages.some((each) => resultsOf(each).length !== each.earlierResults)) return 'overtaken';

  if (commit && (await isRepriced(tx, packages))) return 'overtaken';
  const tenant = await loadTenant(tx);
  const found = new Map(
    packages.filter(hasResult).map((each) => [each, resultOf(each, { id: runId, commit }, tenant)]),
  );
  if (commit) {
    await insertResults(tx, period.name, found);
    await publishStagedFees(tx, runId);
  }
  const results = packages.flatMap((each) =>
    resultsOf(each)
      .slice(0, each.earlierResults)
      .concat(found.get(each) ?? []),
  );
  const bill: Bill = {
    runId,
    period: period.name,
    committed: commit,
    results,
    skipped,
    summary: summarize(results, tenant.assets),
  };
  await deleteScratchWork(tx, runId);
  await endRun(tx, runId, { status: 'succeeded', result: bill });
  return bill.summary;
}
