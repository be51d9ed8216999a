import { greaterThan } from 'dinero.js/bigint';
import { z } from 'zod';
import { type AmountFields, minorUnits, readAmount } from '../kernel/amounts.ts';
import { findRepeat } from '../kernel/collections.ts';
import type { Currency } from '../kernel/currency.ts';
import { invalidField, quote, within } from '../kernel/errors.ts';
import { type amountText, identifier, listOf } from '../kernel/fields.ts';
import { LIMITS } from '../kernel/limits.ts';
import { formatMoney, money, sum } from '../kernel/money.ts';
import type { Tenant } from '../parties/tenants/tenant.ts';

export function namedAmountsInput(amount: typeof amountText) {
  const named = z.strictObject({ name: identifier, amount: amount.optional(), amountMinor: minorUnits.optional() });
  return listOf(named, 0, LIMITS.feesPerEvent);
}

export type NamedAmountsInput = z.output<ReturnType<typeof namedAmountsInput>>;

export interface NamedAmount {
  readonly name: string;
  readonly amount: string;
}

/** Reads the list `fees` of an event or a refund, in the order of its names so that a repeat compares equal. */
export function readNamedAmounts(
  inputs: NamedAmountsInput,
  read: (input: NamedAmountsInput[number]) => string | undefined,
): NamedAmount[] {
  const repeated = findRepeat(inputs, ({ name }) => name);
  if (repeated >= 0)
    throw invalidField(['fees', repeated, 'name'], `${quote(inputs[repeated]?.name ?? '')} is listed twice.`);
  const named = inputs.map((input, index) => {
    const amount = within(['fees', index], () => read(input));
    if (amount === undefined) throw invalidField(['fees', index, 'amount'], 'Is required.');
    return { name: input.name, amount };
  });
  return named.sort((left, right) => (left.name < right.name ? -1 : 1));
}

type Overriding = AmountFields<'applicationFeeAmount'> & { readonly fees?: NamedAmountsInput | undefined };

function withApplicationFee(input: Overriding, currency: Currency | undefined, { mode }: Tenant): NamedAmountsInput {
  const { fees = [] } = input;
  if ((input.applicationFeeAmount ?? input.applicationFeeAmountMinor) === undefined) return fees;
  if (mode === 'live') {
    throw invalidField(
      ['applicationFeeAmount'],
      'Is for test tenants only. Send fees: [{"name": "platform_fee", "amount": …}].',
      'application_fee_not_allowed',
    );
  }
  if (fees.some(({ name }) => name === 'platform_fee'))
    throw invalidField(['applicationFeeAmount'], 'Sets platform_fee, and so does fees. Send one of them.');
  return [...fees, { name: 'platform_fee', amount: currency && readAmount(input, 'applicationFeeAmount', currency) }];
}

export function readOverrides(
  input: Overriding,
  eventAmount: string | null,
  currency: Currency | undefined,
  tenant: Tenant,
): NamedAmount[] | undefined {
  const inputs = withApplicationFee(input, currency, tenant);
  if (inputs.length === 0) return undefined;
  if (!currency) throw invalidField(['currency'], 'Is required with fees.');
  const overrides = readNamedAmounts(inputs, (each) => readAmount(each, 'amount', currency));
  const total = sum(
    overrides.map(({ amount }) => money(amount, currency)),
    currency,
  );
  if (eventAmount !== null && greaterThan(total, money(eventAmount, currency))) {
    throw invalidField(
      ['fees'],
      `They come to ${formatMoney(total)}, more than the amount of ${eventAmount}.`,
      'fees_exceed_amount',
    );
  }
  return overrides;
}
