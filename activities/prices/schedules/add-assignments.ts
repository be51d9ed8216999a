import { indexBy } from '../../../domain/kernel/collections.ts';
import { currencyOf } from '../../../domain/kernel/currency.ts';
import { LevyError, notFound } from '../../../domain/kernel/errors.ts';
import { holds } from '../../../domain/kernel/timeline.ts';
import { checkEndsAfterStart } from '../../../domain/kernel/validity.ts';
import {
  type Assignment,
  type AssignmentInput,
  type AssignmentView,
  checkLevel,
  LEVELS,
  type Level,
  slotOf,
  viewAssignment,
} from '../../../domain/prices/schedules/assignment.ts';
import { checkStart } from '../../../domain/prices/schedules/history.ts';
import { checkActive, type Schedule } from '../../../domain/prices/schedules/schedule.ts';
import { findAccounts } from '../../../store/parties/accounts.ts';
import { findSchedules } from '../../../store/prices/schedules/schedules.ts';
import { newId } from '../../kernel/ids.ts';
import { checkKind } from '../../parties/accounts/check-account.ts';
import { type Change, note, priceTime } from '../../parties/change.ts';
import { openSlots, type Slots } from './slots.ts';

interface Addition {
  readonly added: AssignmentView;
  /** The assignment that it cuts short. */
  readonly previous: AssignmentView | null;
}

/** Takes the inputs that it was opened for. It asks nothing for each one, and writes nothing until its slots are saved. */
export interface AssignmentBatch {
  readonly slots: Slots;
  /** Those that the inputs name. Add any that is made for one of them. */
  readonly schedules: Map<string, Schedule>;
  add(input: AssignmentInput, feeType?: string | null): Promise<Addition>;
}

export function checkAllowed({ caller }: Change, level: Level): void {
  if (level === 'platform' && caller.role !== 'owner')
    throw new LevyError('forbidden', 'Only the owner sets the platform fee.');
}

function draftAssignment({ tenant, now }: Change, input: AssignmentInput, feeType: string | null = null): Assignment {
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

export function slotOfInput(change: Change, input: AssignmentInput): string {
  return slotOf(draftAssignment(change, input));
}

export async function openBatch(change: Change, inputs: readonly AssignmentInput[]): Promise<AssignmentBatch> {
  const { tx } = change;
  const scheduleIds = inputs.map(({ scheduleId }) => scheduleId);
  const schedules = indexBy(await findSchedules(tx, scheduleIds), ({ id }) => id);
  const accountIds = inputs.flatMap(({ targetId, partnerId }) => [targetId ?? [], partnerId ?? []].flat());
  const accounts = indexBy(await findAccounts(tx, accountIds), ({ id }) => id);
  const slotNames = inputs.map((input) => slotOfInput(change, input));
  const slots = await openSlots(change, slotNames);

  async function checkedDraft(input: AssignmentInput, feeType: string | null): Promise<Assignment> {
    checkAllowed(change, input.level);
    const schedule = schedules.get(input.scheduleId.toLowerCase());
    if (!schedule) throw notFound('fee schedule', input.scheduleId);
    checkActive(schedule);
    if (input.currency) currencyOf(input.currency, change.tenant.assets);
    const effectiveFrom = await priceTime(change, input.effectiveFrom);
    const assignment = draftAssignment(change, { ...input, scheduleId: schedule.id, effectiveFrom }, feeType);
    const { targetId, partnerId } = assignment;
    checkLevel(assignment, schedule);
    checkEndsAfterStart(assignment.effectiveFrom, assignment.ownEnd, 'effectiveTo');
    if (targetId !== null) checkKind('targetId', targetId, accounts.get(targetId), LEVELS[input.level].targets);
    if (partnerId !== null) checkKind('partnerId', partnerId, accounts.get(partnerId), ['partner', 'customer']);
    return assignment;
  }

  return {
    slots,
    schedules,
    async add(input, feeType = null) {
      const assignment = await checkedDraft(input, feeType);
      const before = slots.get(slotOf(assignment));
      checkStart(before, assignment.effectiveFrom, change.now);
      const previous = before.find((each) => holds(each, assignment.effectiveFrom));
      return {
        added: viewAssignment(slots.put(assignment), change.now),
        previous: previous ? viewAssignment(previous, change.now) : null,
      };
    },
  };
}

/** Without an audit entry, for a shorthand that writes its own. */
export async function addAssignment(change: Change, input: AssignmentInput): Promise<Addition> {
  const batch = await openBatch(change, [input]);
  const addition = await batch.add(input);
  await batch.slots.save();
  return addition;
}

export function noteAddition(change: Change, { added, previous }: Addition): AssignmentView {
  note(change, 'assignment.created', added.id, previous, added);
  return added;
}

export async function assign(change: Change, input: AssignmentInput): Promise<AssignmentView> {
  return noteAddition(change, await addAssignment(change, input));
}
