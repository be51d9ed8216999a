import type { z } from 'zod';
import { groupBy, indexBy } from '../../../domain/kernel/collections.ts';
import { LevyError, notFound, present, within } from '../../../domain/kernel/errors.ts';
import type { Instant } from '../../../domain/kernel/instant.ts';
import type { Page } from '../../../domain/kernel/paging.ts';
import { ruleOf } from '../../../domain/prices/pricings/item.ts';
import type { Pricing, PricingInput, PricingView } from '../../../domain/prices/pricings/pricing.ts';
import {
  checkPricing,
  PRICING_LAYER,
  type pricingQuery,
  pricingTimeline,
  viewPricing,
} from '../../../domain/prices/pricings/pricing.ts';
import { LEVELS } from '../../../domain/prices/schedules/assignment.ts';
import { findLastCommitted } from '../../../store/billing/runs/results.ts';
import { lock } from '../../../store/kernel/database/locks.ts';
import type { Session } from '../../../store/kernel/database/session.ts';
import {
  findPricing,
  findPricingsOf,
  insertPricing,
  listPricings,
  markPricingCanceled,
} from '../../../store/prices/pricings.ts';
import { changeCycles } from '../../billing/recurrent/cycle-lock.ts';
import { currentInstant } from '../../kernel/clock.ts';
import { newId } from '../../kernel/ids.ts';
import { checkAccount } from '../../parties/accounts/check-account.ts';
import type { Change } from '../../parties/change.ts';
import { changePrices, note } from '../../parties/change.ts';
import { addAssignment } from '../schedules/add-assignments.ts';
import { withdrawAssignment } from '../schedules/assignments.ts';
import { addSchedule } from '../schedules/schedules.ts';
import { compileParts } from './compile-parts.ts';

/** A pricing's end follows from the client's others, so they are read together. */
async function viewPricings(session: Session, pricings: readonly Pricing[], now: Instant): Promise<PricingView[]> {
  const related = await findPricingsOf(
    session,
    pricings.map(({ accountId }) => accountId),
  );
  const clients = groupBy(related, ({ tenantId, accountId }) => `${tenantId}/${accountId}`);
  const dated = indexBy([...clients.values()].flatMap(pricingTimeline), ({ id }) => id);
  return pricings.map(({ id }) => viewPricing(present(dated.get(id), `pricing ${id}`), now));
}

async function loadPricing(session: Session, id: string): Promise<Pricing> {
  const pricing = await findPricing(session, id);
  if (!pricing) throw notFound('pricing', id);
  return pricing;
}

export async function readPricing(session: Session, id: string, now: Instant): Promise<PricingView> {
  return present((await viewPricings(session, [await loadPricing(session, id)], now))[0], `pricing ${id}`);
}

export async function browsePricings(
  session: Session,
  query: z.output<typeof pricingQuery>,
): Promise<Page<PricingView>> {
  const { items, nextCursor } = await listPricings(session, query);
  return { items: await viewPricings(session, items, currentInstant()), nextCursor };
}

/** Recurrent fees wait, and billing runs' commits, so that what has been charged and committed cannot move under the change. */
async function holdBilling(change: Change): Promise<void> {
  await changeCycles(change);
  await lock(change.tx, 'packages');
  await changePrices(change);
}

/** Compiles to instruments that exist, and prices nothing itself. */
export async function createPricing(change: Change, input: PricingInput): Promise<PricingView> {
  const { tx, tenant } = change;
  const { validUntil: ownEnd = null, ...fields } = input;
  const { accountId, name, validFrom, items } = input;
  checkPricing(input, tenant.assets, change.now);
  await checkAccount(change, 'accountId', accountId, LEVELS.merchant.targets);
  const rules = items.flatMap((item, index) =>
    item.type === 'unit' ? within(['items', index], () => ruleOf(item, tenant.assets)) : [],
  );

  await holdBilling(change);
  // Even without unit items, since the assignment is what ends the previous pricing's.
  const { id: scheduleId } = await addSchedule(change, name, rules, 'pricing');
  const { added } = await addAssignment(change, {
    scheduleId,
    level: 'merchant',
    targetId: accountId,
    layer: PRICING_LAYER,
    effectiveFrom: validFrom,
    effectiveTo: ownEnd,
  });
  const id = newId();
  const sourceIds = items.map((item) => (item.type === 'unit' ? added.id : newId()));
  await insertPricing(tx, {
    ...fields,
    id,
    tenantId: tenant.id,
    ownEnd,
    sourceIds,
    assignmentId: added.id,
    canceledAt: null,
    createdAt: change.now,
  });
  await compileParts(change, accountId);
  const view = await readPricing(tx, id, change.now);
  note(change, 'pricing.created', id, null, view);
  return view;
}

/** For one that has not begun. Its predecessor gets that time back. */
export async function cancelPricing(change: Change, id: string): Promise<PricingView> {
  const { tx } = change;
  const { accountId, assignmentId, sourceIds, validFrom, canceledAt } = await loadPricing(tx, id);
  const before = await readPricing(tx, id, change.now);
  if (canceledAt) return before;
  await holdBilling(change);
  if (validFrom <= change.now)
    throw new LevyError('assignment_begun', `The pricing began at ${validFrom}. Post a new one to end it.`);
  // It may have taken over a longer period of its predecessor's, which would then bill that time again.
  const [billed] = await findLastCommitted(tx, sourceIds);
  if (billed)
    throw new LevyError('assignment_begun', `The pricing has billed ${billed.period}. Post a new one to end it.`);
  await withdrawAssignment(change, assignmentId);
  await markPricingCanceled(tx, id, change.now);
  await compileParts(change, accountId);
  const after = await readPricing(tx, id, change.now);
  note(change, 'pricing.canceled', id, before, after);
  return after;
}
