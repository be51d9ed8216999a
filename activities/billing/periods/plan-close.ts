import type { ClosePlan } from '../../../domain/billing/periods/period-workflow.ts';
import { selectPackages } from '../../../domain/billing/runs/selection.ts';
import type { Period } from '../../../domain/kernel/period.ts';
import { INTERVALS, parsePeriod, periodsEndingIn } from '../../../domain/kernel/period.ts';
import type { RunRef } from '../../../domain/kernel/runs/workflow.ts';
import { laterOf } from '../../../domain/kernel/timeline.ts';
import { type BillingPackage, isOfPricing } from '../../../domain/prices/billing-packages/package.ts';
import { claimLateActivity, type Stretch } from '../../../store/billing/periods/late-activity.ts';
import { findMonthCloses } from '../../../store/billing/periods/month-closes.ts';
import { findCommittedPeriods } from '../../../store/billing/runs/results.ts';
import { beginPriceChange, publishPriceChange } from '../../../store/events/price-book.ts';
import { takeCutOff } from '../../../store/kernel/database/cut-off.ts';
import type { Database } from '../../../store/kernel/database/database.ts';
import { lock } from '../../../store/kernel/database/locks.ts';
import type { Session, Transaction } from '../../../store/kernel/database/session.ts';
import { loadTenant, updateTenant } from '../../../store/parties/tenants/tenants.ts';
import {
  billingPackageVersions,
  findBilledIntervals,
  findVersionsForPeriod,
} from '../../../store/prices/billing-packages.ts';

function takesAny(packages: readonly BillingPackage[], period: Period): boolean {
  return selectPackages(packages, { period: period.name, commit: true }, period).taken.length > 0;
}

export async function isBilled(session: Session<string>, period: Period): Promise<boolean> {
  return takesAny(await findVersionsForPeriod(session, period.name), period);
}

/** From here on, whatever is dated in the month leaves a note for a later close. */
async function drawLine(tx: Transaction, month: Period): Promise<void> {
  await lock(tx, 'configuration');
  await publishPriceChange(tx, await beginPriceChange(tx));
  const { closedThrough } = await loadTenant(tx);
  await updateTenant(tx, { closedThrough: laterOf(closedThrough ?? month.end, month.end) });
}

async function findOwnPeriods(session: Session<string>, month: Period, timeZone: string): Promise<Period[]> {
  const billedKinds = new Set(await findBilledIntervals(session, month.start));
  const committed = new Set(await findCommittedPeriods(session));
  const periods: Period[] = [];
  for (const period of INTERVALS.flatMap((interval) => periodsEndingIn(month, interval, timeZone))) {
    const mayBeBilled = billedKinds.has(period.interval) || period.start < month.start;
    if (committed.has(period.name) || (mayBeBilled && (await isBilled(session, period)))) periods.push(period);
  }
  return periods;
}

/** A pricing that is backdated into a closed month owes its usage there, although it has never committed. */
async function findPricedPeriods(session: Session<string>, months: readonly Period[], timeZone: string) {
  const packages = (await billingPackageVersions.latest(session)).filter(isOfPricing);
  const intervals = [...new Set(packages.map(({ terms }) => terms.interval))];
  return months
    .flatMap((month) => intervals.flatMap((interval) => periodsEndingIn(month, interval, timeZone)))
    .filter((period) => takesAny(packages, period));
}

/** The periods of earlier closed months in which something has changed. */
async function findChanged(session: Session<string>, month: Period, late: readonly Stretch[], timeZone: string) {
  if (late.length === 0) return { periods: [], months: [] };
  const hasChanged = ({ start, end }: Period) => late.some(({ since, until }) => since < end && start <= until);
  const closed = (await findMonthCloses(session)).filter(({ endsAt }) => endsAt <= month.start);
  const isClosed = ({ end }: Period) => closed.some(({ startsAt, endsAt }) => startsAt < end && end <= endsAt);
  const changedAmong = (names: readonly string[]) =>
    names
      .map((name) => parsePeriod(name, timeZone))
      .filter(hasChanged)
      .filter(isClosed);
  const months = changedAmong(closed.map(({ period }) => period));
  const priced = (await findPricedPeriods(session, months, timeZone)).map(({ name }) => name);
  return { periods: changedAmong([...new Set([...(await findCommittedPeriods(session)), ...priced])]), months };
}

/** What a period's run has to commit and top up. For a day, a week or a year, that is only the period itself. */
export async function planClose(database: Database, { tenantId, runId }: RunRef, name: string): Promise<ClosePlan> {
  const session = database.session(tenantId);
  const { timeZone } = await loadTenant(session);
  const month = parsePeriod(name, timeZone);
  if (month.interval !== 'monthly') return { commits: [{ period: name, billedOnly: false }], topUpMonths: [] };
  await database.transaction(tenantId, (tx) => drawLine(tx, month));
  // Outwaits the writers that have not seen the line, and so leave no note.
  await takeCutOff(database, tenantId);
  const late = await database.transaction(tenantId, (tx) => claimLateActivity(tx, runId));
  const changed = await findChanged(session, month, late, timeZone);
  const own = await findOwnPeriods(session, month, timeZone);
  return {
    commits: [
      ...changed.periods.map((period) => ({ period: period.name, billedOnly: true })),
      ...own.map((period) => ({ period: period.name, billedOnly: false })),
    ],
    topUpMonths: [...changed.months, month].map((each) => each.name),
  };
}
