import type { Conversion } from '../../prices/rates/conversion.ts';

/** What an event drew from a free tier. */
export interface FreeDraw {
  readonly counter: string;
  /** One event, or an amount in the rule's `feeCurrency`. */
  readonly used: string;
  /** False for an event that crossed the line, and was priced on the rest. */
  readonly whole: boolean;
  /** For such an event in another currency: from its own to the allowance's. */
  readonly conversion?: Conversion | undefined;
}

/** What a rule's price was applied to. Fields are left out where they say nothing, since every fee carries these. */
export interface RuleInputs {
  /** What the percentage applied to, before a free tier took its part. */
  readonly base?: string | undefined;
  /** Where it is not the currency of the fee. */
  readonly baseCurrency?: string | undefined;
  readonly conversions?: readonly Conversion[] | undefined;
  readonly free?: FreeDraw | undefined;
}

/** The fee's source is the assignment, whose schedule is frozen. */
export interface ScheduleBasis extends RuleInputs {
  readonly instrument: 'schedule';
  readonly rule: number;
}

export interface OverrideBasis extends RuleInputs {
  readonly instrument: 'override';
  readonly sent: string;
  readonly sentCurrency: string;
  /** The rule that says how it is paid and what it costs, if there was one. */
  readonly displaced?: { readonly assignmentId: string; readonly rule: number } | undefined;
}

export interface TransferBasis {
  readonly instrument: 'fee_package';
  readonly version: number;
  /** What the percentage applied to. */
  readonly base: string;
  readonly legAmount: string;
  /** The amounts of all the legs that shared the fee. */
  readonly payersAmount: string;
}

export interface UsageBasis {
  readonly instrument: 'billing_package';
  readonly version: number;
  readonly resultId: string;
  /** Null when the account turned out to have no usage at all. */
  readonly quantity: string | null;
  readonly billedBefore: string;
}

export interface Days {
  readonly charged: number;
  readonly of: number;
}

interface TopUp {
  readonly fees: string;
  readonly chargedBefore: string;
  /** The part of `chargedBefore` that took cashback back. An alert has told of it, and it may have been repaid by hand. */
  readonly overcharged?: string | undefined;
}

/** The fee's source is the recurrent assignment. */
export interface RecurrentBasis {
  readonly instrument: 'recurrent';
  readonly amount: string;
  readonly days?: Days | undefined;
  readonly topUp?: TopUp | undefined;
  readonly settlementId?: string | undefined;
}

export interface CorrectionBasis {
  readonly instrument: 'correction';
  readonly cause: 'refund' | 'void' | 'decline' | 'repricing';
  /** The fee, or the return of a fee, that this takes back. */
  readonly feeId: string;
}

/**
 * What priced a fee, and from which inputs. With the source that it names, which never changes, that is enough to
 * redo the sum. Only explaining and verifying a fee look inside.
 */
export type Basis = ScheduleBasis | OverrideBasis | TransferBasis | UsageBasis | RecurrentBasis | CorrectionBasis;
