import { z } from 'zod';
import { minorUnits, readAmount } from '../kernel/amounts.ts';
import { currencyOf } from '../kernel/currency.ts';
import { invalidField } from '../kernel/errors.ts';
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
import type { OwnField } from '../kernel/filter.ts';
import { FORMAT } from '../kernel/format.ts';
import { type Instant, instant, instantText } from '../kernel/instant.ts';
import { LIMITS } from '../kernel/limits.ts';
import { pageRequest, timeOrder } from '../kernel/paging.ts';
import { periodName } from '../kernel/period.ts';
import type { Tenant } from '../parties/tenants/tenant.ts';
import { kindOf } from './kinds.ts';
import type { Link } from './link.ts';
import { type NamedAmount, namedAmountsInput, readOverrides } from './overrides.ts';
import type { Transfer, TransferResult } from './transfers/transfer.ts';

export const OUTCOMES = ['successful', 'declined'] as const;

export const DOUBT_CODES = ['unpriced_payment', 'fee_exceeds_amount', 'future_event', 'before_original'] as const;

export interface Doubt {
  readonly code: (typeof DOUBT_CODES)[number];
  readonly detail: string;
}

/** Compiled, since every event passes through it. */
export const eventInput = z
  .compile(
    z.strictObject({
      id: identifier,
      type: identifier.meta({ example: 'payment' }),
      outcome: z.enum(OUTCOMES).default('successful'),
      occurredAt: instant.optional(),
      originalEventId: identifier
        .optional()
        .describe('What a refund, chargeback or reversal follows. It takes from that event whatever it does not say.'),
      accountId: identifier.optional().describe('The merchant or business client.'),
      amount: amountText.optional(),
      amountMinor: minorUnits.optional(),
      currency: currencyCode.optional(),
      quantity: quantity.optional().meta({ default: '1' }),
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
  originalEventId: optionalText.describe('The event that this one follows.'),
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
  readonly format: number;
  /** What was doubtful when it was recorded. */
  readonly warnings?: readonly Doubt[] | null;
  /** Only until it is recorded. Without its original's currency, it has no amount and no overrides yet. */
  readonly link?: Link | undefined;
  /** Only until it is recorded: what its provider calls it and, last, its payment. Later rows name it by these. */
  readonly references?: readonly string[] | undefined;
  /** Only until it is recorded: what the first format made of the same input, where that differs. */
  readonly formerly?: Formerly | undefined;
  /** Only until it is recorded, and only from a file: the properties that may differ in a later download of its row. */
  readonly changing?: readonly string[] | 'all' | undefined;
}

export type Formerly = Partial<Pick<Event, OwnField | 'occurredAt' | 'originalEventId' | 'details'>>;

export function readEvent(input: EventInput, tenant: Tenant, now: Instant): Event {
  const { assets } = tenant;
  const currency = input.currency === undefined ? undefined : currencyOf(input.currency, assets);
  const awaitsCurrency = !currency && input.originalEventId !== undefined;
  if (!currency && !awaitsCurrency && (input.amount ?? input.amountMinor) !== undefined) {
    throw invalidField(['currency'], 'Is required with an amount.');
  }
  if (input.balanceCurrency) currencyOf(input.balanceCurrency, assets, ['balanceCurrency']);
  const amount = (currency && readAmount(input, 'amount', currency)) ?? null;
  const overrides = awaitsCurrency ? undefined : readOverrides(input, amount, currency, tenant);
  return {
    id: input.id,
    tenantId: tenant.id,
    type: kindOf(input.type)?.type ?? input.type,
    outcome: input.outcome,
    occurredAt: input.occurredAt ?? now,
    accountId: input.accountId ?? null,
    amount,
    currency: input.currency ?? null,
    quantity: input.quantity ?? '1',
    channelId: input.channelId ?? null,
    terminalId: input.terminalId ?? null,
    paymentMethod: input.paymentMethod ?? null,
    cardBrand: input.cardBrand ?? null,
    transactionRoute: input.transactionRoute ?? null,
    ledgerId: input.ledgerId ?? null,
    balanceId: input.balanceId ?? null,
    balanceCurrency: input.balanceCurrency ?? null,
    properties: input.properties ?? {},
    originalEventId: input.originalEventId ?? null,
    details: overrides ? { overrides } : null,
    recordedAt: now,
    timeDefaulted: input.occurredAt === undefined,
    format: FORMAT,
    link: input.originalEventId === undefined ? undefined : { input },
  };
}

export const eventQuery = pageRequest.extend({
  order: timeOrder,
  accountId: identifier.optional(),
  type: identifier.optional(),
  period: periodName.optional(),
  originalEventId: identifier.optional().describe('Those that follow this event, voided and declined ones too.'),
  warning: z.enum(DOUBT_CODES).optional().describe('Those that were recorded with this warning.'),
});

export type EventQuery = z.output<typeof eventQuery>;
