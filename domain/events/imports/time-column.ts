import { type Row, textOf } from '../tables/table.ts';
import { clockIn, isClockTime } from '../tables/times.ts';
import type { Column } from './columns.ts';
import { toPropertyName } from './property-names.ts';

/** A column named Time completes dates. Beside whole timestamps it is something else, such as a duration. */
export function watchTimeColumn(columns: readonly Column[]) {
  const clockAt = columns.findIndex(({ field }) => field === 'time');
  const dateAt = columns.findIndex(({ field }) => field === 'occurredAt');
  let isNeeded = false;
  let isSpare = false;
  return {
    count({ cells }: Row): void {
      if (clockAt < 0 || isNeeded) return;
      const [date, time] = [textOf(cells[dateAt]), textOf(cells[clockAt])];
      if (date === '' || time === '') return;
      const clock = clockIn(date);
      isNeeded = clock === 'none' && isClockTime(time);
      isSpare ||= clock === 'own' || (clock === 'midnight' && !isClockTime(time));
    },
    conclude: (namesInUse: readonly string[]): readonly Column[] =>
      columns.map((column, index) =>
        index === clockAt && isSpare && !isNeeded
          ? { header: column.header, property: toPropertyName(column.header, namesInUse) }
          : column,
      ),
  };
}
