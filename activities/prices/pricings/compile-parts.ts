import type { RecurrentAssignment } from '../../../domain/billing/recurrent/assignment.ts';
import type { Charge } from '../../../domain/billing/recurrent/charge.ts';
import { reversalOf } from '../../../domain/events/fees/corrections.ts';
import { createCalendar } from '../../../domain/kernel/calendar.ts';
import { groupBy, indexBy } from '../../../domain/kernel/collections.ts';
import { withinAsync } from '../../../domain/kernel/errors.ts';
import type { Instant } from '../../../domain/kernel/instant.ts';
import { parsePeriod } from '../../../domain/kernel/period.ts';
import { laterOf } from '../../../domain/kernel/timeline.ts';
import type { Part } from '../../../domain/prices/pricings/handover.ts';
import { layOutParts } from '../../../domain/prices/pricings/handover.ts';
import type { RecurringItem } from '../../../domain/prices/pricings/item.ts';
import { packageOf, recurrentTermsOf } from '../../../domain/prices/pricings/item.ts';
import { pricingTimeline } from '../../../domain/prices/pricings/pricing.ts';
import { noteLateActivity } from '../../../store/billing/periods/late-activity.ts';
import { findRecurrentAssignmentsOf } from '../../../store/billing/recurrent/assignments.ts';
import { findCharges } from '../../../store/billing/recurrent/charges.ts';
import { findLastCommitted } from '../../../store/billing/runs/results.ts';
import { billingPackageVersions } from '../../../store/prices/billing-packages.ts';
import { findPricingsOf } from '../../../store/prices/pricings.ts';
import { addRecurrentAssignment, saveRecurrentAssignment } from '../../billing/recurrent/assignments.ts';
import { recordCharges } from '../../billing/recurrent/record-charges.ts';
import { newId } from '../../kernel/ids.ts';
import type { Change } from '../../parties/change.ts';
import { saveBillingPackage } from '../billing-packages.ts';

/** Cycles that an assignment was charged for, before a backdated pricing cut it short, are taken back on their own dates. */
async function reverseCyclesFrom(
  { tx, tenant }: Change,
  { id, effectiveFrom }: RecurrentAssignment,
  end: Instant,
): Promise<void> {
  const cycles = groupBy(await findCharges(tx, [id]), ({ cycle }) => cycle);
  const reversals = [...cycles].flatMap(([cycle, [charge, ...corrections]]): Charge | [] => {
    const startsAt = laterOf(effectiveFrom, parsePeriod(cycle, tenant.timeZone).start);
    if (!charge || corrections.length > 0 || startsAt < end) return [];
    return {
      cycle,
      ordinal: 1,
      fee: reversalOf(charge.fee, 'repricing', { id: newId(), datedAt: charge.fee.datedAt }),
    };
  });
  await recordCharges(tx, reversals);
}

async function compileRecurring(
  change: Change,
  part: Part,
  item: RecurringItem,
  stored: RecurrentAssignment | undefined,
): Promise<void> {
  const { effectiveFrom, effectiveTo, pricing } = part;
  if (!stored) {
    const terms = recurrentTermsOf(item, change.tenant.assets);
    await addRecurrentAssignment(change, {
      id: part.sourceId,
      pricingId: pricing.id,
      targetId: pricing.accountId,
      terms,
      effectiveFrom,
      effectiveTo,
    });
    return;
  }
  if (stored.effectiveFrom === effectiveFrom && stored.effectiveTo === effectiveTo) return;
  const nextCycleAt = stored.nextCycleAt === stored.effectiveFrom ? effectiveFrom : stored.nextCycleAt;
  await saveRecurrentAssignment(change, { ...stored, effectiveFrom, effectiveTo, nextCycleAt });
  if (effectiveTo !== null) await reverseCyclesFrom(change, stored, effectiveTo);
}

/** Brings a client's recurrent assignments and billing packages to what its pricings, past and scheduled, call for. */
export async function compileParts(change: Change, accountId: string): Promise<void> {
  const { tx, tenant } = change;
  const pricings = await findPricingsOf(tx, [accountId]);
  const sourceIds = pricings.flatMap((pricing) => pricing.sourceIds);
  const assignments = indexBy(await findRecurrentAssignmentsOf(tx, accountId), ({ id }) => id);
  const packages = indexBy(await billingPackageVersions.latestOf(tx, sourceIds), ({ id }) => id);
  const committed = await findLastCommitted(tx, sourceIds);
  const billedUntil = new Map(committed.map(({ id, period }) => [id, parsePeriod(period, tenant.timeZone).end]));

  for (const part of layOutParts(pricingTimeline(pricings), {
    calendar: createCalendar(tenant.timeZone),
    billedUntil,
  })) {
    const { item, sourceId: id, countsFrom } = part;
    await withinAsync(['items', part.index], async () => {
      if (item.type === 'recurring') return compileRecurring(change, part, item, assignments.get(id));
      const input = packageOf(item, accountId, part);
      await saveBillingPackage(change, input, packages.get(id), { id, pricingId: part.pricing.id, countsFrom });
      if (input.enable && !packages.has(id)) await noteLateActivity(tx, part.effectiveFrom);
    });
  }
}
