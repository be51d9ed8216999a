import { movesBalance } from '../../domain/connector/collection.ts';
import type { Fee, TrackedFee } from '../../domain/fees/fee.ts';
import { insertFollowers } from '../../store/connector/collections.ts';
import type { Transaction } from '../../store/database/session.ts';
import { insertFees } from '../../store/fees/fees.ts';
import { queueWebhooks } from '../webhooks/queue-webhooks.ts';
import { viewFees } from './view-fees.ts';

/** Posts the returns of a refund or the reversals of a void. Each goes through the connector if its fee did. */
export async function giveBack(tx: Transaction, corrections: readonly Fee[]): Promise<void> {
  if (corrections.length === 0) return;
  await insertFees(tx, corrections);
  const followers = corrections
    .filter(movesBalance)
    .flatMap(({ id, basis }) => (basis.instrument === 'correction' ? { feeId: id, followsFeeId: basis.feeId } : []));
  const queued = followers.length > 0 ? await insertFollowers(tx, followers) : [];
  const announced = corrections
    .filter((fee) => fee.component === 'merchant')
    .map((fee): TrackedFee => (queued.includes(fee.id) ? { ...fee, collection: 'pending' } : fee));
  await queueWebhooks(tx, 'fee.returned', () => viewFees(tx, announced));
}
