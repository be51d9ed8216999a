import { z } from 'zod';
import { eventInput } from '../events/event.ts';
import { isNonZero } from '../kernel/decimal.ts';
import { currencyCode, identifier } from '../kernel/fields.ts';
import { instant, instantText } from '../kernel/instant.ts';
import { assignmentSchema } from '../prices/schedules/assignment.ts';

export const marginRequest = eventInput
  .pick({ terminalId: true, cardBrand: true, channelId: true, properties: true })
  .extend({
    accountId: identifier,
    currency: currencyCode,
    paymentMethod: identifier,
    type: identifier.default('payment'),
    at: instant.optional().describe('Whose prices are checked. Now by default.'),
  })
  .meta({ id: 'MarginCheckRequest', example: { accountId: 'shop', currency: 'EUR', paymentMethod: 'card' } });
export type MarginRequest = z.output<typeof marginRequest>;

const rangeSchema = z
  .object({
    from: z.string().describe('The first amount in the range.'),
    to: z.string().nullable().describe('The first amount after it, or null if it has no end.'),
  })
  .meta({ id: 'AmountRange' });
export type AmountRange = z.infer<typeof rangeSchema>;

const pointSchema = z.object({
  amount: z.string(),
  merchantFee: z.string(),
  providerFee: z.string(),
  platformFee: z.string(),
  partnerCommission: z.string(),
  cost: z.string().describe('The three shares together.'),
  margin: z.string(),
});
export type CurvePoint = z.infer<typeof pointSchema>;

export const marginCheckSchema = z
  .object({
    currency: z.string(),
    at: instantText,
    lossRanges: z.array(rangeSchema).describe("Where the tenant's margin, before rounding, is below zero."),
    gapRanges: z.array(rangeSchema).describe('Where a payment would be refused, because no price covers it.'),
    curve: z
      .array(pointSchema)
      .describe(
        'Unrounded figures at every corner, by rising amount, to a little past the last. Straight lines join them.',
      ),
    notes: z.array(z.string()).describe('What the check had to assume or leave out.'),
  })
  .meta({ id: 'MarginCheck' });
export type MarginCheck = z.infer<typeof marginCheckSchema>;

const marginWarningSchema = z
  .object({
    code: z.literal('negative_margin'),
    detail: z.string(),
    accountId: z.string().nullable().describe('Null for any account without prices of its own.'),
    channelId: z.string().nullable(),
    terminalId: z.string().nullable(),
    currency: z.string(),
    paymentMethod: z.string().nullable().describe('Null for any that no price names.'),
    cardBrand: z.string().nullable(),
    lossRanges: z.array(rangeSchema),
  })
  .meta({ id: 'MarginWarning' });
export type MarginWarning = z.infer<typeof marginWarningSchema>;

export const warnedAssignmentSchema = assignmentSchema
  .extend({ warnings: z.array(marginWarningSchema).describe('Payments that will lose money under it.') })
  .meta({ id: 'NewAssignment' });

export function describeRange({ from, to }: AmountRange, currency: string): string {
  const fromZero = !isNonZero(from);
  if (to === null) return fromZero ? `of any amount in ${currency}` : `of ${from} ${currency} or more`;
  return fromZero ? `below ${to} ${currency}` : `from ${from} to below ${to} ${currency}`;
}
