import { viewCharge } from '../../../domain/billing/recurrent/charge.ts';
import { type Fee, isOriginal, type TrackedFee } from '../../../domain/events/fees/fee.ts';
import { movesBalance } from '../../../domain/integrations/connector/collection.ts';
import { noteLateFees } from '../../../store/billing/periods/late-activity.ts';
import { feeLoad } from '../../../store/events/fees/fees.ts';
import { holdPrices } from '../../../store/events/price-book.ts';
import { collectionLoads, insertFollowers } from '../../../store/integrations/connector/collections.ts';
import { findConnector } from '../../../store/integrations/connector/connectors.ts';
import type { Load } from '../../../store/kernel/database/copy.ts';
import type { Transaction } from '../../../store/kernel/database/session.ts';
import { queueWebhooks } from '../../integrations/webhooks/queue-webhooks.ts';
import { viewFees } from './view-fees.ts';

/** The rows of new fees, and the connector's queue for those that await it. `isListed`: their event's row names them. */
export function newFeeLoads(
  tenantId: string,
  fees: readonly TrackedFee[],
  { isListed = false, isBulk = false } = {},
): Load[] {
  const pending = fees.filter((fee) => fee.collection === 'pending').map((fee) => fee.id);
  return [feeLoad(tenantId, fees, isListed), ...collectionLoads(tenantId, pending, isBulk)];
}

/** For a return, or the reversal by a void, the fee that it takes back. */
function feeGivenBack({ basis }: Fee): string | undefined {
  return basis.instrument === 'correction' && (basis.cause === 'refund' || basis.cause === 'void')
    ? basis.feeId
    : undefined;
}

function isRecurrent({ basis }: Fee): boolean {
  return basis.instrument === 'recurrent' || (basis.instrument === 'correction' && basis.cause === 'repricing');
}

/** Each goes through the connector if its fee did. */
async function announceGivenBack(tx: Transaction, fees: readonly Fee[]): Promise<void> {
  const followers = fees.filter(movesBalance).map((fee) => ({ feeId: fee.id, followsFeeId: feeGivenBack(fee) ?? '' }));
  const queued = followers.length > 0 ? await insertFollowers(tx, followers) : [];
  const announced = fees
    .filter((fee) => fee.component === 'merchant')
    .map((fee): TrackedFee => (queued.includes(fee.id) ? { ...fee, collection: 'pending' } : fee));
  if (announced.length > 0) await queueWebhooks(tx, 'fee.returned', () => viewFees(tx, announced));
}

/**
 * The door for every fee but those that commit with their event or are staged by a billing run. One with an `eventId`
 * joins that event, however much later it comes: its page shows it, its void reverses it, and its minimum counts it.
 */
export async function postFees(tx: Transaction, fees: readonly Fee[]): Promise<void> {
  if (fees.length === 0) return;
  await holdPrices(tx);
  const isDue = (fee: Fee) => isOriginal(fee) && movesBalance(fee);
  const hasConnector = fees.some(isDue) && (await findConnector(tx)) !== undefined;
  await tx.copyAll(
    newFeeLoads(
      tx.tenantId,
      fees.map((fee) => (hasConnector && isDue(fee) ? { ...fee, collection: 'pending' } : fee)),
    ),
  );
  await noteLateFees(
    tx,
    fees.flatMap(({ id, eventId, originalFeeId }) => (eventId ? (originalFeeId ?? id) : [])),
  );
  await announceGivenBack(tx, fees.filter(feeGivenBack));
  const cycles = fees.filter(isRecurrent);
  if (cycles.length > 0) await queueWebhooks(tx, 'recurrent.charged', () => cycles.map(viewCharge));
}
