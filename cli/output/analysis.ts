import Table from 'cli-table3';
import type { Backtest, Comparison } from '../../domain/analysis/backtest.ts';
import { describeRange, type MarginCheck } from '../../domain/analysis/margin-check.ts';
import type { Verification } from '../../domain/analysis/verification.ts';
import { counted, grouped } from '../../domain/kernel/words.ts';
import { printable } from './terminal.ts';

const ROWS_SHOWN = 20;

function tableLines(head: string[], textColumns: number, rows: string[][]): string[] {
  const table = new Table({
    head,
    colAligns: head.map((_, index) => (index < textColumns ? 'left' : 'right')),
    style: { head: [], border: [], compact: true },
  });
  table.push(...rows);
  return table.toString().split('\n');
}

function andMore(count: number, noun: string): string[] {
  return count > ROWS_SHOWN ? [`…and ${counted(count - ROWS_SHOWN, `more ${noun}`)}; --json lists more.`] : [];
}

export function backtestLines({
  period,
  component,
  events,
  repriced,
  totals,
  payers,
  accounts,
  refused,
}: Backtest): string[] {
  const row = (label: string, currency: string, { current, proposed, difference }: Comparison) => [
    printable(label),
    currency,
    grouped(current),
    grouped(proposed),
    (/^[^-]*[1-9]/.test(difference) ? '+' : '') + grouped(difference),
  ];
  const rows = [
    ...accounts.slice(0, ROWS_SHOWN).map((each) => row(each.accountId ?? '(no account)', each.currency, each)),
    ...Object.entries(totals).map(([currency, total]) => row('Total', currency, total)),
  ];
  return [
    `Backtest of the ${component} fee for ${period}: ${grouped(repriced)} of ${counted(events, 'event')} priced again`,
    ...(rows.length > 0 ? tableLines(['Account', 'Currency', 'Current', 'Proposed', 'Difference'], 2, rows) : []),
    ...andMore(payers.more + payers.less + payers.same, 'account'),
    `${grouped(payers.more)} would pay more, ${grouped(payers.less)} less, ${grouped(payers.same)} the same.`,
    ...refused.map(
      (each) => `${counted(each.events, 'event')} would be refused, such as ${each.eventId}: ${each.detail}`,
    ),
  ];
}

export function marginLines({ currency, lossRanges, gapRanges, curve, notes }: MarginCheck): string[] {
  const rows = curve.map(({ amount, merchantFee, cost, margin }) => [amount, merchantFee, cost, margin].map(grouped));
  return [
    ...(lossRanges.length === 0 ? [`No amount in ${currency} loses money.`] : []),
    ...lossRanges.map((range) => `Loses money on payments ${describeRange(range, currency)}.`),
    ...gapRanges.map((range) => `No price covers payments ${describeRange(range, currency)}.`),
    ...tableLines(['Amount', 'Fee', 'Cost', 'Margin'], 0, rows.slice(0, ROWS_SHOWN)),
    ...andMore(rows.length, 'corner'),
    ...notes,
  ];
}

export function verificationLines({
  period,
  checked,
  mismatchCount,
  mismatches,
  ledgerBalanced,
}: Verification): string[] {
  const verdict = mismatchCount === 0 ? 'all as stored' : `${grouped(mismatchCount)} not as stored`;
  return [
    `Recalculated ${counted(checked, 'fee')} of ${period}: ${verdict}.`,
    ...mismatches
      .slice(0, ROWS_SHOWN)
      .map(
        ({ feeId, name, eventId, detail }) =>
          `Fee ${feeId} (${name}${eventId === null ? '' : `, event ${eventId}`}): ${detail}`,
      ),
    ...andMore(mismatchCount, 'fee'),
    ledgerBalanced ? 'The ledger balances.' : 'The ledger does not balance.',
  ];
}
