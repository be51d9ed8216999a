import { chargesAt } from '../../../domain/billing/recurrent/assignment.ts';
import { chargeFor } from '../../../domain/billing/recurrent/charge.ts';
import { cycleIn } from '../../../domain/billing/recurrent/cycles.ts';
import { createCalendar } from '../../../domain/kernel/calendar.ts';
import { groupBy, indexBy } from '../../../domain/kernel/collections.ts';
import { decimal } from '../../../domain/kernel/decimal.ts';
import { totalsByCurrency } from '../../../domain/kernel/money.ts';
import { lastInstantOf, parsePeriod } from '../../../domain/kernel/period.ts';
import { findTopUps } from '../../../store/billing/recurrent/assignments.ts';
import { findCharges, sumEventFees } from '../../../store/billing/recurrent/charges.ts';
import type { Transaction } from '../../../store/kernel/database/session.ts';
import { findOvercharges } from '../../../store/payouts/settlements/misstatements.ts';
import { newId } from '../../kernel/ids.ts';
import { holdCycles } from './cycle-lock.ts';
import { recordCharges } from './record-charges.ts';

const ASSIGNMENTS_PER_PAGE = 20_000;

/**
 * Brings one page of a month's top-ups to what its fees now call for, so a second time it charges only a difference.
 * Returns the cursor of the next page, if there is one.
 */
export async function chargeTopUps(tx: Transaction, monthName: string, after: string | null): Promise<string | null> {
  const tenant = await holdCycles(tx);
  const month = parsePeriod(monthName, tenant.timeZone);
  const calendar = createCalendar(tenant.timeZone);
  const page = await findTopUps(tx, month, after, ASSIGNMENTS_PER_PAGE);
  if (page.length === 0) return null;
  const fees = indexBy(
    await sumEventFees(
      tx,
      page.map(({ targetId }) => targetId),
      month,
    ),
    ({ accountId, currency }) => `${currency}/${accountId}`,
  );
  const charged = groupBy(
    await findCharges(
      tx,
      page.map(({ id }) => id),
      month.name,
    ),
    ({ fee }) => fee.sourceId,
  );
  const overcharged = await findOvercharges(tx, month.name);

  const charges = page.flatMap((assignment) => {
    const { startsAt, days } = cycleIn(assignment, month, calendar);
    if (!chargesAt(assignment, startsAt)) return [];
    const { currency } = assignment.terms;
    const earlier = (charged.get(assignment.id) ?? []).map(({ fee }) => fee);
    const topUp = {
      fees: fees.get(`${currency}/${assignment.targetId}`)?.amount ?? '0',
      chargedBefore: totalsByCurrency(earlier, tenant.assets)[currency] ?? '0',
      overcharged: overcharged.get(assignment.id),
    };
    const occasion = { cycle: month.name, ordinal: earlier.length, datedAt: lastInstantOf(month), days, topUp };
    const charge = chargeFor(assignment, occasion, tenant, newId());
    return decimal(charge.fee.amount).amount === 0n ? [] : charge;
  });
  await recordCharges(tx, charges);
  return page[ASSIGNMENTS_PER_PAGE - 1]?.id ?? null;
}
