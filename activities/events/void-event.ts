import { LevyError, quote } from '../../domain/errors.ts';
import { allowancesUsedBy } from '../../domain/events/price-event.ts';
import type { Priced } from '../../domain/events/priced.ts';
import { reversalOf } from '../../domain/fees/corrections.ts';
import type { Fee } from '../../domain/fees/fee.ts';
import { minus, ZERO } from '../../domain/kernel/decimal.ts';
import { lock } from '../../store/database/locks.ts';
import type { Transaction } from '../../store/database/session.ts';
import { insertVoid, sumRefunds } from '../../store/events/events.ts';
import { holdPrices } from '../../store/events/price-book.ts';
import { findFeesOfEvents } from '../../store/fees/fees.ts';
import { lockAllowances, saveAllowances } from '../../store/schedules/allowances.ts';
import { loadTenant } from '../../store/tenants/tenants.ts';
import { currentInstant } from '../clock.ts';
import { giveBack } from '../fees/give-back.ts';
import { newId } from '../ids.ts';
import { noteIfLate } from '../periods/note-late.ts';
import { loadEvent, viewEvent } from './view-events.ts';

/** A refund shares its payment's lock, since voiding it puts the payment's fees back. */
async function lockEvent(tx: Transaction, id: string): Promise<void> {
  await lock(tx, `event:${(await loadEvent(tx, id)).refundOf ?? id}`);
  await holdPrices(tx);
}

async function giveBackAllowances(tx: Transaction, fees: readonly Fee[]): Promise<void> {
  const used = allowancesUsedBy(fees);
  const allowances = await lockAllowances(tx, [...used.keys()]);
  for (const [counter, amount] of used) allowances.set(counter, minus(allowances.get(counter) ?? ZERO, amount));
  await saveAllowances(tx, allowances);
}

/** Voiding twice changes nothing. */
export async function voidEvent(tx: Transaction, id: string): Promise<Priced> {
  await lockEvent(tx, id);
  const event = await loadEvent(tx, id);
  if (event.voidedAt) return viewEvent(tx, event);
  if ((await sumRefunds(tx, id)).count > 0) {
    throw new LevyError(
      'event_refunded',
      `Event ${quote(id)} has refunds. Refund the rest, or void the refunds first.`,
    );
  }
  const now = currentInstant();
  const fees = await findFeesOfEvents(tx, [event]);
  await giveBackAllowances(tx, fees);
  await insertVoid(tx, event, now);
  const payment = event.refundOf ? await loadEvent(tx, event.refundOf) : event;
  await noteIfLate(tx, await loadTenant(tx), [event.occurredAt, payment.occurredAt]);
  await giveBack(
    tx,
    fees
      .filter((fee) => fee.kind !== 'reversal' && !fee.reversed && fee.collection !== 'declined')
      .map((fee) => reversalOf(fee, 'void', { id: newId(), now })),
  );
  return viewEvent(tx, { ...event, voidedAt: now });
}
