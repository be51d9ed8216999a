import { checkVoidable } from '../../domain/events/family.ts';
import { reversalOf } from '../../domain/events/fees/corrections.ts';
import { type Fee, isOriginal } from '../../domain/events/fees/fee.ts';
import { allowancesUsedBy } from '../../domain/events/price-event.ts';
import type { Priced } from '../../domain/events/priced.ts';
import { minus, ZERO } from '../../domain/kernel/decimal.ts';
import { notFound } from '../../domain/kernel/errors.ts';
import { lateActivityLoads } from '../../store/billing/periods/late-activity.ts';
import { insertVoid } from '../../store/events/events.ts';
import { findFollowers } from '../../store/events/families.ts';
import { findFeesOfEvents } from '../../store/events/fees/fees.ts';
import type { Transaction } from '../../store/kernel/database/session.ts';
import { allowanceLoads, lockAllowances } from '../../store/prices/schedules/allowances.ts';
import { currentInstant } from '../kernel/clock.ts';
import { newId } from '../kernel/ids.ts';
import { holdFamiliesOf } from './families.ts';
import { postFees } from './fees/post-fees.ts';
import { loadEvent, viewEvent } from './view-events.ts';

async function giveBackAllowances(tx: Transaction, fees: readonly Fee[]): Promise<void> {
  const used = allowancesUsedBy(fees);
  const allowances = await lockAllowances(tx, [...used.keys()]);
  for (const [counter, amount] of used) allowances.set(counter, minus(allowances.get(counter) ?? ZERO, amount));
  await tx.copyAll(allowanceLoads(tx.tenantId, allowances));
}

/** Voiding twice changes nothing. */
export async function voidEvent(tx: Transaction, id: string): Promise<Priced> {
  const [found] = await holdFamiliesOf(tx, [id]);
  if (!found) throw notFound('event', id);
  const event = await loadEvent(tx, id);
  if (event.voidedAt) return viewEvent(tx, event);
  const root = await loadEvent(tx, found.rootId);
  checkVoidable(event, root, await findFollowers(tx, [root]));
  const now = currentInstant();
  const fees = await findFeesOfEvents(tx, [event]);
  await giveBackAllowances(tx, fees);
  await insertVoid(tx, event, now);
  await tx.copyAll(lateActivityLoads(tx.tenantId, [event.occurredAt]));
  await postFees(
    tx,
    fees
      .filter((fee) => (isOriginal(fee) || fee.kind === 'return') && !fee.reversed && fee.collection !== 'declined')
      .map((fee) => reversalOf(fee, 'void', { id: newId(), datedAt: now })),
  );
  return viewEvent(tx, { ...event, voidedAt: now });
}
