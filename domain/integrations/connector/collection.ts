import { z } from 'zod';
import { COLLECTION_STATUSES, type DIRECTIONS, type Fee, type TrackedFee } from '../../events/fees/fee.ts';
import { decimal, negateText } from '../../kernel/decimal.ts';
import { instantText } from '../../kernel/instant.ts';
import { pageRequest } from '../../kernel/paging.ts';
import { attemptSchema, isSuccess } from '../outbound/attempts.ts';

const DECLINES: readonly (number | null)[] = [402, 422];
const LONGEST_PAUSE_SECONDS = 600;

/** More events than this in one commit are a file or a large batch, and nobody is waiting for their fees. */
export const BULK_ABOVE_EVENTS = 1000;

/** About four minutes after the first. */
export const ALERT_AT_TRY = 9;

export const collectionSchema = z
  .object({
    feeId: z.string(),
    tenantId: z.string(),
    status: z.enum(COLLECTION_STATUSES),
    followsFeeId: z.string().nullable().describe('The fee that this one takes back, which must be collected first.'),
    tries: z.int(),
    lastAttempt: attemptSchema.nullable(),
    nextAttemptAt: instantText.nullable(),
  })
  .meta({ id: 'Collection', description: "A fee's way through the connector." });
export type Collection = z.infer<typeof collectionSchema>;

export const collectionQuery = pageRequest.extend({ status: z.enum(COLLECTION_STATUSES).optional() });
export type CollectionQuery = z.output<typeof collectionQuery>;

export function movesBalance(fee: Fee): boolean {
  return fee.settlement === 'instant' && fee.component === 'merchant' && decimal(fee.amount).amount !== 0n;
}

/** New fees of a tenant that has a connector. */
export function awaitingCollection(fees: readonly Fee[]): TrackedFee[] {
  return fees.map((fee) => (movesBalance(fee) ? { ...fee, collection: 'pending' } : fee));
}

/** The amount is never negative, and the direction alone says which way money moves: `cashback` is any credit. */
export function instructionFor(fee: Fee) {
  const isCredit = fee.amount.startsWith('-');
  const direction: (typeof DIRECTIONS)[number] = isCredit ? 'cashback' : 'charge';
  return {
    feeId: fee.id,
    balanceId: fee.balanceId,
    amount: isCredit ? negateText(fee.amount) : fee.amount,
    currency: fee.currency,
    direction,
    description: fee.description ?? null,
    referenceTransactionId: fee.referenceTransactionId ?? null,
    ...(fee.originalFeeId && { kind: fee.kind, originalFeeId: fee.originalFeeId }),
  };
}

export interface CollectionVerdict {
  readonly status: Collection['status'];
  readonly pauseSeconds?: number;
}

/** A fee is never given up: without a clear answer, the money may have moved. `tries` counts this attempt. */
export function judgeCollection(httpStatus: number | null, tries: number): CollectionVerdict {
  if (isSuccess(httpStatus)) return { status: 'collected' };
  if (DECLINES.includes(httpStatus)) return { status: 'declined' };
  return { status: 'pending', pauseSeconds: Math.min(2 ** (tries - 1), LONGEST_PAUSE_SECONDS) };
}

/** Whether a declined fee still stands in the ledger. A void or returns may have taken all of it back meanwhile. */
export function stillStands(fee: TrackedFee): boolean {
  return !fee.reversed && decimal(fee.remaining ?? fee.amount).amount !== 0n;
}
