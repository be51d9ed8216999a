import type { FeeLine } from '../../billing/reports/fee-lines.ts';
import type { Instant } from '../../kernel/instant.ts';
import type { Basis } from './basis.ts';

export const FEE_KINDS = ['charge', 'adjustment', 'return', 'reversal'] as const;
export const COMPONENTS = ['merchant', 'provider', 'platform', 'partner'] as const;
export const SETTLEMENTS = ['net', 'instant', 'invoice', 'payload'] as const;
export const DIRECTIONS = ['charge', 'cashback'] as const;
export const COLLECTION_STATUSES = ['pending', 'collected', 'declined'] as const;

export type Component = (typeof COMPONENTS)[number];
type Settlement = (typeof SETTLEMENTS)[number];

/** The one record that every instrument makes. It is also a ledger entry: one debit and one credit. */
export interface Fee {
  readonly id: string;
  readonly tenantId: string;
  readonly kind: (typeof FEE_KINDS)[number];
  /** The fee that the client pays, or one of the shares that the tenant pays out. */
  readonly component: Component;
  readonly name: string;
  /** Negative where money goes to the payer, as in a return or cashback, so that every total is a plain sum. */
  readonly amount: string;
  readonly currency: string;
  readonly settlement: Settlement;
  readonly direction: (typeof DIRECTIONS)[number];
  readonly accountId: string | null;
  /** Both null for provider cost, which is a memo outside the ledger. */
  readonly debitAccount: string | null;
  readonly creditAccount: string | null;
  readonly datedAt: Instant;
  readonly sourceId: string | null;
  readonly basis: Basis;
  readonly eventId?: string | null;
  /** The period whose usage, or cycle, this bills. */
  readonly period?: string | null;
  /** For a return or a reversal, the charge whose remaining amount it moves. */
  readonly originalFeeId?: string | null;
  readonly description?: string | null;
  readonly balanceId?: string | null;
  readonly referenceTransactionId?: string | null;
  /** Only on `invoice` fees: what the fee costs the tenant, and how a report shows it. */
  readonly cost?: string | null;
  readonly lines?: readonly FeeLine[] | null;
}

/** A fee with what has happened to it since. A fee that was just made has none of this. */
export interface TrackedFee extends Fee {
  /** Its amount plus all its returns and reversals, if it has any. */
  readonly remaining?: string | null;
  readonly reversed?: boolean;
  /** Whether it came after its event was recorded. */
  readonly joinedLater?: boolean;
  readonly collection?: (typeof COLLECTION_STATUSES)[number] | null;
}

/** Whether it stands by itself. Any other fee moves the remaining amount of the one that it names. */
export function isOriginal({ originalFeeId }: Fee): boolean {
  return !originalFeeId;
}
