import { greaterThan, isPositive, minimum, subtract } from 'dinero.js/bigint';
import { z } from 'zod';
import { minorUnits, readAmount, readPriceField } from '../kernel/amounts.ts';
import { type Assets, currencyOf } from '../kernel/currency.ts';
import { invalidField, LevyError, quote } from '../kernel/errors.ts';
import { amountText, exactAmountText, identifier } from '../kernel/fields.ts';
import { type Instant, instant } from '../kernel/instant.ts';
import { formatMoney, money, sum } from '../kernel/money.ts';
import type { Tenant } from '../parties/tenants/tenant.ts';
import { type Event, readEvent } from './event.ts';
import { returnOf } from './fees/corrections.ts';
import type { Fee, TrackedFee } from './fees/fee.ts';
import { shownAmount } from './fees/fee-view.ts';
import { mayFollow, reversalTypeOf } from './kinds.ts';
import { whyUnfit } from './link.ts';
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

export const reversalInput = refundInput
  .extend({ amount: amountText.optional().describe('All that is left, by default.') })
  .meta({ id: 'ReversalInput' });

export type Undoing = 'refund' | 'reversal';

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

const WAYS = {
  refund: {
    verb: 'refunded',
    remedy: 'A refund or a chargeback is undone with /reversals, and a reversal by voiding it.',
  },
  reversal: {
    verb: 'reversed',
    remedy: "A reversal is undone by voiding it, and a type of the tenant's own with /refunds.",
  },
};

/** The type of the event that undoes `original` in this way. */
function typeToUndo(original: Event, way: Undoing): string {
  const type = way === 'refund' ? 'refund' : reversalTypeOf(original.type);
  const unfit = whyUnfit(type, original);
  if (type && !unfit) return type;
  const { verb, remedy } = WAYS[way];
  const isWrongWay = !original.details?.transfer && !(type && mayFollow(type, original.type));
  throw new LevyError(
    'event_not_refundable',
    `Event ${quote(original.id)} ${unfit}, so it cannot be ${verb}.${isWrongWay ? ` ${remedy}` : ''}`,
  );
}

/** A linked event like any other, which may also return some of its original's `fees`. */
export function readUndoing(
  way: Undoing,
  { fees: returned, ...own }: RefundInput,
  original: Event,
  fees: readonly TrackedFee[],
  tenant: Tenant,
  now: Instant,
): Event {
  const type = typeToUndo(original, way);
  if (way === 'refund' && (own.amount ?? own.amountMinor) === undefined) throw invalidField(['amount'], 'Is required.');
  const event = readEvent({ ...own, type, outcome: 'successful', originalEventId: original.id }, tenant, now);
  const returns = readNamedAmounts(returned, (each) => readReturn(each, fees, tenant.assets));
  return { ...event, details: returns.length > 0 ? { returns } : null };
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
      ? returnOf(fee, shownAmount(fee, formatMoney(part)), refund.id, { id: newId(), datedAt: refund.occurredAt })
      : [];
  });
}
