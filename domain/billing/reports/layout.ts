import type { Report, ReportLine } from './report.ts';

export const REPORT_COLUMNS = [
  'Name',
  'Quantity',
  'Total transaction value',
  'Unit price',
  'Unit cost',
  'Total income',
  'Total cost',
  'Net income',
] as const;

/** A line's name where it has only one cell for that. */
export function titleOf({ name, tier, adjustment }: ReportLine): string {
  return name + (tier ? ` (${tier})` : '') + (adjustment ? ' (adjustment)' : '');
}

/** Only letters, digits and a few marks, so that it is safe in a header and on any file system. */
export function reportFileName({ period, accountId }: Pick<Report, 'period' | 'accountId'>, extension: string): string {
  const account = accountId === null ? '' : `-${accountId.replace(/[^\w.-]+/g, '_').slice(0, 60)}`;
  return `report-${period}${account}.${extension}`;
}
