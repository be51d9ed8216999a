import { isOutgoing, type KindName } from '../kinds.ts';
import type { Field } from './options.ts';
import { adyenTies, paypalTies, stripeTies, type TiesOf } from './preset-links.ts';

export const PRESET_NAMES = ['stripe', 'adyen', 'paypal'] as const;

/** An event's type and whatever else the provider's row implies, or why the row is no event. */
export type Meaning =
  | {
      readonly type: KindName;
      readonly id?: string;
      readonly outcome?: 'declined';
      readonly amountIn?: string;
      /** A status that says neither that the money moved nor that it did not. */
      readonly doubtfulStatus?: string;
    }
  | { readonly skip: string };

export interface Preset {
  readonly report: string;
  /** For each field, its column in the versions of the report, the most telling first. */
  readonly columns: Readonly<Partial<Record<Field, readonly string[]>>>;
  /** The columns of fields that a report may lack, where not just the field's name. They stay properties too. */
  readonly details?: Preset['columns'];
  /** Of times that name none, where that is not the tenant's. */
  readonly timeZone?: string;
  /** Undefined for a kind of row that is not known, which is rejected and never dropped. */
  meaningOf(kind: string, cell: (header: string) => string, isNegative: boolean): Meaning | undefined;
  readonly tiesOf: TiesOf;
}

type Kinds = readonly (readonly [RegExp, Meaning])[];

const lookUp = (kinds: Kinds, kind: string) => kinds.find(([pattern]) => pattern.test(kind))?.[1];

const MOVEMENT = { skip: 'balance movement' };

const STRIPE_KINDS: Kinds = [
  [/^(charge|payment|validation)$/i, { type: 'payment' }],
  [/^(payment_)?refund$/i, { type: 'refund' }],
  [/^dispute$/i, { type: 'chargeback' }],
  [/^dispute_reversal$/i, { type: 'chargeback_reversal' }],
  [/^refund_failure$/i, { type: 'refund_reversal' }],
  [
    /^(charge_failure|payment_failure_refund|payment_reversal|partial_capture_reversal)$/i,
    { type: 'payment_reversal' },
  ],
  [/^payout/i, { skip: 'payout' }],
  [
    /^(fee|tax|network_cost|stripe_fee|stripe_fee_tax|stripe_fx_fee|tax_fee|platform_fee|platform_earning|application_fee)(_refund)?$/i,
    { skip: 'fee' },
  ],
  [/^(topup|transfer|advance|anticipation|financing|connect_|contribution|climate_|issuing_)/i, MOVEMENT],
  [/^(fee_credit_funding|inbound_transfer|obligation_|payment_unreconciled|stripe_balance_payment_debit)/i, MOVEMENT],
  [/reserve|^(other_)?adjustment$|^(unreconciled|currency_conversion|tax_fund|tax_withholding)/i, MOVEMENT],
];

/** The dashboard's export calls a dispute an adjustment, and tells it from the others only by its source or text. */
function stripeCategory(kind: string, cell: (header: string) => string, isNegative: boolean): string {
  const isDispute = /^d[up]_/.test(cell('Source')) || /^chargeback/i.test(cell('Description'));
  if (!/^adjustment$/i.test(kind) || !isDispute) return kind;
  return isNegative ? 'dispute' : 'dispute_reversal';
}

const ADYEN_KINDS: Kinds = [
  [/^Settled(Bulk|Installment)?$/i, { type: 'payment' }],
  [/^Refunded(Bulk|Installment)?$/i, { type: 'refund' }],
  [/^(Second)?Chargeback$/i, { type: 'chargeback' }],
  [/^ChargebackReversed$/i, { type: 'chargeback_reversal' }],
  [/^SettledReversed$/i, { type: 'payment_reversal' }],
  [/^RefundedReversed$/i, { type: 'refund_reversal' }],
  [/^(MerchantPayout|InternalCompanyPayout|PaidOut(Reversed)?|BankInstructionReturned)$/i, { skip: 'payout' }],
  [/^(Fee|AuthorisationSchemeFee|MiscCosts|PaymentCost|InvoiceDeduction)$/i, { skip: 'fee' }],
  [/^(DepositCorrection|ReserveAdjustment|Balancetransfer|ManualCorrected|MatchedStatement|EpaPaid)$/i, MOVEMENT],
];

const PAYPAL_KINDS: Kinds = [
  [/\bfee\b/i, { skip: 'fee' }],
  [/withdrawal|payout|auto-?sweep/i, { skip: 'payout' }],
  [/\b(hold|release|reserve|deposit|conversion|authorization|funding|correction|bonus)\b/i, MOVEMENT],
  // These repeat, or only announce, a payment that has a row of its own.
  [/^(shopping cart item|order|(invoice|request) (sent|received))$/i, { skip: 'memo' }],
  [/^(payment )?refund$/i, { type: 'refund' }],
  [/^chargeback$/i, { type: 'chargeback' }],
  [/^chargeback reversal$/i, { type: 'chargeback_reversal' }],
  [/^payment reversal$/i, { type: 'payment_reversal' }],
  [/ payment$|(payment|donation) received$/i, { type: 'payment' }],
];

export const PRESETS: Readonly<Record<(typeof PRESET_NAMES)[number], Preset>> = {
  stripe: {
    report: "Stripe's itemized balance report",
    columns: {
      id: ['balance_transaction_id', 'id'],
      type: ['reporting_category', 'type'],
      occurredAt: ['created_utc', 'created'],
      amount: ['gross', 'amount'],
      currency: ['currency'],
      accountId: ['connected_account'],
    },
    details: {
      accountId: ['connected_account_id', 'accountId'],
      paymentMethod: ['paymentMethod', 'payment_method_type'],
    },
    timeZone: 'UTC',
    meaningOf: (kind, cell, isNegative) => lookUp(STRIPE_KINDS, stripeCategory(kind, cell, isNegative)),
    tiesOf: stripeTies,
  },
  adyen: {
    report: "Adyen's settlement details report",
    columns: {
      id: ['Psp Reference'],
      type: ['Type'],
      occurredAt: ['Creation Date'],
      timeZone: ['TimeZone'],
      amount: ['Gross Credit (GC)'],
      currency: ['Gross Currency'],
      accountId: ['Merchant Account'],
    },
    meaningOf(kind, cell) {
      const meaning = lookUp(ADYEN_KINDS, kind);
      if (!meaning || 'skip' in meaning) return meaning;
      // Captures, refunds and chargebacks all carry the reference of their payment.
      // The instalments of one capture share both references, and are paid out in different batches.
      const batch = /Installment$/i.test(kind) ? cell('Batch Number') : '';
      const id = [cell('Psp Reference'), kind, cell('Modification Reference'), batch].filter(Boolean).join('-');
      return {
        ...meaning,
        id,
        amountIn: isOutgoing(meaning.type) ? 'Gross Debit (GC)' : undefined,
      };
    },
    tiesOf: adyenTies,
  },
  paypal: {
    report: "PayPal's activity download",
    columns: {
      id: ['Transaction ID'],
      type: ['Type', 'Description'],
      occurredAt: ['Date'],
      time: ['Time'],
      timeZone: ['TimeZone'],
      amount: ['Gross', 'Amount'],
      currency: ['Currency'],
    },
    // Its Quantity counts the things bought, and would multiply a fee.
    details: { quantity: [] },
    meaningOf(kind, cell, isNegative) {
      const meaning = lookUp(PAYPAL_KINDS, kind);
      if (!meaning || 'skip' in meaning) return meaning;
      // The same kinds stand for what the account's holder bought, with the opposite sign.
      if (isNegative !== isOutgoing(meaning.type)) return { skip: 'purchase' };
      const status = cell('Status');
      if (/^(denied|failed)$/i.test(status)) return { ...meaning, outcome: 'declined' };
      if (/^(completed\b.*|cleared|paid|reversed|(partially )?refunded|)$/i.test(status)) return meaning;
      const isOpen = /^(pending\b.*|processing|unclaimed|uncleared|unpaid|cancell?ed|expired|voided)$/i.test(status);
      return isOpen ? { skip: 'not completed' } : { ...meaning, doubtfulStatus: status };
    },
    tiesOf: paypalTies,
  },
};
