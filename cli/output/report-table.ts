import Table from 'cli-table3';
import { titleOf } from '../../domain/billing/reports/layout.ts';
import type { Report } from '../../domain/billing/reports/report.ts';
import { isNonZero } from '../../domain/kernel/decimal.ts';
import { grouped } from '../../domain/kernel/words.ts';
import { printable } from './terminal.ts';

export function reportLines({ period, accountId, lines, totals }: Report): string[] {
  const title = `Report for ${period}${accountId === null ? '' : `, account ${accountId}`}`;
  if (lines.length === 0) return [title, 'No invoice fees.'];
  const table = new Table({
    head: ['Name', 'Quantity', 'Unit price', 'Income', 'Cost', 'Net', ''],
    colAligns: ['left', 'right', 'right', 'right', 'right', 'right', 'left'],
    style: { head: [], border: [], compact: true },
  });
  for (const line of lines) {
    const figures = [line.quantity, line.unitPrice ?? '', line.income, line.cost, line.net].map(grouped);
    table.push([printable(titleOf(line)), ...figures, line.currency]);
  }
  for (const [currency, { income, cost, net, rounding, amountDue }] of Object.entries(totals)) {
    if (isNonZero(rounding)) table.push(['Rounding', '', '', grouped(rounding), '', '', currency]);
    table.push(['Total', '', '', ...[income, cost, net].map(grouped), currency]);
    if (amountDue !== income) table.push(['Amount due, after discounts', '', '', grouped(amountDue), '', '', currency]);
  }
  return [title, ...table.toString().split('\n')];
}
