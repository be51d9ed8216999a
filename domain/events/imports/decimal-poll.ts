import { type Assets, findCurrency } from '../../kernel/currency.ts';
import { LIMITS } from '../../kernel/limits.ts';
import { currenciesOf } from '../tables/currency-signs.ts';
import { DECIMAL_MARKS, DECIMAL_QUESTION, type DecimalMark, readDigits, splitNumber } from '../tables/numbers.ts';
import { createPoll } from '../tables/poll.ts';
import { type Cell, type Layout, type Row, textOf } from '../tables/table.ts';
import type { Column } from './columns.ts';

const LONGEST_FIGURE = 2 * (LIMITS.wholeDigits + LIMITS.decimalPlaces);

/** Settles a file's decimal mark from its amounts and quantities. `constant` is a currency given for all rows. */
export function createDecimalPoll(layout: Layout, columns: readonly Column[], assets: Assets, constant = '') {
  const poll = createPoll(DECIMAL_QUESTION);
  const currencyAt = columns.findIndex(({ field }) => field === 'currency');
  const unlikely = new Set<DecimalMark>();
  const kindsCounted = new Set<number>();
  const isCurrency = (unit: string) => currenciesOf(unit, assets).length > 0;

  function hasNoFraction({ cells }: Row, index: number, units: readonly string[]): boolean {
    const { field, header = '' } = columns[index] ?? {};
    if (field !== 'amount' && field !== 'debit') return field === 'amountMinor';
    const unit = textOf(cells[currencyAt]) || constant || units[0] || /\((\w+)\)$/.exec(header)?.[1];
    const [code = '', other] = currenciesOf(unit ?? '', assets);
    return other === undefined && findCurrency(code, assets)?.exponent === 0n;
  }

  return {
    /** The cell's signed value under each mark. Undefined for what is no figure, as "see 1,2", which has no vote. */
    read(cell: Cell): (string | undefined)[] | undefined {
      if (cell === '' || textOf(cell).length > LONGEST_FIGURE) return undefined;
      if (typeof cell === 'object') return cell.number === undefined ? undefined : [cell.number, cell.number];
      const written = splitNumber(cell);
      if (!written?.units.every(isCurrency)) return undefined;
      return DECIMAL_MARKS.map((mark) => {
        const size = readDigits(written.digits, mark);
        return size && written.isNegative ? `-${size}` : size;
      });
    },
    count(row: Row, index: number, [withPoint, withComma]: readonly (string | undefined)[]): void {
      if (withPoint === withComma) return;
      const text = textOf(row.cells[index]);
      const kind = (withPoint ? 1 : 0) + (withComma ? 2 : 0);
      const isRepeat = kind < 3 && kindsCounted.has(kind);
      if (isRepeat) return;
      const units = splitNumber(text)?.units ?? [];
      if (units.length > 0 && columns[index]?.field === 'quantity') return;
      if (!kindsCounted.has(kind)) poll.count(text, row.line);
      kindsCounted.add(kind);
      if (kind < 3) return;
      // JSON has only the point. In other money, a third decimal place may be a mistake, and must not make thousands.
      if (layout.format === 'jsonl' && /^-?\d+\.\d+$/.test(text)) unlikely.add(',');
      if (hasNoFraction(row, index, units) && !/[.,]000/.test(text)) unlikely.add(text.includes(',') ? ',' : '.');
    },
    verdict: () => poll.verdict([...unlikely]),
  };
}
