import type {
  RecurrentAssignment,
  RecurrentAssignmentInput,
  RecurrentAssignmentView,
  Transition,
} from '../../../domain/billing/recurrent/assignment.ts';
import {
  checkNotTooOld,
  TRANSITIONS,
  takeoverOf,
  viewRecurrentAssignment,
} from '../../../domain/billing/recurrent/assignment.ts';
import { cycleWorkflow } from '../../../domain/billing/recurrent/cycles.ts';
import { createCalendar } from '../../../domain/kernel/calendar.ts';
import { invalidField, LevyError, notFound, quote } from '../../../domain/kernel/errors.ts';
import type { Instant } from '../../../domain/kernel/instant.ts';
import { sameJson } from '../../../domain/kernel/json.ts';
import { checkEndsAfterStart } from '../../../domain/kernel/validity.ts';
import { ACCOUNT_KINDS } from '../../../domain/parties/accounts/account.ts';
import { checkNotOfPricing } from '../../../domain/prices/pricings/ownership.ts';
import type { RecurrentTerms } from '../../../domain/prices/recurrent-template.ts';
import { checkMayManage } from '../../../domain/prices/recurrent-template.ts';
import { noteLateActivity } from '../../../store/billing/periods/late-activity.ts';
import {
  findRecurrentAssignment,
  insertRecurrentAssignment,
  updateRecurrentAssignment,
} from '../../../store/billing/recurrent/assignments.ts';
import type { Session } from '../../../store/kernel/database/session.ts';
import { enqueue } from '../../../store/kernel/runs/outbox.ts';
import { newId } from '../../kernel/ids.ts';
import { checkAccount } from '../../parties/accounts/check-account.ts';
import type { Change } from '../../parties/change.ts';
import { note } from '../../parties/change.ts';
import { loadTemplate } from '../../prices/recurrent-templates.ts';
import { changeCycles } from './cycle-lock.ts';

export async function loadRecurrentAssignment(session: Session, id: string): Promise<RecurrentAssignment> {
  const assignment = await findRecurrentAssignment(session, id);
  if (!assignment) throw notFound('recurrent assignment', id);
  return assignment;
}

async function wakeCycle({ tx }: Change, { terms: { interval, topUp } }: RecurrentAssignment): Promise<void> {
  if (interval === 'per_settlement' || topUp) return;
  await enqueue(tx, { action: 'wake', ...cycleWorkflow(tx.tenantId, interval) });
}

type Essentials = Pick<RecurrentAssignment, 'targetId' | 'terms' | 'effectiveFrom' | 'effectiveTo'>;

/** Without an audit entry, for a pricing that writes its own. */
export async function addRecurrentAssignment(
  change: Change,
  fields: Essentials & Partial<Pick<RecurrentAssignment, 'id' | 'templateId' | 'pricingId' | 'replaces'>>,
): Promise<RecurrentAssignment> {
  const assignment: RecurrentAssignment = {
    id: newId(),
    tenantId: change.tenant.id,
    templateId: null,
    pricingId: null,
    replaces: null,
    ...fields,
    replacedAt: null,
    canceledAt: null,
    suspensions: [],
    nextCycleAt: fields.effectiveFrom,
    createdAt: change.now,
  };
  await insertRecurrentAssignment(change.tx, assignment);
  if (assignment.terms.topUp) await noteLateActivity(change.tx, assignment.effectiveFrom);
  await wakeCycle(change, assignment);
  return assignment;
}

/** Call `changeCycles` before reading the assignment. */
export async function saveRecurrentAssignment(change: Change, assignment: RecurrentAssignment): Promise<void> {
  await updateRecurrentAssignment(change.tx, assignment);
  await wakeCycle(change, assignment);
}

async function amend(
  change: Change,
  verb: string,
  before: RecurrentAssignment,
  after: RecurrentAssignment,
): Promise<void> {
  if (sameJson(before, after)) return;
  await saveRecurrentAssignment(change, after);
  note(
    change,
    `recurrent_assignment.${verb}`,
    after.id,
    viewRecurrentAssignment(before),
    viewRecurrentAssignment(after),
  );
}

async function loadToChange(change: Change, id: string): Promise<RecurrentAssignment> {
  await changeCycles(change);
  const assignment = await loadRecurrentAssignment(change.tx, id);
  checkMayManage(change.caller, assignment.terms);
  checkNotOfPricing(assignment, 'assignment');
  return assignment;
}

async function resolveTarget(
  change: Change,
  { direction }: RecurrentTerms,
  targetId: string | undefined,
): Promise<string> {
  const tenantId = change.tenant.id;
  if (direction === 'platform_to_tenant') {
    if ((targetId ?? tenantId) === tenantId) return tenantId;
    throw invalidField(['targetId'], `The tenant pays a platform_to_tenant fee, so this must be ${quote(tenantId)}.`);
  }
  if (targetId === undefined) throw invalidField(['targetId'], 'Is required.');
  await checkAccount(change, 'targetId', targetId, ['merchant', ...ACCOUNT_KINDS]);
  return targetId;
}

/** Ends the old assignment at its next cycle, and answers when that is. */
async function takeOver(
  change: Change,
  oldId: string,
  { targetId, terms, effectiveFrom }: Essentials,
): Promise<Instant> {
  const old = await loadToChange(change, oldId);
  if (old.targetId !== targetId || old.terms.direction !== terms.direction) {
    throw invalidField(
      ['replaces'],
      `That assignment charges ${quote(old.targetId)}, and this one ${quote(targetId)}.`,
    );
  }
  const replacedAt = takeoverOf(old, effectiveFrom, change.now, createCalendar(change.tenant.timeZone));
  await amend(change, 'replaced', old, { ...old, replacedAt });
  return replacedAt;
}

export async function assignTemplate(
  change: Change,
  input: RecurrentAssignmentInput,
): Promise<RecurrentAssignmentView> {
  const { id: templateId, terms, active } = await loadTemplate(change.tx, input.templateId);
  checkMayManage(change.caller, terms);
  if (!active)
    throw new LevyError(
      'template_inactive',
      `The template ${quote(terms.name)} was deactivated, and takes no new assignments.`,
    );
  const wanted = {
    terms,
    targetId: await resolveTarget(change, terms, input.targetId),
    effectiveFrom: input.effectiveFrom ?? change.now,
    effectiveTo: input.effectiveTo ?? null,
  };
  const { replaces = null } = input;
  const effectiveFrom = replaces ? await takeOver(change, replaces, wanted) : wanted.effectiveFrom;
  checkNotTooOld(effectiveFrom, change.now, 'effectiveFrom');
  checkEndsAfterStart(effectiveFrom, wanted.effectiveTo, 'effectiveTo');
  const view = viewRecurrentAssignment(
    await addRecurrentAssignment(change, { ...wanted, effectiveFrom, templateId, replaces }),
  );
  note(change, 'recurrent_assignment.created', view.id, null, view);
  return view;
}

function isWithdrawn({ canceledAt, effectiveFrom }: RecurrentAssignment): boolean {
  return canceledAt !== null && canceledAt < effectiveFrom;
}

/** Cancelling a replacement that has not begun gives its time back, to the nearest predecessor that still stands. */
async function restorePredecessor(
  change: Change,
  { replaces }: RecurrentAssignment,
  replacedAt: Instant | null,
): Promise<void> {
  if (!replaces) return;
  const old = await loadRecurrentAssignment(change.tx, replaces);
  if (isWithdrawn(old)) await restorePredecessor(change, old, replacedAt);
  else await amend(change, 'restored', old, { ...old, replacedAt });
}

const PAST_TENSE = { suspend: 'suspended', resume: 'resumed', cancel: 'canceled' };

export async function moveAssignment(
  change: Change,
  id: string,
  transition: Transition,
): Promise<RecurrentAssignmentView> {
  const before = await loadToChange(change, id);
  const after = TRANSITIONS[transition](before, change.now);
  await amend(change, PAST_TENSE[transition], before, after);
  if (isWithdrawn(after) && !isWithdrawn(before)) await restorePredecessor(change, after, after.replacedAt);
  return viewRecurrentAssignment(after);
}

export async function endRecurrentAssignment(change: Change, id: string, effectiveTo: Instant): Promise<void> {
  const before = await loadToChange(change, id);
  checkEndsAfterStart(before.effectiveFrom, effectiveTo, 'effectiveTo');
  await amend(change, 'ended', before, { ...before, effectiveTo });
}
