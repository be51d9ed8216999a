import { z } from 'zod';
import { identifier, optionalText } from '../../kernel/fields.ts';
import { GROUPS } from './fee-lines.ts';

const reportLineSchema = z
  .object({
    name: z.string(),
    tier: z.string().optional().meta({ example: '1 - 100000' }),
    group: z.enum(GROUPS),
    adjustment: z.boolean().describe('It belongs to a month that had already closed.'),
    currency: z.string(),
    quantity: z.string(),
    transactionValue: optionalText,
    unitPrice: optionalText.describe('As "0.135", "2.9%" or "0.30 + 2.9%".'),
    unitCost: optionalText,
    income: z.string(),
    cost: z.string(),
    net: z.string(),
  })
  .meta({ id: 'ReportLine' });
export type ReportLine = z.infer<typeof reportLineSchema>;

const totalSchema = z.object({
  income: z.string(),
  cost: z.string(),
  net: z.string(),
  rounding: z.string().describe('The income less the sum of the rounded lines.'),
  amountDue: z.string().describe('The income less the costs that are discounts.'),
});
export type ReportTotal = z.infer<typeof totalSchema>;

export const reportSchema = z
  .object({
    period: z.string(),
    accountId: optionalText,
    lines: z.array(reportLineSchema),
    totals: z.record(z.string(), totalSchema),
  })
  .meta({ id: 'Report' });
export type Report = z.infer<typeof reportSchema>;

export const reportQuery = z.strictObject({
  accountId: identifier.optional().describe('Without it, the whole tenant.'),
  format: z.enum(['json', 'csv', 'xlsx']).default('json'),
});

/** The exact sum of the fees' lines that have these fields in common. */
export interface SummedLine
  extends Pick<
    ReportLine,
    'name' | 'group' | 'adjustment' | 'currency' | 'quantity' | 'unitPrice' | 'unitCost' | 'income' | 'cost'
  > {
  readonly part: string | null;
  readonly tier: string | null;
  readonly rank: number;
  readonly value: string | null;
  /** The part of the cost that comes off the invoice. */
  readonly discount: string;
}
