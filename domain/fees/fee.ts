import type { Instant } from '../kernel/instant.ts';

export const FEE_KINDS = ['charge', 'adjustment', 'return', 'reversal'] as const;
export const COMPONENTS = ['merchant', 'provider', 'platform', 'partner'] as const;
export const SETTLEMENTS = ['net', 'instant', 'invoice', 'payload'] as const;
export const DIRECTIONS = ['charge', 'cashback'] as const;

export type Component = (typeof COMPONENTS)[number];
export type Settlement = (typeof SETTLEMENTS)[number];

/** With the package's version, all that it takes to redo the sum. */
export interface UsageBasis {
  readonly instrument: 'billing_package';
  readonly version: number;
  readonly resultId: string;
  /** Null when the account turned out to have no usage at all. */
  readonly quantity: string | null;
  readonly billedBefore: string;
}

/** What priced a fee, and from which inputs. Only explaining and verifying a fee look inside. */
export type Basis = UsageBasis;

/** The one record that every instrument makes. It is also a ledger entry: one debit and one credit. */
export interface Fee {
  readonly id: string;
  readonly tenantId: string;
  readonly kind: (typeof FEE_KINDS)[number];
  /** The fee that the client pays, or one of the shares that the tenant pays out of it. */
  readonly component: Component;
  readonly name: string;
  /** Negative where money goes back to the payer, so that every total is a plain sum. */
  readonly amount: string;
  readonly currency: string;
  readonly settlement: Settlement;
  readonly direction: (typeof DIRECTIONS)[number];
  readonly accountId: string | null;
  /** Both null for provider cost, which is a memo outside the ledger. */
  readonly debitAccount: string | null;
  readonly creditAccount: string | null;
  readonly eventId: string | null;
  /** The period whose usage this bills. */
  readonly period: string | null;
  readonly datedAt: Instant;
  readonly sourceId: string | null;
  readonly basis: Basis;
}
