import { LevyError, present } from '../../domain/errors.ts';
import type { Event } from '../../domain/events/event.ts';
import {
  checkRefundable,
  type RefundInput,
  type RefundView,
  readRefund,
  returnFee,
} from '../../domain/events/refund.ts';
import { shownAmount } from '../../domain/fees/fee-view.ts';
import { negateText } from '../../domain/kernel/decimal.ts';
import { lock } from '../../store/database/locks.ts';
import type { Transaction } from '../../store/database/session.ts';
import { findEvents, sumRefunds } from '../../store/events/events.ts';
import { findFeesOfEvents } from '../../store/fees/fees.ts';
import { currentInstant } from '../clock.ts';
import { giveBack } from '../fees/give-back.ts';
import { newId } from '../ids.ts';
import { noteIfLate } from '../periods/note-late.ts';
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

/** Whatever takes back part of an event holds that event's lock, so two cannot both take what is left. */
export async function refundEvent(
  tx: Transaction,
  recorder: Recorder,
  eventId: string,
  input: RefundInput,
): Promise<{ isNew: boolean; refund: RefundView }> {
  await lock(tx, `event:${eventId}`);
  const book = await recorder.openBook(tx);
  const { assets } = book.tenant;
  const payment = await loadEvent(tx, eventId);
  const fees = await findFeesOfEvents(tx, [payment]);
  const refund = readRefund(input, payment, fees, assets, currentInstant());

  const isRepeat = (await findEvents(tx, [refund.id])).length > 0;
  if (!isRepeat) {
    checkRefundable(refund, payment, (await sumRefunds(tx, eventId)).amount, assets);
    await noteIfLate(tx, book.tenant, [payment.occurredAt]);
    await giveBack(
      tx,
      (refund.details?.returns ?? []).flatMap((each) => returnFee(each, refund, fees, assets, newId)),
    );
  }
  const outcome = present((await recordEvents(tx, book, [refund]))[0], 'outcome');
  if (outcome instanceof LevyError) throw outcome;
  return { isNew: outcome.isNew, refund: await viewRefund(tx, outcome.event) };
}
