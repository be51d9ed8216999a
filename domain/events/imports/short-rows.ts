import type { Row } from '../tables/table.ts';

export const asWhole = (row: Row): Row => (row.isShort ? { ...row, fault: undefined } : row);

/**
 * A program that leaves out empty last cells does so in every row. So where one row ends in an empty cell, a short one has
 * lost a cell somewhere. A lone short row that ends the file in a figure may have been cut off inside it.
 */
export function watchShortRows(measures: readonly number[]) {
  let writesEmptyEnds = false;
  let shortRows = 0;
  let endsInFigure = false;
  return {
    /** The row as it is read, if the rest of the file agrees. */
    count(row: Row): Row {
      writesEmptyEnds ||= !row.fault && row.cells.at(-1) === '';
      if (row.isShort) shortRows += 1;
      endsInFigure = row.isShort === true && measures.includes(row.cells.length - 1);
      return writesEmptyEnds ? row : asWhole(row);
    },
    conclude: () => !writesEmptyEnds && shortRows > (endsInFigure ? 1 : 0),
  };
}
