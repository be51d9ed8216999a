import Table from 'cli-table3';
import type { Priced } from '../../domain/events/priced.ts';
import { printable } from './terminal.ts';

export function splitLines(payments: readonly Priced[]): string[] {
  const table = new Table({
    head: ['Merchant', 'Rate from', 'Fee', 'Provider', 'Platform', 'Partner', 'Margin'],
    colAligns: ['left', 'left', 'right', 'right', 'right', 'right', 'right'],
    style: { head: [], border: [], compact: true },
  });
  for (const { accountId, fees, merchantFee, breakdown } of payments) {
    const { providerFee, platformFee, partnerCommission, tenantFee } = breakdown ?? {};
    table.push([
      printable(accountId ?? ''),
      String(fees[0]?.explanation?.level ?? ''),
      merchantFee,
      providerFee,
      platformFee,
      partnerCommission,
      tenantFee,
    ]);
  }
  return table.toString().split('\n');
}
