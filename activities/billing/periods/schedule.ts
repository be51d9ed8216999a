import type { PeriodTiming } from '../../../domain/billing/periods/period-workflow.ts';
import { periodWorkflow } from '../../../domain/billing/periods/period-workflow.ts';
import type { Instant } from '../../../domain/kernel/instant.ts';
import { addMilliseconds } from '../../../domain/kernel/instant.ts';
import type { Interval } from '../../../domain/kernel/period.ts';
import { parsePeriod, periodAt } from '../../../domain/kernel/period.ts';
import type { Tenant } from '../../../domain/parties/tenants/tenant.ts';
import {
  deleteScheduledPeriod,
  findScheduledPeriods,
  insertScheduledPeriod,
} from '../../../store/billing/periods/scheduled-periods.ts';
import { lock } from '../../../store/kernel/database/locks.ts';
import type { Session, Transaction } from '../../../store/kernel/database/session.ts';
import { enqueue } from '../../../store/kernel/runs/outbox.ts';
import { loadTenant } from '../../../store/parties/tenants/tenants.ts';
import { findBilledIntervals } from '../../../store/prices/billing-packages.ts';
import type { Change } from '../../parties/change.ts';

const HOUR_MS = 60 * 60 * 1000;

/** Months always close. Other periods are waited for only while a package bills them. */
async function intervalsToWaitFor(
  session: Session<string>,
  { autoClose }: Tenant,
  after: Instant,
): Promise<Interval[]> {
  return autoClose ? [...new Set(['monthly', ...(await findBilledIntervals(session, after))] as const)] : [];
}

/** Sees that the current period of each kind that needs one has its workflow. */
export async function schedulePeriods(
  { tx, tenant, now }: Pick<Change, 'tx' | 'tenant' | 'now'>,
  intervals: readonly Interval[],
): Promise<void> {
  if (!tenant.autoClose) return;
  for (const interval of intervals) {
    const period = periodAt(interval, now, tenant.timeZone);
    if (await insertScheduledPeriod(tx, period))
      await enqueue(tx, { action: 'wake', ...periodWorkflow(tenant.id, period.name) });
  }
}

/** After a change of settings, which may move, stop or begin the waiting. */
export async function reschedulePeriods(change: Change): Promise<void> {
  const { tx, tenant, now } = change;
  for (const { period } of await findScheduledPeriods(tx))
    await enqueue(tx, { action: 'wake', ...periodWorkflow(tenant.id, period) });
  await schedulePeriods(change, await intervalsToWaitFor(tx, tenant, now));
}

/** Null if the period is no longer waited for. */
export async function timePeriod(tx: Transaction, name: string): Promise<PeriodTiming | null> {
  await lock(tx, 'configuration');
  const { autoClose, graceHours, timeZone } = await loadTenant(tx);
  if (!autoClose) await deleteScheduledPeriod(tx, name);
  if (!(await findScheduledPeriods(tx)).some(({ period }) => period === name)) return null;
  const { end } = parsePeriod(name, timeZone);
  return { endsAt: end, dueAt: addMilliseconds(end, graceHours * HOUR_MS) };
}

export async function scheduleNextPeriod(tx: Transaction, name: string): Promise<void> {
  await lock(tx, 'configuration');
  const tenant = await loadTenant(tx);
  const { interval, end } = parsePeriod(name, tenant.timeZone);
  if ((await intervalsToWaitFor(tx, tenant, end)).includes(interval))
    await schedulePeriods({ tx, tenant, now: end }, [interval]);
}
