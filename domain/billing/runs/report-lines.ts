import { isZero, multiply, subtract } from 'dinero.js/bigint';
import type { Fee } from '../../events/fees/fee.ts';
import type { Currency } from '../../kernel/currency.ts';
import { decimal, formatDecimal, ONE, plus } from '../../kernel/decimal.ts';
import { LIMITS } from '../../kernel/limits.ts';
import { formatMoney, money, negate, sum } from '../../kernel/money.ts';
import type { Slice } from '../../kernel/tiers.ts';
import type { UsageCharge, UsagePlan } from '../../prices/billing-packages/usage-charge.ts';
import type { FeeLine } from '../reports/fee-lines.ts';
import { negateLine, ROUNDING_PART } from '../reports/fee-lines.ts';

const GROUP_OF = { tiered: 'Tiered', volume: 'Volume', fixed: 'Fixed' } as const;

function tierLabel({ tiers, pricingModel }: UsagePlan, { index, tier }: Slice): string | undefined {
  if (pricingModel === 'fixed') return undefined;
  const first = formatDecimal(plus(decimal(tiers[index - 1]?.maxQuantity ?? '0'), ONE));
  return tier.maxQuantity === undefined ? `${first}+` : `${first} - ${tier.maxQuantity}`;
}

function sliceLines(plan: UsagePlan, slice: Slice, currency: Currency): FeeLine[] {
  const { unitPrice, unitCost = '0', flatFee } = slice.tier;
  const total = (each: string) => formatMoney(multiply(money(each, currency), slice.units));
  const [group, tier, rank] = [GROUP_OF[plan.pricingModel], tierLabel(plan, slice), slice.index];
  const quantity = formatDecimal(slice.units);
  const units = { group, tier, rank, unitPrice, unitCost, quantity, income: total(unitPrice), cost: total(unitCost) };
  if (flatFee === undefined) return [units];
  return [
    units,
    { group, tier, rank, part: 'flat fee', unitPrice: flatFee, quantity: '1', income: flatFee, cost: '0' },
  ];
}

/** The lines add up to the rounded charge exactly, so a report agrees with the ledger. */
function chargeLines(plan: UsagePlan, charge: UsageCharge, currency: Currency): FeeLine[] {
  const parts = [
    ['discount', negate(charge.discount)],
    [charge.bound === 'min' ? 'minimum' : 'cap', subtract(charge.exact, subtract(charge.gross, charge.discount))],
    [ROUNDING_PART, subtract(charge.amount, charge.exact)],
  ] as const;
  const group = GROUP_OF[plan.pricingModel];
  return [
    ...charge.slices.flatMap((slice) => sliceLines(plan, slice, currency)),
    ...parts.flatMap(([part, amount], place) =>
      isZero(amount)
        ? []
        : { group, part, rank: LIMITS.tiers + place, quantity: '1', income: formatMoney(amount), cost: '0' },
    ),
  ];
}

/** What a usage fee costs the tenant and how a report shows it: the period as it is now, less as it was billed. */
export function invoiceUsage(
  plan: UsagePlan,
  charge: UsageCharge | undefined,
  billed: UsageCharge | undefined,
  currency: Currency,
): Pick<Fee, 'cost' | 'lines'> {
  const lines = [
    ...(charge ? chargeLines(plan, charge, currency) : []),
    ...(billed ? chargeLines(plan, billed, currency).map(negateLine) : []),
  ];
  const cost = sum(
    lines.map((line) => money(line.cost, currency)),
    currency,
  );
  return { lines, cost: isZero(cost) ? undefined : formatMoney(cost) };
}
