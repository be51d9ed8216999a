import { LevyError } from '../../domain/errors.ts';
import { indexBy } from '../../domain/kernel/collections.ts';
import { addMilliseconds } from '../../domain/kernel/instant.ts';
import type { Page, PageRequest } from '../../domain/kernel/paging.ts';
import { mapPage } from '../../domain/kernel/paging.ts';
import type { Period } from '../../domain/kernel/period.ts';
import { lastInstantOf, parsePeriod, periodAt } from '../../domain/kernel/period.ts';
import { earlierEnd } from '../../domain/kernel/timeline.ts';
import type { PeriodView } from '../../domain/periods/period-status.ts';
import { parseMonth, viewPeriod } from '../../domain/periods/period-status.ts';
import { periodWorkflow } from '../../domain/periods/period-workflow.ts';
import type { Run } from '../../domain/runs/run.ts';
import type { Tenant } from '../../domain/tenants/tenant.ts';
import { lock } from '../../store/database/locks.ts';
import { pageOfList } from '../../store/database/paging.ts';
import type { Session, Transaction } from '../../store/database/session.ts';
import { findFirstEventTime } from '../../store/events/events.ts';
import { findMonthClose, findMonthCloses, saveCloseAttempt } from '../../store/periods/month-closes.ts';
import { deleteScheduledPeriod } from '../../store/periods/scheduled-periods.ts';
import { findRunningRunOf } from '../../store/runs/runs.ts';
import { loadTenant } from '../../store/tenants/tenants.ts';
import { currentInstant } from '../clock.ts';
import type { RunPlan } from '../runs/runs.ts';
import { loadRun, registerRun, startRun } from '../runs/runs.ts';
import { isBilled } from './plan-close.ts';

function periodRunPlan(period: Period): RunPlan {
  return {
    kind: 'billingPeriod',
    subject: ['period', period.name],
    summary: `${period.interval === 'monthly' ? 'Close' : 'Bill'} ${period.name}`,
    searchAttributes: { Period: period.name },
    input: { period: period.name },
  };
}

/** The run that has closed the month, or is closing it. */
async function findStandingClose(tx: Transaction, month: Period): Promise<string | undefined> {
  await lock(tx, `close:${month.name}`);
  const close = await findMonthClose(tx, month.name);
  return close?.runStatus === 'running' || close?.runStatus === 'succeeded' ? close.runId : undefined;
}

/** A second request joins the first, so closing twice changes nothing. */
export async function requestClose(tx: Transaction, { timeZone }: Tenant, name: string): Promise<Run> {
  const month = parseMonth(name, timeZone);
  if (currentInstant() < month.end)
    throw new LevyError('period_open', `${month.name} ends at ${month.end}, and cannot close before.`);
  const standing = await findStandingClose(tx, month);
  if (standing) return loadRun(tx, standing);
  const run = await startRun(tx, periodRunPlan(month));
  await saveCloseAttempt(tx, month, run.id);
  return run;
}

/**
 * Makes a run of a period's waiting workflow, whose time has come. Answers null where there is nothing for it to do,
 * because no package bills the period, or someone has asked for the close already.
 */
export async function beginPeriodRun(tx: Transaction, name: string): Promise<string | null> {
  await lock(tx, 'configuration');
  const period = parsePeriod(name, (await loadTenant(tx)).timeZone);
  const { workflowId } = periodWorkflow(tx.tenantId, name);
  await deleteScheduledPeriod(tx, name);
  const own = await findRunningRunOf(tx, workflowId);
  if (own) return own.id;
  const isMonth = period.interval === 'monthly';
  if (isMonth ? await findStandingClose(tx, period) : !(await isBilled(tx, period))) return null;
  const { id } = await registerRun(tx, { ...periodRunPlan(period), workflowId });
  if (isMonth) await saveCloseAttempt(tx, period, id);
  return id;
}

export async function readPeriod(session: Session<string>, { timeZone }: Tenant, name: string): Promise<PeriodView> {
  const period = parsePeriod(name, timeZone);
  // A day, a week or a year closes with the month that holds its last instant.
  return viewPeriod(period, await findMonthClose(session, periodAt('monthly', lastInstantOf(period), timeZone).name));
}

/** Newest first: every month from the earliest that has an event or a close, to the current one. */
export async function readMonths(
  session: Session<string>,
  { timeZone, createdAt }: Tenant,
  request: PageRequest,
): Promise<Page<PeriodView>> {
  const closes = await findMonthCloses(session);
  const earliest =
    [closes[0]?.startsAt ?? null, await findFirstEventTime(session)].reduce(earlierEnd, createdAt) ?? createdAt;
  const byName = indexBy(closes, ({ period }) => period);
  const months: Period[] = [];
  for (let at = currentInstant(); at >= earliest; at = addMilliseconds(months.at(-1)?.start ?? at, -1)) {
    months.push(periodAt('monthly', at, timeZone));
  }
  return mapPage(pageOfList(months, request), (month) => viewPeriod(month, byName.get(month.name)));
}
