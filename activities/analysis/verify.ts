import { findMismatch } from '../../domain/analysis/mismatch.ts';
import type { Evidence } from '../../domain/analysis/recalculate.ts';
import type { Mismatch, Verification } from '../../domain/analysis/verification.ts';
import type { Fee } from '../../domain/events/fees/fee.ts';
import type { PriceBook } from '../../domain/events/price-book.ts';
import { LIMITS } from '../../domain/kernel/limits.ts';
import { type Period, parsePeriod } from '../../domain/kernel/period.ts';
import type { Run } from '../../domain/kernel/runs/run.ts';
import type { RunRef } from '../../domain/kernel/runs/workflow.ts';
import type { Tenant } from '../../domain/parties/tenants/tenant.ts';
import { isLedgerBalanced } from '../../store/analysis/cross-checks.ts';
import { countFees, pagesOfFees } from '../../store/analysis/stored-fees.ts';
import type { Database } from '../../store/kernel/database/database.ts';
import type { Transaction } from '../../store/kernel/database/session.ts';
import { readWholeBook } from '../events/price-books.ts';
import { type Report, readOnlyRun } from '../kernel/runs/read-only-run.ts';
import { startRun } from '../kernel/runs/runs.ts';
import { evidenceGatherer } from './evidence.ts';

export function requestVerification(tx: Transaction, tenant: Tenant, periodName: string): Promise<Run> {
  const { name } = parsePeriod(periodName, tenant.timeZone);
  return startRun(tx, {
    kind: 'verifyPeriod',
    subject: ['verification', name],
    summary: `Verify the fees of ${name}`,
    searchAttributes: { Period: name },
    input: { period: name },
  });
}

/** PostgreSQL finds a page's evidence while the page before is checked. */
async function* feesWithEvidence(tx: Transaction, book: PriceBook, period: Period) {
  const gatherEvidence = evidenceGatherer(tx, book);
  let ready: { fees: Fee[]; evidence: Evidence } | undefined;
  for await (const fees of pagesOfFees(tx, period)) {
    const gathering = gatherEvidence(fees);
    // A failure is thrown where it is awaited, and must not count as unhandled until then.
    gathering.catch(() => {});
    if (ready) yield ready;
    ready = { fees, evidence: await gathering };
  }
  if (ready) yield ready;
}

/** `tx` must be repeatable read, so that the count, the fees and the ledger are of one moment. */
async function verify(tx: Transaction, runId: string, periodName: string, report: Report): Promise<Verification> {
  const book = await readWholeBook(tx);
  const period = parsePeriod(periodName, book.tenant.timeZone);
  const progress = { step: 'Recalculating fees', done: 0, total: await countFees(tx, period), unit: 'fees' };
  await report(progress);
  const mismatches: Mismatch[] = [];
  let mismatchCount = 0;
  for await (const { fees, evidence } of feesWithEvidence(tx, book, period)) {
    const found = fees.map((fee) => findMismatch(fee, evidence)).filter((each) => each !== undefined);
    mismatches.push(...found.slice(0, LIMITS.mismatchesListed - mismatches.length));
    mismatchCount += found.length;
    progress.done += fees.length;
    await report(progress);
  }
  const ledgerBalanced = await isLedgerBalanced(tx, period, book.tenant.timeZone);
  return { runId, period: period.name, checked: progress.done, mismatchCount, mismatches, ledgerBalanced };
}

/** Temporal is told only the summary, since the whole result can be larger than it takes. */
export async function verifyFees(database: Database, run: RunRef, period: string) {
  const result = await readOnlyRun(database, run, (tx, report) => verify(tx, run.runId, period, report));
  return { checked: result.checked, mismatchCount: result.mismatchCount, ledgerBalanced: result.ledgerBalanced };
}
