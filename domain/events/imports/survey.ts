import type { Assets } from '../../kernel/currency.ts';
import type { Instant } from '../../kernel/instant.ts';
import type { DateOrder } from '../tables/days.ts';
import type { DecimalMark } from '../tables/numbers.ts';
import { ambiguous } from '../tables/refusals.ts';
import { type Layout, type Row, textOf } from '../tables/table.ts';
import { type Column, planColumns } from './columns.ts';
import { createDatePoll } from './date-poll.ts';
import { createDecimalPoll } from './decimal-poll.ts';
import { createFooterFinder, type Footers } from './footers.ts';
import { watchLocalNumbers } from './local-numbers.ts';
import { checkNoColumnIsMissed } from './missed-columns.ts';
import { checkSaysAnything } from './not-events.ts';
import { type ImportOptions, TIME_FIELD_OF } from './options.ts';
import { type IdField, watchPointedIds } from './pointed-ids.ts';
import { checkPresetUnits } from './preset-units.ts';
import { PRESETS } from './presets.ts';
import { watchSecondMoney } from './second-money.ts';
import { watchShortRows } from './short-rows.ts';
import { createSorter } from './sorter.ts';
import { type StatusColumn, watchStatusColumn } from './status-column.ts';
import { watchTimeColumn } from './time-column.ts';
import { measuresOf } from './total-rows.ts';
import { usualType } from './usual-words.ts';

/** How a file is to be read, decided from all of it. It passes through the workflow, so it is small and plain. */
export interface Survey {
  readonly options: ImportOptions;
  readonly layout: Layout;
  readonly columns: readonly Column[];
  readonly rows: number;
  readonly footers: Footers;
  readonly dateOrder: DateOrder | undefined;
  readonly decimal: DecimalMark | undefined;
  readonly timeZone: string;
  /** The tenant's zone, where a preset has put its provider's in its place. */
  readonly formerTimeZone?: string | undefined;
  /** The positions of properties that hold only numbers, some with a comma, which a filter could not compare. */
  readonly localNumbers: readonly number[];
  readonly readsShortRows?: boolean;
  readonly pointedIds?: readonly IdField[];
  readonly status?: StatusColumn | undefined;
  /** Of the usual words for types, those that the tenant's prices name. An older worker's survey translates none. */
  readonly typesInUse?: readonly string[] | undefined;
}

/** What a survey needs beside the file. */
export interface Circumstances {
  readonly assets: Assets;
  readonly timeZone: string;
  /** The properties that the tenant's prices test. */
  readonly namesInUse: readonly string[];
  /** The types that they test, in lower case. */
  readonly typesInUse?: readonly string[];
  readonly now: Instant;
}

const ROWS_SAMPLED = 100;

/** Takes in every row of a file, and then says how to read it or refuses it. */
export function createSurveyor(layout: Layout, options: ImportOptions, circumstances: Circumstances) {
  const { assets, timeZone, namesInUse, typesInUse = [], now } = circumstances;
  const columns = planColumns(layout, options, assets, namesInUse);
  const { meaningOf, positionOf, positionNamed } = createSorter(columns, options);
  const timeAt = positionOf(TIME_FIELD_OF[options.kind]);
  const measures = measuresOf(columns);
  const dates = createDatePoll(now);
  const numbers = createDecimalPoll(layout, columns, assets, options.set?.currency);
  const footers = createFooterFinder(columns, options.kind);
  const localNumbers = watchLocalNumbers(layout, columns);
  const timeColumn = watchTimeColumn(columns);
  const statusColumn = watchStatusColumn(columns, options);
  const checkSecondMoney = watchSecondMoney(columns, options);
  const shortRows = watchShortRows(measures);
  const pointedIds = watchPointedIds(columns, options);
  const readIn = options.timeZone ?? (options.preset && PRESETS[options.preset].timeZone) ?? timeZone;
  const sample: Row[] = [];
  const checkSample = () => checkNoColumnIsMissed(sample, columns, options, circumstances);
  let rows = 0;

  return {
    count(written: Row): void {
      const row = shortRows.count(written);
      rows += 1;
      const meaning = meaningOf(row);
      if (meaning && 'skip' in meaning && meaning.skip === 'repeated header') return;
      const numbersAt =
        meaning && 'amountIn' in meaning && meaning.amountIn ? [positionNamed(meaning.amountIn)] : measures;
      const figures = numbersAt.map((index) => numbers.read(row.cells[index] ?? ''));
      if (footers.count(row, figures) || row.fault) return;
      if (sample.length < ROWS_SAMPLED && sample.push(row) === ROWS_SAMPLED) checkSample();
      dates.count(textOf(row.cells[timeAt]), row.line);
      localNumbers.count(row);
      timeColumn.count(row);
      statusColumn.count(row);
      pointedIds.count(row);
      checkSecondMoney(row);
      for (const [place, index] of numbersAt.entries()) numbers.count(row, index, figures[place] ?? []);
    },
    conclude(): Survey {
      checkSample();
      checkSaysAnything(columns, options);
      checkPresetUnits(sample, columns, options);
      const order = options.dateOrder ? { choice: options.dateOrder } : dates.verdict();
      const mark = options.decimal ? { choice: options.decimal } : numbers.verdict();
      const ambiguities = [order.ambiguity, mark.ambiguity].filter((ambiguity) => ambiguity !== undefined);
      if (ambiguities.length > 0) throw ambiguous(ambiguities);
      return {
        options,
        layout,
        columns: timeColumn.conclude(namesInUse),
        rows,
        footers: footers.conclude(),
        dateOrder: order.choice,
        decimal: mark.choice,
        timeZone: readIn,
        formerTimeZone: options.timeZone || readIn === timeZone ? undefined : timeZone,
        localNumbers: localNumbers.conclude(mark.choice),
        readsShortRows: shortRows.conclude(),
        pointedIds: pointedIds.conclude(),
        status: statusColumn.conclude(namesInUse),
        typesInUse: typesInUse.filter(usualType),
      };
    },
  };
}
