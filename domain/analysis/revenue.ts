import { subtract } from 'dinero.js/bigint';
import { z } from 'zod';
import type { Currency } from '../kernel/currency.ts';
import { currencyCode } from '../kernel/fields.ts';
import { formatMoney, money, sum } from '../kernel/money.ts';
import { type Period, periodAt, periodName } from '../kernel/period.ts';
import { type Rounding, round } from '../kernel/rounding.ts';

const figuresSchema = z.object({
  revenue: z.string().describe("Clients' fees, less returns, reversals and cashback."),
  cost: z.string().describe("The provider's, platform's and partners' shares, and the costs of invoiced fees."),
  margin: z.string(),
});

type Figures = z.infer<typeof figuresSchema>;

export type ExactSums = Pick<Figures, 'revenue' | 'cost'>;

export const revenueSchema = z
  .object({
    period: z.string(),
    currency: z.string().nullable().describe('Null until there is a fee.'),
    currencies: z.array(z.string()).describe('Every currency that has fees, the most recently used first.'),
    total: figuresSchema.nullable(),
    days: z.array(figuresSchema.extend({ day: z.string() })),
  })
  .meta({ id: 'Revenue' });

export type Revenue = z.infer<typeof revenueSchema>;

export const revenueQuery = z.strictObject({
  period: periodName
    .optional()
    .describe('By default, the month of the latest event or of the latest fee, whichever is earlier.'),
  currency: currencyCode.optional().describe('By default, that of the latest fee.'),
});

export type RevenueQuery = z.output<typeof revenueQuery>;

export function daysOf(period: Period, timeZone: string): Period[] {
  const days: Period[] = [];
  for (let start = period.start; start < period.end; ) {
    const day = periodAt('daily', start, timeZone);
    days.push(day);
    start = day.end;
  }
  return days;
}

/** Invoice fees are kept exact, so each figure is rounded here, once. */
export function figuresOf(sums: readonly ExactSums[], currency: Currency, rounding: Rounding): Figures {
  const total = (field: keyof ExactSums) =>
    round(
      sum(
        sums.map((each) => money(each[field], currency)),
        currency,
      ),
      rounding,
    );
  const [revenue, cost] = [total('revenue'), total('cost')];
  return { revenue: formatMoney(revenue), cost: formatMoney(cost), margin: formatMoney(subtract(revenue, cost)) };
}
