import { z } from 'zod';
import { COMPONENTS } from '../events/fees/fee.ts';
import { spellPrice } from '../kernel/amounts.ts';
import { type Assets, currencyOf } from '../kernel/currency.ts';
import { reference } from '../kernel/fields.ts';
import { LIMITS } from '../kernel/limits.ts';
import { periodName } from '../kernel/period.ts';

export const backtestRequest = z
  .strictObject({
    period: periodName,
    scheduleId: reference.describe('The schedule to try. It may be a draft.'),
    replacesScheduleId: reference.describe('It stands in wherever this one was assigned.'),
  })
  .meta({ id: 'BacktestRequest' });
export type BacktestRequest = z.output<typeof backtestRequest>;

const comparisonSchema = z.object({
  current: z.string().describe('What was charged.'),
  proposed: z.string().describe('What would have been.'),
  difference: z.string(),
});
export type Comparison = z.infer<typeof comparisonSchema>;

const accountComparisonSchema = z.object({
  accountId: z.string().nullable(),
  currency: z.string(),
  ...comparisonSchema.shape,
});
export type AccountComparison = z.infer<typeof accountComparisonSchema>;

export const backtestSchema = z
  .object({
    runId: z.string(),
    period: z.string(),
    scheduleId: z.string(),
    replacesScheduleId: z.string(),
    component: z.enum(COMPONENTS).describe('Which fee is compared: the one that the replaced schedule sets.'),
    events: z.int().describe("The period's events, without those that were voided."),
    repriced: z.int().describe('Those of them that the replaced schedule priced.'),
    totals: z.record(z.string(), comparisonSchema),
    payers: z
      .object({ more: z.int(), less: z.int(), same: z.int() })
      .describe('How many would pay more, less or the same. An account counts once for each currency.'),
    accounts: z
      .array(accountComparisonSchema)
      .describe(`The largest change first, up to ${LIMITS.backtestAccountsListed}.`),
    refused: z
      .array(z.object({ code: z.string(), events: z.int(), eventId: z.string(), detail: z.string() }))
      .describe('Events that the schedule would have refused, by cause and with one example. They earn nothing.'),
  })
  .meta({ id: 'Backtest' });
export type Backtest = z.infer<typeof backtestSchema>;

export function spellComparison(sums: Comparison & { currency: string }, assets: Assets): Comparison {
  const spell = (amount: string) => spellPrice(amount, currencyOf(sums.currency, assets));
  return { current: spell(sums.current), proposed: spell(sums.proposed), difference: spell(sums.difference) };
}
