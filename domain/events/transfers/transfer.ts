import { z } from 'zod';
import { isNonZero } from '../../kernel/decimal.ts';
import {
  amountText,
  currencyCode,
  identifier,
  listOf,
  mapOf,
  percentage,
  reference,
  text,
} from '../../kernel/fields.ts';
import { freeJson } from '../../kernel/free-json.ts';
import { instant } from '../../kernel/instant.ts';
import { LIMITS } from '../../kernel/limits.ts';

const legInput = z
  .object({
    accountAlias: identifier,
    amount: z.strictObject({ asset: currencyCode, value: amountText }).optional(),
    share: z
      .strictObject({
        percentage,
        // Some ledgers read 0 as "all of it".
        percentageOfPercentage: percentage
          .refine(isNonZero, 'Must be more than zero. Leave it out for the whole percentage.')
          .optional()
          .describe('Takes this part of `percentage`: 25 of 10 is 2.5%.'),
      })
      .optional(),
    remaining: z.literal('remaining').optional(),
  })
  .catchall(freeJson)
  .meta({ id: 'LegInput', description: 'Has one of amount, share and remaining. Other fields are kept.' });

export type LegInput = z.output<typeof legInput>;

const legsInput = listOf(legInput, 1, LIMITS.legs);

export const transferInput = z
  .strictObject({
    id: identifier,
    ledgerId: identifier.optional(),
    segmentId: identifier.optional(),
    status: identifier.default('APPROVED'),
    occurredAt: instant.optional(),
    transaction: z.strictObject({
      route: identifier.optional(),
      description: text.optional(),
      metadata: mapOf(freeJson, LIMITS.properties).optional(),
      send: z.strictObject({
        asset: currencyCode,
        value: amountText,
        source: z.strictObject({ from: legsInput }),
        distribute: z.strictObject({ to: legsInput }),
      }),
    }),
  })
  .meta({ id: 'TransferInput' });

export const transferPreviewInput = transferInput.extend({
  id: identifier.optional(),
  packageId: reference
    .optional()
    .describe('Tries this package, even if it is disabled or is for another ledger, segment or route.'),
});

export type TransferInput = z.output<typeof transferInput>;

const legSchema = z
  .looseObject({ accountAlias: z.string(), amount: z.object({ asset: z.string(), value: z.string() }) })
  .meta({ id: 'Leg' });

export type Leg = z.infer<typeof legSchema>;

/** Every leg is an absolute amount, and both sides sum to `send.value`. */
export const transactionSchema = z
  .object({
    route: z.string().optional(),
    description: z.string().optional(),
    metadata: z.record(z.string(), z.unknown()).optional(),
    send: z.object({
      asset: z.string(),
      value: z.string(),
      source: z.object({ from: z.array(legSchema) }),
      distribute: z.object({ to: z.array(legSchema) }),
    }),
  })
  .meta({ id: 'Transaction' });

export type Transaction = z.infer<typeof transactionSchema>;

/** A transfer before its fees. */
export interface Transfer {
  readonly segmentId: string | null;
  readonly transaction: Transaction;
}

export const transferResultSchema = z
  .object({
    id: z.string().optional(),
    packageId: z.string().nullable(),
    transaction: transactionSchema,
    fees: z.array(
      z.object({
        name: z.string(),
        feeLabel: z.string(),
        amount: z.string(),
        isDeductibleFrom: z.boolean(),
        creditAccount: z.string(),
        shares: z.array(z.object({ accountAlias: z.string(), amount: z.string() })),
      }),
    ),
    exemption: z.object({ reason: z.enum(['all_sources_waived', 'outside_package']), detail: z.string() }).optional(),
  })
  .meta({ id: 'PricedTransfer' });

export type TransferResult = z.infer<typeof transferResultSchema>;
