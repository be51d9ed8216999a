import { subtract } from 'dinero.js/bigint';
import { groupBy } from '../../kernel/collections.ts';
import type { Currency } from '../../kernel/currency.ts';
import { currencyOf } from '../../kernel/currency.ts';
import { decimal, formatDecimal, isNonZero, plus } from '../../kernel/decimal.ts';
import { present } from '../../kernel/errors.ts';
import { formatMoney, money, sum } from '../../kernel/money.ts';
import type { Rounding } from '../../kernel/rounding.ts';
import { round } from '../../kernel/rounding.ts';
import type { Tenant } from '../../parties/tenants/tenant.ts';
import { GROUPS, ROUNDING_PART } from './fee-lines.ts';
import type { Report, ReportLine, ReportTotal, SummedLine } from './report.ts';

const byName = new Intl.Collator('en', { numeric: true }).compare;

function inReportOrder(left: SummedLine, right: SummedLine): number {
  return (
    GROUPS.indexOf(left.group) - GROUPS.indexOf(right.group) ||
    Number(left.adjustment) - Number(right.adjustment) ||
    byName(left.name, right.name) ||
    byName(left.currency, right.currency) ||
    left.rank - right.rank ||
    byName(keyOf(left), keyOf(right))
  );
}

function keyOf({ name, part, tier, group, adjustment, currency, unitPrice, unitCost }: SummedLine): string {
  return JSON.stringify([name, part ?? '', tier, group, adjustment, currency, unitPrice, unitCost]);
}

/** Sums figures of lines in one currency, exactly, and rounds once. */
function adder(lines: readonly SummedLine[], currency: Currency, rounding: Rounding) {
  return (figure: 'income' | 'cost' | 'discount' | 'value') =>
    round(
      sum(
        lines.map((line) => money(line[figure] ?? '0', currency)),
        currency,
      ),
      rounding,
    );
}

/** Net is the difference of the two figures as shown, so that every row adds up on paper. */
function resultOf(total: ReturnType<typeof adder>): Pick<ReportLine, 'income' | 'cost' | 'net'> {
  const [income, cost] = [total('income'), total('cost')];
  return { income: formatMoney(income), cost: formatMoney(cost), net: formatMoney(subtract(income, cost)) };
}

function lineOf(parts: readonly SummedLine[], { assets, rounding }: Terms): ReportLine {
  const { name, part, tier, group, adjustment, currency: code, unitPrice, unitCost } = present(parts[0], 'line');
  const total = adder(parts, currencyOf(code, assets), rounding);
  return {
    name: part ? `${name} (${part})` : name,
    tier: tier ?? undefined,
    group,
    adjustment,
    currency: code,
    quantity: formatDecimal(parts.map(({ quantity }) => decimal(quantity)).reduce(plus)),
    transactionValue: parts.some(({ value }) => value !== null) ? formatMoney(total('value')) : null,
    unitPrice,
    unitCost,
    ...resultOf(total),
  };
}

function totalOf(
  summed: readonly SummedLine[],
  shown: readonly ReportLine[],
  currency: Currency,
  rounding: Rounding,
): ReportTotal {
  const total = adder(summed, currency, rounding);
  const shownIncome = sum(
    shown.map(({ income }) => money(income, currency)),
    currency,
  );
  return {
    ...resultOf(total),
    rounding: formatMoney(subtract(total('income'), shownIncome)),
    amountDue: formatMoney(subtract(total('income'), total('discount'))),
  };
}

type Terms = Pick<Tenant, 'assets' | 'rounding'>;

/** What was billed and then taken back within the report leaves a line of zeros. */
const saysNothing = ({ quantity, income, cost }: SummedLine) => ![quantity, income, cost].some(isNonZero);

export function buildReport(summed: readonly SummedLine[], terms: Terms): Pick<Report, 'lines' | 'totals'> {
  const counted = summed.filter((line) => !saysNothing(line)).sort(inReportOrder);
  const listed = counted.filter(({ part }) => part !== ROUNDING_PART);
  const lines = [...groupBy(listed, keyOf).values()].map((parts) => lineOf(parts, terms));
  const shown = groupBy(lines, ({ currency }) => currency);
  const totals = [...groupBy(counted, ({ currency }) => currency)]
    .sort(([left], [right]) => byName(left, right))
    .map(([code, group]) => [
      code,
      totalOf(group, shown.get(code) ?? [], currencyOf(code, terms.assets), terms.rounding),
    ]);
  return { lines, totals: Object.fromEntries(totals) };
}

/** What the tenant pays the platform, from the platform's side. */
export function asPlatformIncome(line: SummedLine): SummedLine {
  return { ...line, unitPrice: line.unitCost, unitCost: '0', income: line.cost, cost: '0' };
}
