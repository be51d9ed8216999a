import type { Event } from '../../domain/events/event.ts';
import { shownAmount } from '../../domain/events/fees/fee-view.ts';
import { type RefundInput, type RefundView, readUndoing, returnFee, type Undoing } from '../../domain/events/refund.ts';
import { negateText } from '../../domain/kernel/decimal.ts';
import { LevyError, notFound, present } from '../../domain/kernel/errors.ts';
import { findFeesOfEvents } from '../../store/events/fees/fees.ts';
import type { Transaction } from '../../store/kernel/database/session.ts';
import { loadTenant } from '../../store/parties/tenants/tenants.ts';
import { currentInstant } from '../kernel/clock.ts';
import { newId } from '../kernel/ids.ts';
import type { EventWriter } from './event-writer.ts';
import { holdFamiliesOf } from './families.ts';
import { postFees } from './fees/post-fees.ts';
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
  writer: EventWriter,
  { way, eventId }: { way: Undoing; eventId: string },
  input: RefundInput,
): Promise<{ isNew: boolean; view: RefundView }> {
  const [found] = await holdFamiliesOf(tx, [eventId]);
  if (!found) throw notFound('event', eventId);
  const tenant = await loadTenant(tx);
  const original = await loadEvent(tx, eventId);
  const fees = await findFeesOfEvents(tx, [original]);
  const sent = readUndoing(way, input, original, fees, tenant, currentInstant());
  const outcome = present((await writer.record(tx, [sent]))[0], 'outcome');
  if (outcome instanceof LevyError) throw outcome;

  const { isNew, event } = outcome;
  const returns = isNew ? (event.details?.returns ?? []) : [];
  await postFees(
    tx,
    returns.flatMap((each) => returnFee(each, event, fees, tenant.assets, newId)),
  );
  return { isNew, view: await viewRefund(tx, event) };
}
