import { notFound } from '../../domain/errors.ts';
import { checkVoidable } from '../../domain/events/family.ts';
import { allowancesUsedBy } from '../../domain/events/price-event.ts';
import type { Priced } from '../../domain/events/priced.ts';
import { reversalOf } from '../../domain/fees/corrections.ts';
import { type Fee, isOriginal } from '../../domain/fees/fee.ts';
import { minus, ZERO } from '../../domain/kernel/decimal.ts';
import type { Transaction } from '../../store/database/session.ts';
import { insertVoid } from '../../store/events/events.ts';
import { findFollowers } from '../../store/events/families.ts';
import { findFeesOfEvents } from '../../store/fees/fees.ts';
import { lateActivityLoads } from '../../store/periods/late-activity.ts';
import { allowanceLoads, lockAllowances } from '../../store/schedules/allowances.ts';
import { currentInstant } from '../clock.ts';
import { postFees } from '../fees/post-fees.ts';
import { newId } from '../ids.ts';
import { holdFamiliesOf } from './families.ts';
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
