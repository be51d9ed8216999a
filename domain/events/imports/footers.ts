import { LIMITS } from '../../kernel/limits.ts';
import { tooLarge } from '../tables/refusals.ts';
import { type Row, textOf } from '../tables/table.ts';
import type { Column } from './columns.ts';
import type { ImportKind } from './options.ts';
import { createRunningSums, type Figures } from './running-sums.ts';
import { createTotalsLook, measuresOf, type TotalsLook } from './total-rows.ts';

/** The rows that only their place and their figures tell from records, by line. */
export interface Footers {
  readonly totals: readonly number[];
  /** These may be totals or records. */
  readonly doubted: readonly number[];
  /** The last line with a figure, and whether it holds totals. A signature may follow it. */
  readonly end?: { readonly line: number; readonly isTotals: boolean } | undefined;
}

interface Seen {
  readonly line: number;
  readonly look: TotalsLook | undefined;
  readonly isFirst: boolean;
  readonly isSum: boolean;
  readonly hasCurrency: boolean;
}

const DOUBTED_TOTALS =
  'The row looks like a total of the rows above, and may be a record. Remove it, or import it in a file of its own.';
const DOUBTED_NOTE = 'The row stands below the last figures, and may be a note. Remove it, or give it its figure.';

const filledCells = ({ cells }: Row) => cells.filter((cell) => cell !== '');

/** Sorts the rows that look like totals, by line, into those that are and those that may be. */
function createJudge({ isSurely, needsDate }: ReturnType<typeof createTotalsLook>, hasMeasures: boolean) {
  const totals = new Set<number>();
  const doubted = new Set<number>();

  function judge({ line, look, isSum }: Seen): boolean {
    if (!look) return false;
    if (isSurely(look)) return true;
    if (!isSum && !(look.label === 'sure' && look.isBare)) return false;
    (needsDate && look.isBare && !look.hasDate ? totals : doubted).add(line);
    if (totals.size + doubted.size > LIMITS.totalRows)
      throw tooLarge(
        `By line ${line}, more than ${LIMITS.totalRows} rows look like totals. Export the file without them.`,
      );
    return true;
  }

  /** At the end of the file a total is expected, so less is needed to tell one. */
  function judgeClosing({ line, look, isFirst, isSum, hasCurrency }: Seen): void {
    if (!look?.isBare || look.hasDate || isSurely(look) || isFirst) return;
    if (isSum || (look.label === undefined ? !hasCurrency : look.label === 'word' && !hasMeasures)) {
      totals.add(line);
      doubted.delete(line);
    } else if (look.label === 'word') doubted.add(line);
  }

  return { totals, doubted, judge, judgeClosing };
}

export function createFooterFinder(columns: readonly Column[], kind: ImportKind) {
  const totalsLook = createTotalsLook(columns, kind);
  const { lookOf, isSurely } = totalsLook;
  const hasMeasures = measuresOf(columns).length > 0;
  const currencyAt = columns.findIndex(({ field }) => field === 'currency');
  const sums = createRunningSums();
  const { totals, doubted, judge, judgeClosing } = createJudge(totalsLook, hasMeasures);
  /** The latest row with a figure, and the latest of all. */
  let end: Seen | undefined;
  let last: Seen | undefined;
  let rows = 0;

  return {
    /** Whether the row is, or may be, a total. */
    count(row: Row, figures: Figures): boolean {
      const look = lookOf(row.cells);
      const currency = textOf(row.cells[currencyAt]);
      // A record that is filled in like the others equals the one row before it too often for that to be a sign.
      const isSum = look !== undefined && sums.rowsSummedBy(figures) >= (look.isBare || look.label === 'sure' ? 1 : 2);
      last = { line: row.line, look, isFirst: rows === 0, isSum, hasCurrency: currency !== '' };
      rows += 1;
      if (hasMeasures ? figures.some(Boolean) : filledCells(row).length > 1) end = last;
      const isTotals = judge(last);
      if (isTotals) sums.endSection();
      else if (!row.fault) sums.add(figures, currency);
      return isTotals;
    },
    conclude(): Footers {
      for (const seen of [end, last]) if (seen) judgeClosing(seen);
      const isTotals = end?.look !== undefined && (isSurely(end.look) || totals.has(end.line) || doubted.has(end.line));
      return {
        totals: [...totals],
        doubted: [...doubted],
        end: end && (isTotals || hasMeasures) ? { line: end.line, isTotals } : undefined,
      };
    },
  };
}

/** Says of a row that it is skipped, or why it is in doubt. Undefined for a record. */
export function createFooterReader(columns: readonly Column[], kind: ImportKind, footers: Footers) {
  const { lookOf, isSurely, needsDate } = createTotalsLook(columns, kind);
  const [totals, doubted, { end }] = [new Set(footers.totals), new Set(footers.doubted), footers];
  return (row: Row): { skip: string } | { doubt: string } | undefined => {
    if (doubted.has(row.line)) return { doubt: DOUBTED_TOTALS };
    const look = lookOf(row.cells);
    if (totals.has(row.line) || (look && isSurely(look))) return { skip: 'totals' };
    if (!end || row.line <= end.line) return undefined;
    const [only, second] = filledCells(row);
    if (end.isTotals && second === undefined && /\p{L} /u.test(textOf(only))) return { skip: 'note' };
    return !needsDate && (end.isTotals || second === undefined) ? { doubt: DOUBTED_NOTE } : undefined;
  };
}
