import { isZero, subtract } from 'dinero.js/bigint';
import { z } from 'zod';
import type { Fee } from '../../events/fees/fee.ts';
import { payerAccount, TENANT_ACCOUNT } from '../../events/fees/ledger.ts';
import { currencyOf } from '../../kernel/currency.ts';
import { decimal } from '../../kernel/decimal.ts';
import { present } from '../../kernel/errors.ts';
import { formatMoney, money, zero } from '../../kernel/money.ts';
import { lastInstantOf, type Period } from '../../kernel/period.ts';
import { stepSchema } from '../../kernel/steps.ts';
import type { Tenant } from '../../parties/tenants/tenant.ts';
import type { BillingPackage } from '../../prices/billing-packages/package.ts';
import { planOf, priceUsage, type UsageCharge } from '../../prices/billing-packages/usage-charge.ts';
import { invoiceUsage } from './report-lines.ts';
import type { Tally } from './tally.ts';

/** A package's place in one run. */
export interface RunPackage {
  readonly position: number;
  readonly billingPackage: BillingPackage;
  /** The id that its result will have, if there turns out to be one. */
  readonly resultId: string;
  /** How many results earlier commits gave it for the period. */
  readonly earlierResults: number;
  /** How many events or accounts were not billed, by reason. */
  readonly leftOut: Readonly<Record<string, number>>;
  readonly tally: Tally;
}

/** One account's usage of one package, as the run froze it. */
export interface Usage {
  readonly lineNumber: number;
  readonly position: number;
  readonly accountId: string;
  /** Null for an account that was billed before and has no usage now. */
  readonly quantity: string | null;
  readonly events: number;
  readonly billedBefore: string;
  /** The quantity that came to `billedBefore`, if there was one. */
  readonly billedQuantity: string | null;
}

export interface Line extends Usage {
  /** The charge for the whole period. */
  readonly amount: string;
  /** The charge less what was billed before. */
  readonly due: string;
}

export interface PricedLine {
  readonly line: Line;
  readonly charge: UsageCharge | undefined;
  readonly changesBill: boolean;
  /** Absent if the line makes no fee. One of zero is made where only the tenant's cost has changed. */
  readonly fee: Pick<Fee, 'amount' | 'cost' | 'lines'> | undefined;
}

export function priceLine(usage: Usage, { terms }: BillingPackage, tenant: Tenant): PricedLine {
  const currency = currencyOf(terms.assetCode, tenant.assets);
  const price = (quantity: string | null) =>
    quantity === null ? undefined : priceUsage(planOf(terms), decimal(quantity), currency, tenant.rounding);
  const charge = price(usage.quantity);
  const amount = charge?.amount ?? zero(currency);
  const due = subtract(amount, money(usage.billedBefore, currency));
  const line = { amount: formatMoney(amount), due: formatMoney(due), ...usage };
  const changesBill = !isZero(due);
  const invoice =
    terms.settlement === 'invoice'
      ? invoiceUsage(planOf(terms), charge, price(usage.billedQuantity), currency)
      : undefined;
  return {
    line,
    charge,
    changesBill,
    fee: changesBill || invoice?.cost ? { amount: line.due, ...invoice } : undefined,
  };
}

export function feeForLine({ line, fee }: PricedLine, runPackage: RunPackage, period: Period, id: string): Fee {
  const { tenantId, terms, version } = runPackage.billingPackage;
  const { amount, cost, lines } = present(fee, 'fee of a line');
  return {
    id,
    tenantId,
    kind: runPackage.earlierResults === 0 ? 'charge' : 'adjustment',
    component: 'merchant',
    name: terms.label,
    amount,
    cost,
    lines,
    currency: terms.assetCode,
    settlement: terms.settlement,
    direction: 'charge',
    accountId: line.accountId,
    debitAccount: payerAccount(line.accountId),
    creditAccount: TENANT_ACCOUNT,
    eventId: null,
    period: period.name,
    datedAt: lastInstantOf(period),
    sourceId: runPackage.billingPackage.id,
    basis: {
      instrument: 'billing_package',
      version,
      resultId: runPackage.resultId,
      quantity: line.quantity,
      billedBefore: line.billedBefore,
    },
  };
}

export const lineSchema = z
  .object({
    billingPackageId: z.string(),
    billingPackageLabel: z.string(),
    accountId: z.string(),
    assetCode: z.string(),
    quantity: z.string(),
    amount: z.string().describe("The account's charge for the whole period."),
    billedBefore: z.string().describe('What earlier commits had billed of it.'),
    due: z.string().describe('The difference, which this run bills if it commits.'),
    steps: z.array(stepSchema).describe('The arithmetic, down to `due`.'),
  })
  .meta({ id: 'BillingLine' });

export type LineView = z.infer<typeof lineSchema>;
