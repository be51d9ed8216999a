import type { AccountKind } from '../../domain/accounts/account.ts';
import { invalidField, LevyError, notFound, present, quote } from '../../domain/errors.ts';
import { currencyOf } from '../../domain/kernel/currency.ts';
import type { Instant } from '../../domain/kernel/instant.ts';
import { holds } from '../../domain/kernel/timeline.ts';
import { checkEndsAfterStart } from '../../domain/kernel/validity.ts';
import { checkNotOfPricing } from '../../domain/pricings/ownership.ts';
import {
  type Assignment,
  type AssignmentInput,
  type AssignmentView,
  checkLevel,
  LEVELS,
  type Level,
  slotOf,
  viewAssignment,
} from '../../domain/schedules/assignment.ts';
import { checkHasBase, checkMayEnd, FEE_TYPES } from '../../domain/schedules/fee-configuration.ts';
import { cancel, checkStart, end, wasEverInForce, withEnds } from '../../domain/schedules/history.ts';
import { checkActive } from '../../domain/schedules/schedule.ts';
import { findAccounts } from '../../store/accounts/accounts.ts';
import type { Session } from '../../store/database/session.ts';
import { findPricingsOf } from '../../store/pricings/pricings.ts';
import {
  findAssignments,
  findFeeConfigurations,
  findSlot,
  insertAssignment,
  insertEnding,
  saveSpans,
} from '../../store/schedules/assignments.ts';
import { type Change, changePrices, note } from '../audit/change.ts';
import { newId } from '../ids.ts';
import { loadSchedule } from './schedules.ts';

export async function loadAssignment(session: Session, id: string): Promise<Assignment> {
  const [assignment] = await findAssignments(session, [id]);
  if (!assignment) throw notFound('assignment', id);
  return assignment;
}

function checkAllowed({ caller }: Change, level: Level): void {
  if (level === 'platform' && caller.role !== 'owner')
    throw new LevyError('forbidden', 'Only the owner sets the platform fee.');
}

/** A mistyped id would otherwise be priced at the default without a word. */
export async function checkAccount(
  change: Change,
  field: string,
  id: string | null,
  kinds: readonly AccountKind[] = [],
): Promise<void> {
  if (id === null) return;
  const [account] = await findAccounts(change.tx, [id]);
  if (!account) throw invalidField([field], `There is no account ${quote(id)}. Register it first.`, 'not_found');
  if (!kinds.includes(account.kind))
    throw invalidField([field], `${quote(id)} is a ${account.kind}, and this needs a ${kinds[0]}.`);
}

/** Stores the ends that follow from one new or changed assignment, and returns it with its own. */
async function settleSlot(change: Change, slot: readonly Assignment[], changed: Assignment): Promise<Assignment> {
  const before = new Map(slot.map((each) => [each.id, each]));
  const after = withEnds([...new Map(before).set(changed.id, changed).values()]);
  const moved = after.filter((each) => each.id === changed.id || each.effectiveTo !== before.get(each.id)?.effectiveTo);
  await saveSpans(change.tx, moved, await changePrices(change));
  return present(
    after.find((each) => each.id === changed.id),
    'assignment',
  );
}

export function draftAssignment(
  { tenant, now }: Change,
  input: AssignmentInput,
  feeType: string | null = null,
): Assignment {
  const isTenantItself = !LEVELS[input.level].targets && input.targetId === tenant.id;
  return {
    id: newId(),
    tenantId: tenant.id,
    scheduleId: input.scheduleId,
    level: input.level,
    targetId: isTenantItself ? null : (input.targetId ?? null),
    partnerId: input.partnerId ?? null,
    currency: input.currency ?? null,
    paymentMethod: input.paymentMethod ?? null,
    cardBrand: input.cardBrand ?? null,
    filter: input.filter && Object.keys(input.filter).length > 0 ? input.filter : null,
    layer: input.layer,
    feeType,
    effectiveFrom: input.effectiveFrom ?? now,
    effectiveTo: input.effectiveTo ?? null,
    ownEnd: input.effectiveTo ?? null,
    canceled: false,
    createdAt: now,
  };
}

/** Without an audit entry, for a shorthand that writes its own. Also returns the assignment that it cuts short. */
export async function addAssignment(
  change: Change,
  input: AssignmentInput,
  feeType: string | null = null,
): Promise<{ added: AssignmentView; previous: AssignmentView | null }> {
  checkAllowed(change, input.level);
  const schedule = await loadSchedule(change.tx, input.scheduleId);
  checkActive(schedule);
  if (input.currency) currencyOf(input.currency, change.tenant.assets);
  await changePrices(change);
  const assignment = draftAssignment(change, { ...input, scheduleId: schedule.id }, feeType);
  checkLevel(assignment, schedule);
  checkEndsAfterStart(assignment.effectiveFrom, assignment.ownEnd, 'effectiveTo');
  await checkAccount(change, 'targetId', assignment.targetId, LEVELS[input.level].targets);
  await checkAccount(change, 'partnerId', assignment.partnerId, ['partner', 'customer']);

  const slot = await findSlot(change.tx, slotOf(assignment));
  checkStart(slot, assignment.effectiveFrom, change.now);
  await insertAssignment(change.tx, assignment);
  const previous = slot.find((each) => holds(each, assignment.effectiveFrom));
  return {
    added: viewAssignment(await settleSlot(change, slot, assignment), change.now),
    previous: previous ? viewAssignment(previous, change.now) : null,
  };
}

export async function assign(change: Change, input: AssignmentInput): Promise<AssignmentView> {
  const { added, previous } = await addAssignment(change, input);
  note(change, 'assignment.created', added.id, previous, added);
  return added;
}

async function amend(
  change: Change,
  id: string,
  verb: string,
  alter: (before: Assignment) => Assignment,
): Promise<AssignmentView> {
  const before = await loadAssignment(change.tx, id);
  checkAllowed(change, before.level);
  await changePrices(change);
  const altered = alter(before);
  if (altered.canceled === before.canceled && altered.ownEnd === before.ownEnd)
    return viewAssignment(before, change.now);
  await insertEnding(change.tx, altered, change.now);
  const after = viewAssignment(
    await settleSlot(change, await findSlot(change.tx, slotOf(before)), altered),
    change.now,
  );
  note(change, `assignment.${verb}`, before.id, viewAssignment(before, change.now), after);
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
  return amend(change, id, 'canceled', (before) => cancel(before, change.now));
}

export async function cancelAssignment(change: Change, id: string): Promise<AssignmentView> {
  await checkStandsAlone(change, id);
  const canceled = await withdrawAssignment(change, id);
  await checkBrandsKeepBase(change, canceled);
  return canceled;
}

export async function endAssignment(change: Change, id: string, at: Instant | undefined): Promise<AssignmentView> {
  await checkStandsAlone(change, id);
  return amend(change, id, 'ended', (before) => {
    checkMayEnd(before.feeType);
    return end(before, at ?? change.now, change.now);
  });
}
