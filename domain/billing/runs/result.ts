import { subtract } from 'dinero.js/bigint';
import { z } from 'zod';
import { transactionSchema } from '../../events/transfers/transfer.ts';
import { type Assets, currencyOf } from '../../kernel/currency.ts';
import { formatMoney, money, totalsByCurrency } from '../../kernel/money.ts';
import { round } from '../../kernel/rounding.ts';
import { stepSchema } from '../../kernel/steps.ts';
import { PRICING_MODELS, tierSchema } from '../../kernel/tiers.ts';
import type { Tenant } from '../../parties/tenants/tenant.ts';
import { BILLING_TYPES, creditAccountOf } from '../../prices/billing-packages/package.ts';
import { tallySteps } from '../../prices/billing-packages/usage-steps.ts';
import type { RunPackage } from './lines.ts';
import { skippedSchema } from './selection.ts';

const sharedMetadata = {
  billingPackageVersion: z.int(),
  netAmount: z.string().describe('The charge for the whole period, as this result found it.'),
  billedBefore: z.string().describe('What earlier results had billed of it.'),
  steps: z.array(stepSchema).describe('The arithmetic, summed over the accounts.'),
  excluded: z.record(z.string(), z.int()).describe('Matching events or accounts that were not billed, by reason.'),
};

const volumeMetadata = z.object({
  ...sharedMetadata,
  measure: z.string(),
  countMode: z.string(),
  matchedEvents: z.int(),
  accountsWithUsage: z.int(),
  totalEvents: z.string().describe('The measured total: a count, a quantity or an amount.'),
  freeQuotaUsed: z.string(),
  billableEvents: z.string(),
  pricingModel: z.enum(PRICING_MODELS),
  tiers: z.array(tierSchema.extend({ quantity: z.string(), amount: z.string() })),
  grossAmount: z.string(),
  discount: z.string(),
  minimumCharge: z.string().optional(),
  maximumCharge: z.string().optional(),
});

const maintenanceMetadata = z.object({
  ...sharedMetadata,
  feeAmount: z.string(),
  activeAt: z.string(),
  activeAccounts: z.int(),
});

const resultSchema = z
  .object({
    id: z.string().describe('Stable once committed: use it as the idempotency key when posting the payload.'),
    kind: z.enum(['charge', 'adjustment']),
    committed: z.boolean(),
    billingPackageId: z.string(),
    billingPackageLabel: z.string(),
    billingType: z.enum(BILLING_TYPES),
    assetCode: z.string(),
    totalNetAmount: z.string(),
    totalAccounts: z.int().describe('How many accounts this result debits or credits back.'),
    metadata: z.union([volumeMetadata, maintenanceMetadata]),
    transactionPayload: transactionSchema.nullable(),
  })
  .meta({ id: 'BillingResult' });

export type ResultView = z.infer<typeof resultSchema>;

/** A result without its payload, which is built from the lines of the run that found it. */
export interface BillingResult extends Omit<ResultView, 'transactionPayload'> {
  readonly source: { readonly runId: string; readonly position: number; readonly creditAccount: string };
}

export const billSchema = z
  .object({
    runId: z.string(),
    period: z.string(),
    committed: z.boolean(),
    results: z.array(resultSchema),
    skipped: z.array(skippedSchema),
    summary: z.object({ totalResults: z.int(), totals: z.record(z.string(), z.string()) }),
  })
  .meta({ id: 'Bill' });

export type BillView = z.infer<typeof billSchema>;

export interface Bill extends Omit<BillView, 'results'> {
  readonly results: BillingResult[];
}

/** A package has one charge for a period, even of zero, and an adjustment whenever some account's bill or cost moves. */
export function hasResult({ earlierResults, tally }: RunPackage): boolean {
  return earlierResults === 0 || tally.fees > 0;
}

function metadataOf({ billingPackage, tally, leftOut }: RunPackage, tenant: Tenant): ResultView['metadata'] {
  const { terms, version } = billingPackage;
  const currency = currencyOf(terms.assetCode, tenant.assets);
  const shown = (exact: string) => formatMoney(round(money(exact, currency), tenant.rounding));
  const shared = {
    billingPackageVersion: version,
    netAmount: shown(tally.amount),
    billedBefore: formatMoney(subtract(money(tally.amount, currency), money(tally.due, currency))),
    steps: tallySteps(terms, tally, tenant),
    excluded: leftOut,
  };
  if (terms.type === 'maintenance') {
    return { ...shared, feeAmount: terms.feeAmount, activeAt: terms.activeAt, activeAccounts: tally.accounts };
  }
  return {
    ...shared,
    measure: terms.measure,
    countMode: terms.countMode,
    matchedEvents: tally.events,
    accountsWithUsage: tally.events === 0 ? 0 : tally.accounts,
    totalEvents: tally.quantity,
    freeQuotaUsed: tally.free,
    billableEvents: tally.billable,
    pricingModel: terms.pricingModel,
    tiers: terms.tiers.flatMap((tier, index) => {
      const used = tally.tiers[index];
      return used ? [{ ...tier, quantity: used.quantity, amount: shown(used.amount) }] : [];
    }),
    grossAmount: shown(tally.gross),
    discount: shown(tally.discount),
    minimumCharge: terms.minimumCharge,
    maximumCharge: terms.maximumCharge,
  };
}

export function resultOf(runPackage: RunPackage, run: { id: string; commit: boolean }, tenant: Tenant): BillingResult {
  const { id, terms } = runPackage.billingPackage;
  return {
    id: runPackage.resultId,
    kind: runPackage.earlierResults === 0 ? 'charge' : 'adjustment',
    committed: run.commit,
    billingPackageId: id,
    billingPackageLabel: terms.label,
    billingType: terms.type,
    assetCode: terms.assetCode,
    totalNetAmount: formatMoney(money(runPackage.tally.due, currencyOf(terms.assetCode, tenant.assets))),
    totalAccounts: runPackage.tally.changedAccounts,
    metadata: metadataOf(runPackage, tenant),
    source: { runId: run.id, position: runPackage.position, creditAccount: creditAccountOf(terms) },
  };
}

export function summarize(results: readonly BillingResult[], assets: Assets): BillView['summary'] {
  const amounts = results.map((result) => ({ amount: result.totalNetAmount, currency: result.assetCode }));
  return { totalResults: results.length, totals: totalsByCurrency(amounts, assets) };
}
