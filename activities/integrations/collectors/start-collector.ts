import type { Collector, CollectorRunRequest, FileTerms } from '../../../domain/integrations/collectors/collector.ts';
import { isFetchedUnasked, periodsDueIn } from '../../../domain/integrations/collectors/file-periods.ts';
import type { CollectorJob, DueCollector } from '../../../domain/integrations/collectors/job.ts';
import { invalidField } from '../../../domain/kernel/errors.ts';
import { type Period, parsePeriod, periodAt } from '../../../domain/kernel/period.ts';
import type { Run } from '../../../domain/kernel/runs/run.ts';
import type { Tenant } from '../../../domain/parties/tenants/tenant.ts';
import {
  fileCollectorsFrom,
  findCollected,
  lockDueCollectors,
  setNextFetch,
} from '../../../store/integrations/collectors.ts';
import type { Database } from '../../../store/kernel/database/database.ts';
import { ALL_TENANTS, type Scope, type Transaction } from '../../../store/kernel/database/session.ts';
import { lockRun } from '../../../store/kernel/runs/runs.ts';
import { loadTenant } from '../../../store/parties/tenants/tenants.ts';
import { currentInstant } from '../../kernel/clock.ts';
import { type RunPlan, registerRun, startRun, stillRunning } from '../../kernel/runs/runs.ts';
import { loadCollector } from './collectors.ts';

const COLLECTORS_PER_COMMIT = 100;

function planCollectorRun(
  { id, terms }: Collector,
  period: Period,
  more: Pick<CollectorJob, 'accountId' | 'isUnattended'> = {},
): RunPlan {
  const job: CollectorJob = { collectorId: id, kind: terms.kind, period, ...more };
  const accountId = terms.kind === 'file' ? terms.accountId : more.accountId;
  return {
    kind: 'runCollector',
    subject: ['collector', period.name],
    summary: `Collect ${terms.name} for ${period.name}`,
    searchAttributes: { Period: period.name, ...(accountId && { AccountId: accountId }) },
    input: { job },
  };
}

function checkFileRequest({ interval }: FileTerms, period: Period, { accountId }: CollectorRunRequest): void {
  if (accountId !== undefined) throw invalidField(['accountId'], 'A file collector has an account of its own.');
  if (period.interval !== interval)
    throw invalidField(['period'], `${period.name} is not ${interval}, as the collector is.`, 'invalid_period');
  if (period.start > currentInstant())
    throw invalidField(['period'], `${period.name} does not start until ${period.start}.`, 'invalid_period');
}

export async function requestCollectorRun(
  tx: Transaction,
  tenant: Tenant,
  id: string,
  request: CollectorRunRequest,
): Promise<Run> {
  const collector = await loadCollector(tx, id);
  const period = parsePeriod(request.period, tenant.timeZone);
  if (collector.terms.kind === 'file') checkFileRequest(collector.terms, period, request);
  return startRun(tx, planCollectorRun(collector, period, { accountId: request.accountId }));
}

/** Under `autoClose`, a run for each period of a file collector that has started. After an outage it catches up. */
export async function startDueCollectors(database: Database): Promise<void> {
  const startSome = async (all: Transaction<Scope>) => {
    const due = await lockDueCollectors(all, currentInstant(), COLLECTORS_PER_COMMIT);
    for (const collector of due) {
      const tx = all.within(collector.tenantId);
      const period = periodAt(collector.terms.interval, collector.nextAt, collector.timeZone);
      const isCollected = (await findCollected(tx, collector.id, [period.name])).size > 0;
      if (!isCollected && isFetchedUnasked(collector.terms, period))
        await startRun(tx, planCollectorRun(collector, period, { isUnattended: true }));
      await setNextFetch(tx, collector.id, period.end);
    }
    return due.length > 0;
  };
  while (await database.transaction(ALL_TENANTS, startSome));
}

/**
 * The next run that a month needs before it can close, for its workflow to start as a child. Null if there is none.
 * Collectors before `fromId` are known to need none.
 */
export async function registerDueCollector(
  tx: Transaction,
  runId: string,
  name: string,
  fromId: string | null,
): Promise<DueCollector | null> {
  stillRunning(await lockRun(tx, runId));
  const { timeZone } = await loadTenant(tx);
  const month = parsePeriod(name, timeZone);
  if (month.interval !== 'monthly') return null;
  for await (const collector of fileCollectorsFrom(tx, fromId)) {
    const due = periodsDueIn(month, collector, timeZone);
    const collected = await findCollected(
      tx,
      collector.id,
      due.map((period) => period.name),
    );
    const missing = due.find((period) => !collected.has(period.name));
    if (missing)
      return { collectorId: collector.id, start: (await registerRun(tx, planCollectorRun(collector, missing))).start };
  }
  return null;
}
