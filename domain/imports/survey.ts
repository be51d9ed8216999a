import { quote } from '../errors.ts';
import type { DateOrder } from '../files/days.ts';
import { DECIMAL_MARKS, DECIMAL_QUESTION, type DecimalMark, readDigits } from '../files/numbers.ts';
import { createPoll } from '../files/poll.ts';
import { ambiguous, setting, unreadable } from '../files/refusals.ts';
import { type Layout, type Row, textOf } from '../files/table.ts';
import { DATE_QUESTION, looksLikeTime, uncertainDayOf } from '../files/times.ts';
import type { Column } from './columns.ts';
import { type ImportOptions, TIME_FIELD_OF } from './options.ts';
import { createSorter } from './sorter.ts';

/** How a file is to be read, decided from all of it. It passes through the workflow, so it is small and plain. */
export interface Survey {
  readonly options: ImportOptions;
  readonly layout: Layout;
  readonly columns: readonly Column[];
  readonly rows: number;
  readonly lastLine: number;
  readonly dateOrder: DateOrder | undefined;
  readonly decimal: DecimalMark | undefined;
  readonly timeZone: string;
  /** The positions of properties that hold only numbers, some with a comma, which a filter could not compare. */
  readonly localNumbers: readonly number[];
}

/** Follows the columns of properties for as long as they hold only numbers. */
function watchProperties(columns: readonly Column[]) {
  let open = columns.flatMap(({ property }, index) =>
    property === undefined ? [] : DECIMAL_MARKS.map((mark) => ({ index, mark, hasComma: false })),
  );
  function fits(watched: (typeof open)[number], { cells }: Row): boolean {
    const cell = cells[watched.index] ?? '';
    if (typeof cell !== 'string' || cell === '') return true;
    watched.hasComma ||= cell.includes(',');
    return readDigits(cell.replace(/^-/, '').replace(/\s/g, ' '), watched.mark) !== undefined;
  }
  return {
    count(row: Row): void {
      if (!open.every((watched) => fits(watched, row))) open = open.filter((watched) => fits(watched, row));
    },
    under: (mark: DecimalMark | undefined) =>
      open.filter((watched) => watched.mark === mark && watched.hasComma).map(({ index }) => index),
  };
}

/** Events without a time are dated now, which would bill a file of last month's payments in this one. */
function checkNoTimeIsMissed({ line, cells }: Row, columns: readonly Column[]): void {
  const column = columns.find(({ property }, index) => property !== undefined && looksLikeTime(textOf(cells[index])));
  if (!column) return;
  throw unreadable(
    `No column is named occurredAt, but ${quote(column.header)} holds dates. Use it with ${setting('map.occurredAt', column.header)}, or date all rows with ${setting('set.occurredAt', 'TIME')}.`,
    line,
  );
}

const ROWS_SEARCHED_FOR_TIMES = 100;

/** Takes in every row of a file, and then says how to read it or refuses it. */
export function createSurveyor(layout: Layout, columns: readonly Column[], options: ImportOptions, timeZone: string) {
  const { meaningOf, positionOf, positionNamed } = createSorter(columns, options);
  const timeAt = positionOf(TIME_FIELD_OF[options.kind]);
  const numbersAt = (['amount', 'amountMinor', 'quantity'] as const).map(positionOf).filter((index) => index >= 0);
  const isUndated = options.kind === 'events' && timeAt < 0 && options.set?.occurredAt === undefined;
  const [dates, numbers] = [createPoll(DATE_QUESTION), createPoll(DECIMAL_QUESTION)];
  const properties = watchProperties(columns);
  const daysSeen = new Set<string>();
  let rows = 0;
  let lastLine = 0;

  function countDay({ line, cells }: Row): void {
    const day = uncertainDayOf(textOf(cells[timeAt]));
    if (day !== undefined && daysSeen.size < daysSeen.add(day).size) dates.count(day, line);
  }

  return {
    count(row: Row): void {
      rows += 1;
      lastLine = row.line;
      const meaning = meaningOf(row, false);
      if (row.fault || (meaning && 'skip' in meaning && /^(totals|repeated header)$/.test(meaning.skip))) return;
      if (isUndated && rows <= ROWS_SEARCHED_FOR_TIMES) checkNoTimeIsMissed(row, columns);
      countDay(row);
      properties.count(row);
      for (const index of meaning && 'amountIn' in meaning && meaning.amountIn
        ? [positionNamed(meaning.amountIn)]
        : numbersAt) {
        const cell = row.cells[index];
        if (typeof cell === 'string') numbers.count(cell, row.line);
      }
    },
    conclude(): Survey {
      const order = options.dateOrder ? { choice: options.dateOrder } : dates.verdict();
      const mark = options.decimal ? { choice: options.decimal } : numbers.verdict();
      const ambiguities = [order.ambiguity, mark.ambiguity].filter((ambiguity) => ambiguity !== undefined);
      if (ambiguities.length > 0) throw ambiguous(ambiguities);
      // Where no amount has a mark, a column such as "1,5" that reads only one way is still a column of numbers.
      const onlyComma = properties.under(',').filter((index) => !properties.under('.').includes(index));
      return {
        options,
        layout,
        columns,
        rows,
        lastLine,
        dateOrder: order.choice,
        decimal: mark.choice,
        timeZone: options.timeZone ?? timeZone,
        localNumbers: mark.choice ? properties.under(mark.choice) : layout.delimiter === ';' ? onlyComma : [],
      };
    },
  };
}
