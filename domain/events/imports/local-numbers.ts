import { DECIMAL_MARKS, type DecimalMark, readDigits } from '../tables/numbers.ts';
import type { Layout, Row } from '../tables/table.ts';
import type { Column } from './columns.ts';

/** "101,202" may as well be two codes, so it does not show that its column holds numbers. */
const LIST = /^\d{3}(?:,\d{3})+$/;

/** Finds the properties that hold only numbers, some with a comma. A text in JSON is meant as it stands. */
export function watchLocalNumbers({ format, delimiter }: Layout, columns: readonly Column[]) {
  let open = columns.flatMap(({ property }, index) =>
    property === undefined || format === 'jsonl' ? [] : DECIMAL_MARKS.map((mark) => ({ index, mark, hasComma: false })),
  );
  function fits(watched: (typeof open)[number], { cells }: Row): boolean {
    const cell = cells[watched.index] ?? '';
    if (typeof cell !== 'string' || cell === '') return true;
    watched.hasComma ||= cell.includes(',') && !LIST.test(cell);
    return readDigits(cell.replace(/^-/, '').replace(/\s/g, ' '), watched.mark) !== undefined;
  }
  const under = (mark: DecimalMark) =>
    open.filter((watched) => watched.mark === mark && watched.hasComma).map(({ index }) => index);
  return {
    count(row: Row): void {
      if (!open.every((watched) => fits(watched, row))) open = open.filter((watched) => fits(watched, row));
    },
    conclude(mark: DecimalMark | undefined): number[] {
      if (mark) return under(mark);
      // Where no amount has a mark, a column such as "1,5" that reads only one way is still a column of numbers.
      return delimiter === ';' ? under(',').filter((index) => !under('.').includes(index)) : [];
    },
  };
}
