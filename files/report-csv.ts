import type { Report } from '../domain/billing/reports/report.ts';
import type { CsvValue } from './write-csv.ts';
import { BYTE_ORDER_MARK, toCsv } from './write-csv.ts';

const HEADER = [
  'name',
  'tier',
  'group',
  'adjustment',
  'currency',
  'quantity',
  'transactionValue',
  'unitPrice',
  'unitCost',
  'income',
  'cost',
  'net',
];

/** The JSON's own columns, so that a program reads either alike. Each currency's totals follow, in the group `Total`. */
export function reportCsv({ lines, totals }: Report): Uint8Array {
  const figure = (number: string | null): CsvValue => number && { number };
  const rows = lines.map((line) => [
    line.name,
    line.tier,
    line.group,
    String(line.adjustment),
    line.currency,
    ...[line.quantity, line.transactionValue, line.unitPrice, line.unitCost, line.income, line.cost, line.net].map(
      figure,
    ),
  ]);
  const totalRows = Object.entries(totals).map(([currency, { income, cost, net }]) => [
    'Total',
    null,
    'Total',
    null,
    currency,
    ...[null, null, null, null, income, cost, net].map(figure),
  ]);
  return Buffer.from(BYTE_ORDER_MARK + toCsv([HEADER, ...rows, ...totalRows]));
}
