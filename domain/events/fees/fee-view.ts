import { z } from 'zod';
import { spellPrice } from '../../kernel/amounts.ts';
import { currencyOf } from '../../kernel/currency.ts';
import { negateText } from '../../kernel/decimal.ts';
import { identifier, optionalText } from '../../kernel/fields.ts';
import { instantText } from '../../kernel/instant.ts';
import { pageRequest, timeOrder } from '../../kernel/paging.ts';
import { periodName } from '../../kernel/period.ts';
import type { Caller } from '../../parties/tenants/api-key.ts';
import { explainFee, explanationSchema, type Sources } from './explanation.ts';
import { COLLECTION_STATUSES, COMPONENTS, DIRECTIONS, FEE_KINDS, SETTLEMENTS, type TrackedFee } from './fee.ts';

export const feeSchema = z
  .object({
    id: z.string(),
    tenantId: z.string(),
    kind: z.enum(FEE_KINDS),
    component: z.enum(COMPONENTS),
    name: z.string(),
    amount: z.string().describe('Negative where it takes a fee back.'),
    currency: z.string(),
    remainingAmount: z.string().describe('After returns and reversals.'),
    settlement: z.enum(SETTLEMENTS),
    direction: z.enum(DIRECTIONS),
    status: z.enum(['posted', 'reversed', ...COLLECTION_STATUSES]),
    accountId: optionalText,
    eventId: optionalText,
    period: optionalText,
    datedAt: instantText,
    sourceConfigurationId: optionalText,
    sourceFeeType: optionalText,
    originalFeeId: z.string().optional(),
    description: z.string().optional(),
    balanceId: z.string().optional(),
    referenceTransactionId: z.string().optional(),
    cost: z.string().optional(),
    ledgerEntry: z
      .object({
        debit: z.string(),
        credit: z.string(),
        amount: z.string().describe('Negative for cashback, returns and reversals.'),
      })
      .optional(),
    explanation: explanationSchema.optional(),
  })
  .meta({ id: 'Fee', description: 'A merchant sees no `cost`, `ledgerEntry` or `explanation`.' });

export type FeeView = z.infer<typeof feeSchema>;

function statusOf({ collection, reversed }: TrackedFee): FeeView['status'] {
  return reversed && collection !== 'declined' ? 'reversed' : (collection ?? 'posted');
}

/** Cashback is stored negative, and shown positive with its direction. */
export function shownAmount({ direction }: Pick<TrackedFee, 'direction'>, amount: string): string {
  return direction === 'cashback' ? negateText(amount) : amount;
}

export function viewFee(fee: TrackedFee, sources: Sources): FeeView {
  const { debitAccount: debit, creditAccount: credit } = fee;
  return {
    id: fee.id,
    tenantId: fee.tenantId,
    kind: fee.kind,
    component: fee.component,
    name: fee.name,
    amount: shownAmount(fee, fee.amount),
    currency: fee.currency,
    remainingAmount: shownAmount(
      fee,
      fee.remaining ? spellPrice(fee.remaining, currencyOf(fee.currency, sources.tenant(fee).assets)) : fee.amount,
    ),
    settlement: fee.settlement,
    direction: fee.direction,
    status: statusOf(fee),
    accountId: fee.accountId,
    eventId: fee.eventId ?? null,
    period: fee.period ?? null,
    datedAt: fee.datedAt,
    sourceConfigurationId: fee.sourceId,
    sourceFeeType: fee.basis.instrument === 'schedule' ? sources.assignment(fee).assignment.feeType : null,
    originalFeeId: fee.originalFeeId ?? undefined,
    description: fee.description ?? undefined,
    balanceId: fee.balanceId ?? undefined,
    referenceTransactionId: fee.referenceTransactionId ?? undefined,
    cost: fee.cost ?? undefined,
    ledgerEntry: debit && credit ? { debit, credit, amount: fee.amount } : undefined,
    explanation: explainFee(fee, sources),
  };
}

/** The fees that a caller may see, as it may see them. */
export function feesFor(caller: Caller, fees: readonly FeeView[]): FeeView[] {
  if (caller.accountId === null) return [...fees];
  return fees
    .filter((fee) => fee.component === 'merchant' && fee.accountId === caller.accountId)
    .map(({ cost: _cost, ledgerEntry: _entry, explanation: _explanation, ...fee }) => fee);
}

export const feeQuery = pageRequest.extend({
  order: timeOrder,
  accountId: identifier.optional(),
  eventId: identifier.optional(),
  period: periodName.optional().describe('Fees dated in this period.'),
  settlement: z.enum(SETTLEMENTS).optional(),
  component: z
    .enum(COMPONENTS)
    .default('merchant')
    .describe('The shares are listed only when asked for, and never to a merchant.'),
});

export type FeeQuery = z.output<typeof feeQuery>;
