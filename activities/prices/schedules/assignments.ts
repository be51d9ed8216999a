import { notFound } from '../../../domain/kernel/errors.ts';
import type { Instant } from '../../../domain/kernel/instant.ts';
import { checkNotOfPricing } from '../../../domain/prices/pricings/ownership.ts';
import {
  type Assignment,
  type AssignmentView,
  slotOf,
  viewAssignment,
} from '../../../domain/prices/schedules/assignment.ts';
import { checkHasBase, checkMayEnd, FEE_TYPES } from '../../../domain/prices/schedules/fee-configuration.ts';
import { cancel, end, wasEverInForce } from '../../../domain/prices/schedules/history.ts';
import type { Session } from '../../../store/kernel/database/session.ts';
import { findPricingsOf } from '../../../store/prices/pricings.ts';
import { findAssignments, findFeeConfigurations } from '../../../store/prices/schedules/assignments.ts';
import { type Change, changePrices, note, priceTime } from '../../parties/change.ts';
import { checkAllowed } from './add-assignments.ts';
import { openSlots, type Slots } from './slots.ts';

export async function loadAssignment(session: Session, id: string): Promise<Assignment> {
  const [assignment] = await findAssignments(session, [id]);
  if (!assignment) throw notFound('assignment', id);
  return assignment;
}

async function amend(
  change: Change,
  slots: Slots,
  before: Assignment,
  verb: string,
  alter: () => Assignment,
): Promise<AssignmentView> {
  checkAllowed(change, before.level);
  await changePrices(change);
  const altered = alter();
  if (altered.canceled === before.canceled && altered.ownEnd === before.ownEnd)
    return viewAssignment(before, change.now);
  const after = viewAssignment(slots.put(altered), change.now);
  note(change, `assignment.${verb}`, before.id, viewAssignment(before, change.now), after);
  return after;
}

async function inItsSlot(
  change: Change,
  id: string,
  work: (slots: Slots, assignment: Assignment) => Promise<AssignmentView>,
): Promise<AssignmentView> {
  const assignment = await loadAssignment(change.tx, id);
  const slots = await openSlots(change, [slotOf(assignment)]);
  const after = await work(slots, assignment);
  await slots.save();
  return after;
}

/** Cancelling a scheduled base configuration must not strand a brand's rate that counts on it. */
async function checkBrandsKeepBase(change: Change, { feeType, targetId, currency }: AssignmentView): Promise<void> {
  if (feeType === null || targetId === null) return;
  const standing = (await findFeeConfigurations(change.tx, targetId)).filter(wasEverInForce);
  for (const each of standing) {
    const countsOnIt = FEE_TYPES.get(each.feeType ?? '')?.base === feeType && each.currency === currency;
    if (countsOnIt) checkHasBase(each, standing, change.now);
  }
}

async function checkStandsAlone({ tx }: Change, id: string): Promise<void> {
  const { targetId } = await loadAssignment(tx, id);
  const pricings = targetId === null ? [] : await findPricingsOf(tx, [targetId]);
  checkNotOfPricing({ pricingId: pricings.find(({ assignmentId }) => assignmentId === id)?.id }, 'assignment');
}

/** Without the checks of `cancelAssignment`, for the pricing that owns it. */
export function withdrawAssignment(change: Change, id: string): Promise<AssignmentView> {
  return inItsSlot(change, id, (slots, before) =>
    amend(change, slots, before, 'canceled', () => cancel(before, change.now)),
  );
}

export async function cancelAssignment(change: Change, id: string): Promise<AssignmentView> {
  await checkStandsAlone(change, id);
  const canceled = await withdrawAssignment(change, id);
  await checkBrandsKeepBase(change, canceled);
  return canceled;
}

/** For an assignment that is no pricing's. The caller saves the slots. */
export async function endInSlots(
  change: Change,
  slots: Slots,
  before: Assignment,
  at: Instant | undefined,
): Promise<AssignmentView> {
  const endsAt = await priceTime(change, at);
  return amend(change, slots, before, 'ended', () => {
    checkMayEnd(before.feeType);
    return end(before, endsAt, change.now);
  });
}

export async function endAssignment(change: Change, id: string, at: Instant | undefined): Promise<AssignmentView> {
  await checkStandsAlone(change, id);
  return inItsSlot(change, id, (slots, before) => endInSlots(change, slots, before, at));
}
