import { currencyOf } from '../../domain/kernel/currency.ts';
import { decimal, formatDecimal, ZERO } from '../../domain/kernel/decimal.ts';
import { formatMoney, money } from '../../domain/kernel/money.ts';
import type { Price } from '../../domain/kernel/price.ts';
import { applyPrice, partsOf, percentIn } from '../../domain/kernel/price.ts';
import { round } from '../../domain/kernel/rounding.ts';
import type { Tenant } from '../../domain/parties/tenants/tenant.ts';
import type { UsagePlan } from '../../domain/prices/billing-packages/usage-charge.ts';
import { priceUsage } from '../../domain/prices/billing-packages/usage-charge.ts';
import type { ChartData } from './chart.tsx';

const POINTS = 100;

/** Even steps from zero to a round number past `reach`. Floats only choose where to look: every value is exact. */
function stepsTo(reach: number): string[] {
  const magnitude = 10 ** Math.floor(Math.log10(reach));
  const end = BigInt(Math.ceil(reach / magnitude) * magnitude);
  return Array.from({ length: POINTS + 1 }, (_, index) => String((end * BigInt(index)) / BigInt(POINTS)));
}

/** The amount at which a price reaches its floor or ceiling, or its percentage overtakes its fixed part. */
function bendOf(price: Price): number {
  const percent = Number(formatDecimal(percentIn(price) ?? ZERO));
  return percent > 0 ? (Number(price.max ?? price.min ?? price.fixed ?? 0) * 100) / percent : 0;
}

export function feeCurves(
  prices: readonly { label: string; price: Price }[],
  code: string,
  { assets, rounding }: Tenant,
): ChartData {
  const currency = currencyOf(code, assets);
  const x = stepsTo(Math.max(POINTS, ...prices.map(({ price }) => bendOf(price) * 1.2)));
  const feeAt = (price: Price, amount: string) =>
    formatMoney(round(applyPrice(partsOf(price, currency), money(amount, currency)).exact, rounding));
  return {
    axis: 'numbers',
    xLabel: 'Amount',
    x,
    unit: code,
    series: prices.map(({ label, price }) => ({ label, values: x.map((amount) => feeAt(price, amount)) })),
  };
}

export function usageCurve(plan: UsagePlan, code: string, { assets, rounding }: Tenant): ChartData {
  const bends = [
    ...plan.tiers.map((tier) => tier.maxQuantity),
    ...(plan.discountTiers ?? []).map((tier) => tier.minQuantity),
  ];
  const x = stepsTo(Math.max(POINTS, ...bends.map((bend) => (Number(bend ?? 0) + Number(plan.freeQuota ?? 0)) * 1.3)));
  const chargeAt = (quantity: string) =>
    formatMoney(priceUsage(plan, decimal(quantity), currencyOf(code, assets), rounding).amount);
  return { axis: 'numbers', xLabel: 'Usage', x, unit: code, series: [{ label: 'Charge', values: x.map(chargeAt) }] };
}
