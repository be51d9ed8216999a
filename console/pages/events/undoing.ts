import { mayFollow, reversalTypeOf } from '../../../domain/events/kinds.ts';
import type { Priced } from '../../../domain/events/priced.ts';
import { compareDecimals, decimal, isNonZero } from '../../../domain/kernel/decimal.ts';
import type { ApiClient } from '../../http/api-client.ts';

/** The API does not say that an event is a ledger transfer, but only a transfer has fees in its legs. */
function isTransfer({ type, fees }: Priced): boolean {
  return type === 'transfer' && (fees.length === 0 || fees.some(({ settlement }) => settlement === 'payload'));
}

/** Whether an event of this type can follow it. */
function admits(event: Priced, type: string | undefined): boolean {
  const isLive = event.outcome === 'successful' && !event.voidedAt && event.amount !== null;
  return isLive && type !== undefined && mayFollow(type, event.type) && !isTransfer(event);
}

export const hasAmountLeft = (event: Priced) => isNonZero(event.remainingAmount ?? '0');

export const feesLeftOf = (event: Priced) => event.fees.filter((fee) => isNonZero(fee.remainingAmount));

/** A refund of zero returns fees alone. */
export const mayRefund = (event: Priced) =>
  admits(event, 'refund') && (hasAmountLeft(event) || feesLeftOf(event).length > 0);

export const mayReverse = (event: Priced) => admits(event, reversalTypeOf(event.type)) && hasAmountLeft(event);

export const mayChargeBack = (event: Priced) => admits(event, 'chargeback');

/** Voiding a refund's reversal takes its amount from the payment again, and a later refund may have had that. */
export async function mayVoid(api: ApiClient, event: Priced): Promise<boolean> {
  if (event.voidedAt || event.followedBy.length > 0) return false;
  if (event.type !== reversalTypeOf('refund') || event.outcome === 'declined') return true;
  const originalOf = ({ originalEventId: id }: Priced) => id && api.get('/v1/events/{id}', { params: { id } });
  const refund = await originalOf(event);
  const payment = refund && (await originalOf(refund));
  return !payment || compareDecimals(decimal(event.amount ?? '0'), decimal(payment.remainingAmount ?? '0')) <= 0;
}
