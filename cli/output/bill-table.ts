import Table from 'cli-table3';
import type { BillView, ResultView } from '../../domain/billing/runs/result.ts';
import { counted, grouped } from '../../domain/kernel/words.ts';
import { printable } from './terminal.ts';

const inWords = (name: string) => name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`).replaceAll('_', ' ');

function rowOf({ billingPackageLabel, kind, assetCode, metadata }: ResultView): string[] {
  const excluded = Object.entries(metadata.excluded).map(([reason, count]) => `${grouped(count)} ${inWords(reason)}`);
  const steps = [
    ...(excluded.length > 0 ? [{ description: `Left out: ${excluded.join(', ')}`, amount: null }] : []),
    ...metadata.steps,
  ];
  const blank = ' '.repeat(assetCode.length);
  return [
    printable(billingPackageLabel) + (kind === 'adjustment' ? '\n(adjustment)' : ''),
    steps.map((step) => step.description).join('\n'),
    steps
      .map(({ amount }, index) =>
        amount === null ? '' : `${grouped(amount)} ${index === steps.length - 1 ? assetCode : blank}`,
      )
      .join('\n'),
  ];
}

export function billLines(bill: BillView): string[] {
  const table = new Table({
    head: ['Package', 'Arithmetic', 'Amount'],
    colAligns: ['left', 'left', 'right'],
    style: { head: [], border: [] },
  });
  for (const result of bill.results) table.push(rowOf(result));
  for (const [currency, total] of Object.entries(bill.summary.totals))
    table.push(['Total', '', `${grouped(total)} ${currency}`]);
  const skipped = bill.skipped
    .slice(0, 10)
    .map((each) => `Skipped ${each.billingPackageLabel}: ${inWords(each.reason)}`);
  return [
    `Bill for ${bill.period}: ${bill.committed ? 'committed' : 'a preview; --commit turns it into fees'}`,
    ...(bill.results.length > 0 ? table.toString().split('\n') : ['No billing package applies to this period.']),
    ...skipped,
    ...(bill.skipped.length > skipped.length
      ? [`Skipped ${counted(bill.skipped.length - skipped.length, 'more package')}`]
      : []),
  ];
}
