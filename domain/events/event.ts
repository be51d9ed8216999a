import { z } from 'zod';
import { invalidField, LevyError, quote } from '../errors.ts';
import { minorUnits, readAmount } from '../kernel/amounts.ts';
import { currencyOf } from '../kernel/currency.ts';
import {
  amountText,
  currencyCode,
  identifier,
  listOf,
  mapOf,
  optionalText,
  quantity,
  scalar,
} from '../kernel/fields.ts';
import { OWN_FIELDS } from '../kernel/filter.ts';
import { type Instant, instant, instantText } from '../kernel/instant.ts';
import { sameJson } from '../kernel/json.ts';
import { pageRequest, timeOrder } from '../kernel/paging.ts';
import { periodName } from '../kernel/period.ts';
import { LIMITS } from '../limits.ts';
import type { Tenant } from '../tenants/tenant.ts';
import type { Transfer, TransferResult } from '../transfers/transfer.ts';
import { type NamedAmount, namedAmountsInput, readOverrides } from './overrides.ts';

export const OUTCOMES = ['successful', 'declined'] as const;

/** Compiled, since every event passes through it. */
export const eventInput = z
  .compile(
    z.strictObject({
      id: identifier,
      type: identifier.meta({ example: 'payment' }),
      outcome: z.enum(OUTCOMES).default('successful'),
      occurredAt: instant.optional(),
      accountId: identifier.optional().describe('The merchant or business client.'),
      amount: amountText.optional(),
      amountMinor: minorUnits.optional(),
      currency: currencyCode.optional(),
      quantity: quantity.default('1'),
      channelId: identifier.optional(),
      terminalId: identifier.optional(),
      paymentMethod: identifier.optional(),
      cardBrand: identifier.optional(),
      transactionRoute: identifier.optional(),
      ledgerId: identifier.optional(),
      balanceId: identifier.optional(),
      balanceCurrency: currencyCode.optional(),
      properties: mapOf(scalar, LIMITS.properties).optional(),
      fees: namedAmountsInput(amountText)
        .optional()
        .describe('Overrides the fees that it names. The rest are calculated.'),
      applicationFeeAmount: amountText
        .optional()
        .describe('Overrides platform_fee, in a test tenant only.')
        .meta({ deprecated: true }),
      applicationFeeAmountMinor: minorUnits.optional().meta({ deprecated: true }),
    }),
  )
  .register(z.globalRegistry, {
    id: 'EventInput',
    example: { id: 'pay-1', type: 'payment', accountId: 'shop', amount: '100.00', currency: 'EUR' },
  });

export type EventInput = z.output<typeof eventInput>;

/** Items are checked one by one, so that a bad one is rejected alone. */
export const eventBatch = z.strictObject({
  events: listOf(z.unknown().meta({ $ref: '#/components/schemas/EventInput' }), 0, LIMITS.batchItems),
});

export const eventSchema = z.object({
  id: z.string(),
  tenantId: z.string(),
  type: z.string(),
  outcome: z.enum(OUTCOMES),
  occurredAt: instantText,
  accountId: optionalText,
  amount: optionalText,
  currency: optionalText,
  quantity: z.string(),
  channelId: optionalText,
  terminalId: optionalText,
  paymentMethod: optionalText,
  cardBrand: optionalText,
  transactionRoute: optionalText,
  ledgerId: optionalText,
  balanceId: optionalText,
  balanceCurrency: optionalText,
  properties: z.record(z.string(), z.union([z.string(), z.number(), z.boolean()])),
  refundOf: optionalText.describe('The event that this one refunds.'),
  recordedAt: instantText,
});

export interface Event extends Readonly<z.infer<typeof eventSchema>> {
  /** Whether the caller left the time to Levy. Such a time plays no part in recognising a repeat. */
  readonly timeDefaulted: boolean;
  /** What else the caller sent. A repeat must send the same. */
  readonly details: {
    readonly overrides?: NamedAmount[];
    readonly returns?: NamedAmount[];
    readonly transfer?: Transfer;
  } | null;
  /** What a recorded transfer was answered. */
  readonly transferResult?: TransferResult | null;
  readonly voidedAt?: Instant | null;
}

export function readEvent(input: EventInput, tenant: Tenant, now: Instant): Event {
  const { assets } = tenant;
  const currency = input.currency === undefined ? undefined : currencyOf(input.currency, assets);
  if (!currency && (input.amount ?? input.amountMinor) !== undefined) {
    throw invalidField(['currency'], 'Is required with an amount.');
  }
  if (input.balanceCurrency) currencyOf(input.balanceCurrency, assets, ['balanceCurrency']);
  const amount = (currency && readAmount(input, 'amount', currency)) ?? null;
  const overrides = readOverrides(input, amount, currency, tenant);
  return {
    id: input.id,
    tenantId: tenant.id,
    type: input.type,
    outcome: input.outcome,
    occurredAt: input.occurredAt ?? now,
    accountId: input.accountId ?? null,
    amount,
    currency: input.currency ?? null,
    quantity: input.quantity,
    channelId: input.channelId ?? null,
    terminalId: input.terminalId ?? null,
    paymentMethod: input.paymentMethod ?? null,
    cardBrand: input.cardBrand ?? null,
    transactionRoute: input.transactionRoute ?? null,
    ledgerId: input.ledgerId ?? null,
    balanceId: input.balanceId ?? null,
    balanceCurrency: input.balanceCurrency ?? null,
    properties: input.properties ?? {},
    refundOf: null,
    details: overrides ? { overrides } : null,
    recordedAt: now,
    timeDefaulted: input.occurredAt === undefined,
  };
}

function firstDifference(stored: Event, again: Event): string | undefined {
  if (!stored.timeDefaulted && !again.timeDefaulted && stored.occurredAt !== again.occurredAt) return 'occurredAt';
  // The stored account may have come from the channel.
  const resolved = again.channelId === null ? again : { ...again, accountId: again.accountId ?? stored.accountId };
  const field = [...OWN_FIELDS, 'properties' as const, 'refundOf' as const].find(
    (each) => !sameJson(stored[each], resolved[each]),
  );
  if (field || sameJson(stored.details, again.details)) return field;
  return stored.details?.transfer || again.details?.transfer ? 'transaction' : 'list of fees';
}

export function checkRepeatedEvent(stored: Event, again: Event): void {
  const field = firstDifference(stored, again);
  if (field === undefined) return;
  throw new LevyError(
    'event_conflict',
    `Event ${quote(stored.id)} was recorded with another ${field}. Events never change: give a new one a new id.`,
  );
}

export const eventQuery = pageRequest.extend({
  order: timeOrder,
  accountId: identifier.optional(),
  type: identifier.optional(),
  period: periodName.optional(),
});

export type EventQuery = z.output<typeof eventQuery>;
