import { LevyError, notFound, present } from '../../domain/errors.ts';
import type { Event } from '../../domain/events/event.ts';
import { type RefundInput, type RefundView, readUndoing, returnFee, type Undoing } from '../../domain/events/refund.ts';
import { shownAmount } from '../../domain/fees/fee-view.ts';
import { negateText } from '../../domain/kernel/decimal.ts';
import type { Transaction } from '../../store/database/session.ts';
import { findFeesOfEvents } from '../../store/fees/fees.ts';
import { currentInstant } from '../clock.ts';
import { giveBack } from '../fees/give-back.ts';
import { newId } from '../ids.ts';
import { noteIfLate } from '../periods/note-late.ts';
import { holdFamiliesOf } from './families.ts';
import { recordEvents } from './record-events.ts';
import type { Recorder } from './recorder.ts';
import { loadEvent, viewEvent } from './view-events.ts';

async function viewRefund(tx: Transaction, refund: Event): Promise<RefundView> {
  const returns = (await findFeesOfEvents(tx, [refund])).filter((fee) => fee.kind === 'return');
  const returnedFees = returns.map((fee) => ({
    id: fee.id,
    feeId: present(fee.originalFeeId, 'fee of a return'),
    name: fee.name,
    amount: shownAmount(fee, negateText(fee.amount)),
    currency: fee.currency,
  }));
  return { ...(await viewEvent(tx, refund)), returnedFees };
}

/** Records a refund or a reversal of an event, with the fees that it returns. */
export async function undoEvent(
  tx: Transaction,
  recorder: Recorder,
  { way, eventId }: { way: Undoing; eventId: string },
  input: RefundInput,
): Promise<{ isNew: boolean; view: RefundView }> {
  const [found] = await holdFamiliesOf(tx, [eventId]);
  if (!found) throw notFound('event', eventId);
  const book = await recorder.openBook(tx);
  const original = await loadEvent(tx, eventId);
  const fees = await findFeesOfEvents(tx, [original]);
  const sent = readUndoing(way, input, original, fees, book.tenant, currentInstant());
  const outcome = present((await recordEvents(tx, book, [sent]))[0], 'outcome');
  if (outcome instanceof LevyError) throw outcome;

  const { isNew, event } = outcome;
  const returns = isNew ? (event.details?.returns ?? []) : [];
  await giveBack(
    tx,
    returns.flatMap((each) => returnFee(each, event, fees, book.tenant.assets, newId)),
  );
  // A return lowers the fees that count towards the minimum of its original's month.
  if (returns.length > 0) await noteIfLate(tx, book.tenant, [original.occurredAt]);
  return { isNew, view: await viewRefund(tx, event) };
}
