import type { BillingRequest } from '../../../domain/billing/runs/selection.ts';
import type { RetryReason } from '../../../domain/integrations/collectors/backoff.ts';
import type { Collector } from '../../../domain/integrations/collectors/collector.ts';
import { groupBy } from '../../../domain/kernel/collections.ts';
import { LevyError, orRefusal, present, quote } from '../../../domain/kernel/errors.ts';
import { type Period, parsePeriod } from '../../../domain/kernel/period.ts';
import type { RunRef } from '../../../domain/kernel/runs/workflow.ts';
import type { BillingPackage } from '../../../domain/prices/billing-packages/package.ts';
import { findReadings, insertReading } from '../../../store/billing/runs/readings.ts';
import type { Database } from '../../../store/kernel/database/database.ts';
import type { Session } from '../../../store/kernel/database/session.ts';
import { findRun, updateProgress } from '../../../store/kernel/runs/runs.ts';
import { loadTenant } from '../../../store/parties/tenants/tenants.ts';
import { toRetryReason } from '../../integrations/collectors/ask-collector.ts';
import { loadCollector } from '../../integrations/collectors/collectors.ts';
import { askForNumber } from '../../integrations/collectors/read-number.ts';
import type { Outbound } from '../../integrations/outbound/client.ts';
import { stillRunning } from '../../kernel/runs/runs.ts';
import { packagesToBill } from '../../prices/billing-packages.ts';

const QUERIES_AT_ONCE = 8;

/** A package whose usage is a collector's number. */
export interface ReadPackage {
  readonly id: string;
  readonly version: number;
  readonly label: string;
  readonly position: number;
  readonly collectorId: string;
  /** Whom the collector is asked about. */
  readonly accountId: string;
  readonly payer: string;
  /** Absent until it has been fetched. */
  readonly quantity: string | undefined;
}

export function isFetched(read: ReadPackage): read is ReadPackage & { quantity: string } {
  return read.quantity !== undefined;
}

export async function withReadings(
  session: Session<string>,
  runId: string,
  period: Period,
  packages: readonly BillingPackage[],
): Promise<ReadPackage[]> {
  const read = packages.flatMap(({ id, version, terms }, position) => {
    if (terms.type !== 'volume' || terms.collectorId === undefined) return [];
    const { label, collectorId } = terms;
    const payer = present(terms.debitAccountAlias ?? terms.accountId, 'payer of a reading');
    return { id, version, label, position, collectorId, accountId: terms.accountId ?? payer, payer };
  });
  const quantities = await findReadings(session, runId, period.name, read);
  return read.map((each) => ({ ...each, quantity: quantities.get(each.id) }));
}

interface Failure {
  readonly read: ReadPackage;
  readonly collector: Collector;
  readonly error: unknown;
}

/** Throws, naming the package, unless asking again may help. */
function retryReasonOf(runId: string, { read, collector, error }: Failure, isLastTry: boolean): string {
  const retryReason = orRefusal(() => toRetryReason(error, collector, isLastTry));
  if (!(retryReason instanceof LevyError)) return retryReason;
  const detail = `Package ${quote(read.label)} failed, so nothing was billed. ${retryReason.problem.detail}`;
  throw new LevyError('billing_calculation_failed', detail, {
    ...retryReason.problem,
    runId,
    billingPackageId: read.id,
  });
}

/**
 * Fetches numbers that the run lacks, and stops at the first collector that is down. That is a reason to retry only if
 * nothing was gained, so that thousands of accounts get through a collector which fails now and then.
 */
export async function fetchReadings(
  database: Database,
  outbound: Outbound,
  { tenantId, runId }: RunRef,
  request: BillingRequest,
  isLastTry: boolean,
): Promise<RetryReason> {
  const session = database.session(tenantId);
  const period = parsePeriod(request.period, (await loadTenant(session)).timeZone);
  const { taken } = await packagesToBill(session, request, period);
  const unread = (await withReadings(session, runId, period, taken)).filter((each) => !isFetched(each));
  const questions = [...groupBy(unread, ({ collectorId, accountId }) => `${collectorId}/${accountId}`).values()];

  async function ask(packages: readonly ReadPackage[]): Promise<Failure | []> {
    const read = present(packages[0], 'package that asks');
    const collector = await loadCollector(session, read.collectorId);
    try {
      await insertReading(
        session,
        runId,
        packages,
        await askForNumber(session, outbound, collector, period, read.accountId),
      );
      return [];
    } catch (error) {
      return { read, collector, error };
    }
  }

  for (let done = 0; done < questions.length; done += QUERIES_AT_ONCE) {
    stillRunning(await findRun(session, runId));
    await updateProgress(session, runId, { step: 'Asking collectors', done, total: questions.length, unit: 'queries' });
    const asked = questions.slice(done, done + QUERIES_AT_ONCE);
    const failures = (await Promise.all(asked.map(ask))).flat();
    const hasGained = done > 0 || failures.length < asked.length;
    const [retryReason] = failures.map((failure) => retryReasonOf(runId, failure, isLastTry && !hasGained));
    if (retryReason !== undefined) return hasGained ? null : retryReason;
  }
  return null;
}
