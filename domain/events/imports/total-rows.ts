import { findCurrency } from '../../kernel/currency.ts';
import { splitNumber } from '../tables/numbers.ts';
import { type Cell, textOf } from '../tables/table.ts';
import type { Column } from './columns.ts';
import { type ImportKind, TIME_FIELD_OF } from './options.ts';

const LABEL =
  /^(?:(grand total|sub[- ]?totals?|sous-total|total geral|(?:gesamt|zwischen)summe)|totals?|totale|totaal|sum|summe|gesamt|razem|suma|soma)([\s:(].*)?$/is;

/** `sure` is no merchant's name, as "Subtotal" or "Total EUR". "Total" is a `word`, and "Total Wine" a `name`. */
type Label = 'sure' | 'word' | 'name';

/** How a row that may hold totals looks, whatever its place and its figures. */
export interface TotalsLook {
  /** Absent where the row has figures and nothing else. */
  readonly label: Label | undefined;
  /** Whether it has nothing but the label, figures, a currency and a date. */
  readonly isBare: boolean;
  readonly hasDate: boolean;
}

function labelOf(text: string): Label | undefined {
  const found = LABEL.exec(text);
  if (!found) return undefined;
  const suffix = found[2]?.trim() ?? '';
  const isCurrency = /^[€$£]$/.test(suffix) || findCurrency(suffix.replace(/^in |[():]/g, ''), {}) !== undefined;
  if (found[1] || isCurrency || /^:|:$|^\(\d+ \p{L}+\)$/u.test(suffix)) return 'sure';
  return suffix === '' ? 'word' : 'name';
}

export function measuresOf(columns: readonly Column[]): number[] {
  return columns.flatMap(({ field }, index) => (/^(amount|debit|quantity)/.test(field ?? '') ? index : []));
}

export function createTotalsLook(columns: readonly Column[], kind: ImportKind) {
  const at = (wanted: string) => columns.findIndex(({ field }) => field === wanted);
  const [timeAt, idAt, accountAt, currencyAt] = [at(TIME_FIELD_OF[kind]), at('id'), at('accountId'), at('currency')];
  const measures = measuresOf(columns);
  const isMoney = (index: number) => index === currencyAt || measures.includes(index);
  const hasNames = columns.some(({ field }, index) => field && !isMoney(index));
  const isFigure = (text: string) => splitNumber(text)?.units.every((unit) => unit.length <= 3);

  function labelAt(cells: readonly Cell[]): number {
    const first = cells.findIndex((cell) => cell !== '');
    if (LABEL.test(textOf(cells[first]))) return first;
    if (first === timeAt && LABEL.test(textOf(cells[first + 1]))) return first + 1;
    return accountAt >= 0 && LABEL.test(textOf(cells[accountAt])) ? accountAt : -1;
  }

  /** Undefined for an ordinary row, as is any with an id of its own. */
  function lookOf(cells: readonly Cell[]): TotalsLook | undefined {
    const where = labelAt(cells);
    if (where < 0) {
      const isUnnamed = hasNames && cells.every((cell, index) => cell === '' || isMoney(index));
      return isUnnamed ? { label: undefined, isBare: true, hasDate: false } : undefined;
    }
    const hasDate = where !== timeAt && /\d/.test(textOf(cells[timeAt]));
    // Where the date is left empty, a number under the ids is their count.
    const mayCountIds = kind === 'events' && timeAt >= 0 && !hasDate;
    if (where !== idAt && textOf(cells[idAt]) !== '' && !mayCountIds) return undefined;
    const isBare = cells.every(
      (cell, index) =>
        cell === '' || index === where || index === currencyAt || (index === timeAt ? hasDate : isFigure(textOf(cell))),
    );
    return { label: labelOf(textOf(cells[where])), isBare, hasDate };
  }

  const needsDate = kind === 'events' && timeAt >= 0;
  return {
    lookOf,
    needsDate,
    /** Whether the row is a total wherever it stands, and whatever the rows above come to. */
    isSurely: ({ label, isBare, hasDate }: TotalsLook) =>
      isBare && !hasDate && (label === 'sure' || (label === 'word' && needsDate)),
  };
}
