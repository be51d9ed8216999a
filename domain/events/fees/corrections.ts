import { negateLine } from '../../billing/reports/fee-lines.ts';
import { negateText } from '../../kernel/decimal.ts';
import type { Instant } from '../../kernel/instant.ts';
import type { CorrectionBasis } from './basis.ts';
import type { Fee, TrackedFee } from './fee.ts';

interface Stamp {
  readonly id: string;
  readonly datedAt: Instant;
}

/** A correction goes back the way the fee came: the same accounts, the same settlement. */
function correction(tracked: TrackedFee, cause: CorrectionBasis['cause'], { id, datedAt }: Stamp): Fee {
  const { remaining: _remaining, reversed: _reversed, collection: _collection, ...fee } = tracked;
  return {
    ...fee,
    id,
    datedAt,
    originalFeeId: fee.originalFeeId ?? fee.id,
    basis: { instrument: 'correction', cause, feeId: fee.id },
  };
}

/** Mirrors what is left of a fee. Nothing is rounded again. */
export function reversalOf(fee: TrackedFee, cause: Exclude<CorrectionBasis['cause'], 'refund'>, stamp: Stamp): Fee {
  return {
    ...correction(fee, cause, stamp),
    kind: 'reversal',
    amount: negateText(fee.remaining ?? fee.amount),
    cost: fee.cost && negateText(fee.cost),
    lines: fee.lines?.map(negateLine),
  };
}

/** Gives back part of a fee, out of the tenant's share. `amount` has the fee's sign. What the fee cost stays. */
export function returnOf(fee: TrackedFee, amount: string, refundId: string, stamp: Stamp): Fee {
  const income = negateText(amount);
  return {
    ...correction(fee, 'refund', stamp),
    kind: 'return',
    eventId: refundId,
    amount: income,
    cost: null,
    lines: fee.lines?.map((line) => ({ ...line, quantity: '0', value: undefined, income, cost: '0' })),
  };
}
