import { greaterThan, isPositive, minimum, subtract } from 'dinero.js/bigint';
import { z } from 'zod';
import { invalidField, LevyError, quote } from '../errors.ts';
import { returnOf } from '../fees/corrections.ts';
import type { Fee, TrackedFee } from '../fees/fee.ts';
import { shownAmount } from '../fees/fee-view.ts';
import { minorUnits, readAmount, readPriceField } from '../kernel/amounts.ts';
import { type Assets, currencyOf } from '../kernel/currency.ts';
import { amountText, exactAmountText, identifier } from '../kernel/fields.ts';
import { type Instant, instant } from '../kernel/instant.ts';
import { formatMoney, money, sum } from '../kernel/money.ts';
import type { Event } from './event.ts';
import { type NamedAmount, type NamedAmountsInput, namedAmountsInput, readNamedAmounts } from './overrides.ts';
import { pricedSchema } from './priced.ts';

export const refundInput = z
  .strictObject({
    id: identifier,
    amount: amountText.optional(),
    amountMinor: minorUnits.optional(),
    occurredAt: instant.optional(),
    fees: namedAmountsInput(exactAmountText)
      .default([])
      .describe('The fees to give back, each in its own currency. Nothing is returned that is not listed.'),
  })
  .meta({ id: 'RefundInput' });

export type RefundInput = z.output<typeof refundInput>;

export const refundSchema = pricedSchema
  .extend({
    returnedFees: z.array(
      z.object({ id: z.string(), feeId: z.string(), name: z.string(), amount: z.string(), currency: z.string() }),
    ),
  })
  .meta({ id: 'Refund' });

export type RefundView = z.infer<typeof refundSchema>;

/** Layers may give several fees one name. Those paid as the first was are returned together. */
function chargesNamed(fees: readonly TrackedFee[], name: string): TrackedFee[] {
  const named = fees.filter((fee) => fee.kind === 'charge' && fee.component === 'merchant' && fee.name === name);
  const payment = ['settlement', 'currency', 'direction'] as const;
  return named.filter((fee) => payment.every((field) => fee[field] === named[0]?.[field]));
}

function readReturn(input: NamedAmountsInput[number], fees: readonly TrackedFee[], assets: Assets): string | undefined {
  const [fee] = chargesNamed(fees, input.name);
  if (!fee) throw invalidField(['name'], `The event has no fee ${quote(input.name)}.`, 'fee_return_exceeds_remaining');
  return (fee.settlement === 'invoice' ? readPriceField : readAmount)(
    input,
    'amount',
    currencyOf(fee.currency, assets),
  );
}

/** A refund is an event of its own, which inherits all but its id, type, amount and time. */
export function readRefund(
  input: RefundInput,
  payment: Event,
  fees: readonly TrackedFee[],
  assets: Assets,
  now: Instant,
): Event {
  const unfit = [
    payment.refundOf !== null && 'is itself a refund',
    payment.details?.transfer && 'is a transfer, whose fees are in its legs',
    payment.outcome === 'declined' && 'was declined',
  ].find(Boolean);
  if (unfit || payment.currency === null || payment.amount === null) {
    throw new LevyError(
      'event_not_refundable',
      `Event ${quote(payment.id)} ${unfit || 'has no amount'}, so it cannot be refunded.`,
    );
  }
  const amount = readAmount(input, 'amount', currencyOf(payment.currency, assets));
  if (amount === undefined) throw invalidField(['amount'], 'Is required.');
  const returns = readNamedAmounts(input.fees, (each) => readReturn(each, fees, assets));
  return {
    ...payment,
    id: input.id,
    type: 'refund',
    amount,
    occurredAt: input.occurredAt ?? now,
    timeDefaulted: input.occurredAt === undefined,
    recordedAt: now,
    refundOf: payment.id,
    details: returns.length > 0 ? { returns } : null,
    voidedAt: null,
  };
}

export function checkRefundable(refund: Event, payment: Event, refundedBefore: string, assets: Assets): void {
  if (payment.voidedAt)
    throw new LevyError('event_voided', `Event ${quote(payment.id)} was voided, so there is nothing to refund.`);
  const currency = currencyOf(payment.currency ?? '', assets);
  const left = subtract(money(payment.amount ?? '0', currency), money(refundedBefore, currency));
  if (greaterThan(money(refund.amount ?? '0', currency), left)) {
    throw invalidField(
      ['amount'],
      `${refund.amount} is more than the ${formatMoney(left)} of ${payment.amount} that is left to refund.`,
      'refund_exceeds_amount',
    );
  }
}

export function returnFee(
  { name, amount }: NamedAmount,
  refund: Event,
  fees: readonly TrackedFee[],
  assets: Assets,
  newId: () => string,
): Fee[] {
  const charges = chargesNamed(fees, name);
  const currency = currencyOf(charges[0]?.currency ?? '', assets);
  const remainingOf = (fee: TrackedFee) => money(shownAmount(fee, fee.remaining ?? fee.amount), currency);
  const remaining = sum(charges.map(remainingOf), currency);
  let owed = money(amount, currency);
  if (greaterThan(owed, remaining)) {
    throw invalidField(
      ['fees'],
      `${amount} is more than the ${formatMoney(remaining)} that remains of ${quote(name)}.`,
      'fee_return_exceeds_remaining',
    );
  }
  return charges.flatMap((fee) => {
    const part = minimum([owed, remainingOf(fee)]);
    owed = subtract(owed, part);
    return isPositive(part)
      ? returnOf(fee, shownAmount(fee, formatMoney(part)), refund.id, { id: newId(), now: refund.recordedAt })
      : [];
  });
}
