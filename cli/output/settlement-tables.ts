import { negateText } from '../../domain/kernel/decimal.ts';
import { counted, grouped } from '../../domain/kernel/words.ts';
import type { SettlementLine } from '../../domain/payouts/settlements/line.ts';
import type { SettlementRunView, SettlementView } from '../../domain/payouts/settlements/settlement.ts';
import { inColumns } from './columns.ts';

export function settlementRunLine({ id, settlements, through, netToMerchant, currency }: SettlementRunView): string {
  return `Settlement run ${id}, through ${through}: ${counted(settlements, 'account')}, ${grouped(netToMerchant)} ${currency} net to merchants.`;
}

export function settlementLines(settlement: SettlementView): string[] {
  const { id, accountId, through, currency } = settlement;
  const taken = (amount: string) => grouped(negateText(amount));
  const figures = [
    ['Payments', grouped(settlement.grossVolume)],
    ['Refunds', taken(settlement.refundVolume)],
    ['Chargebacks', taken(settlement.chargebackVolume)],
    ['Fees', taken(settlement.merchantFee)],
    ['Per-settlement fees', taken(settlement.recurrentFees)],
    ['Net to merchant', grouped(settlement.netToMerchant), currency],
  ];
  return [`Settlement ${id} of ${accountId}, through ${through}`, ...inColumns(figures, [1])];
}

export function lineTable(lines: readonly SettlementLine[]): string[] {
  if (lines.length === 0) return ['No lines.'];
  const rows = lines.map(({ datedAt, eventId, type, name, amount }) => [
    datedAt,
    eventId ?? '',
    type,
    name ?? '',
    grouped(amount),
  ]);
  return ['Lines', ...inColumns(rows, [4])];
}
