import type { Assets } from '../../kernel/currency.ts';
import { invalidField, type LevyError, quote, toPointer } from '../../kernel/errors.ts';
import type { Formerly } from '../event.ts';
import { isReversal, kindOf } from '../kinds.ts';
import { isAbbreviated } from '../tables/numbers.ts';
import { type Cell, type Row, textOf } from '../tables/table.ts';
import type { Column } from './columns.ts';
import { createFooterReader } from './footers.ts';
import { FIELDS_OF, type Field, TIME_FIELD_OF } from './options.ts';
import { dropPoints } from './pointed-ids.ts';
import { createPresetDetails } from './preset-details.ts';
import type { Ties } from './preset-links.ts';
import type { RejectedRow } from './rejected-rows.ts';
import { createEventReader } from './row-event.ts';
import { type Fields, locateFields, READ_APART } from './row-fields.ts';
import { createRowTimeReader } from './row-time.ts';
import { createTranslator } from './row-words.ts';
import { asWhole } from './short-rows.ts';
import { createSorter } from './sorter.ts';
import type { Survey } from './survey.ts';

/** A row as the API would be sent it. */
export interface RecordDraft {
  readonly input: Record<string, unknown>;
  readonly ties?: Ties | undefined;
  readonly formerly?: Formerly | undefined;
}

export type Draft = RecordDraft | { readonly skip: string };

const SPREADSHEET_ERROR = /^#(N\/A|[A-Z/0]+[!?])$/;
const KEYWORDS: readonly Field[] = ['outcome', 'status', 'kind'];

/** Refuses what a spreadsheet has already destroyed. Such an id would merge different payments into one. */
function readName(cell: Cell, field: Field, isWorkbook: boolean): string {
  const text = textOf(cell);
  const isRounded = isWorkbook && typeof cell === 'object' && /^\d{15}0+$/.test(text);
  if (isRounded || isAbbreviated(text))
    throw invalidField([field], `A spreadsheet has rounded ${quote(text)}. Export again, with this column as text.`);
  if (SPREADSHEET_ERROR.test(text))
    throw invalidField([field], `${quote(text)} is a spreadsheet's error, not a value.`);
  if (text.includes('\uFFFD')) throw invalidField([field], `${quote(text)} has lost a letter to a wrong encoding.`);
  // An id made from the row's content depends on this spelling, so a reversal's stays, as the tenant's own types do.
  const isKeyword = KEYWORDS.includes(field) || (field === 'type' && kindOf(text) && !isReversal(text));
  return isKeyword ? text.toLowerCase() : text;
}

function toRejectedRow(columns: readonly Column[], { line, cells }: Row, { problem }: LevyError): RejectedRow {
  const [first] = problem.errors ?? [];
  const column = columns.find(
    ({ field, property = '' }) => first?.pointer === toPointer(field ? [field] : ['properties', property]),
  )?.header;
  const detail = column && first ? first.detail : problem.detail;
  return { line, column, code: problem.code, detail, cells: cells.map(textOf) };
}

/** Reads rows as the survey decided. All that is the same for every row is worked out here, once. */
export function createRowReader(survey: Survey, assets: Assets) {
  const { options, columns, layout } = survey;
  const sorter = createSorter(columns, options);
  const { meaningOf, tiesOf } = sorter;
  const located = locateFields(survey, sorter);
  const { has, headerOf, cellOf } = located;
  const names = FIELDS_OF[options.kind].filter((field: Field) => has(field) && !READ_APART.test(field));
  const timeField = TIME_FIELD_OF[options.kind];
  const footerOf = createFooterReader(columns, options.kind, survey.footers);
  const timeOf = createRowTimeReader(survey, located);
  const { formerTimeZone } = survey;
  const formerTimeOf = formerTimeZone
    ? createRowTimeReader({ ...survey, timeZone: formerTimeZone }, located)
    : undefined;
  const fillDetails = options.preset && createPresetDetails(survey, located);
  const translate = createTranslator(survey);
  const readEventFields = createEventReader(survey, located, assets);

  return {
    hasIds: has('id'),
    mayLink: has('originalEventId') || options.preset !== undefined,
    originalsHeader: headerOf('originalEventId') || 'originalEventId',
    /** Throws a `LevyError` for a row that cannot be read. */
    read(written: Row): Draft {
      const row = survey.readsShortRows ? asWhole(written) : written;
      const meaning = meaningOf(row);
      if (meaning && 'skip' in meaning) return meaning;
      const footer = footerOf(row);
      if (footer && 'skip' in footer) return footer;
      if (footer) throw invalidField([], footer.doubt);
      if (row.fault) throw invalidField([], row.fault);
      if (row.cells.length > columns.length && row.cells.slice(columns.length).some((cell) => cell !== ''))
        throw invalidField([], 'The row has a cell to the right of the last header.');
      const fields: Fields = {};
      for (const field of names) {
        const cell = cellOf(row, field);
        if (cell !== '') fields[field] = readName(cell, field, layout.format === 'xlsx');
      }
      const pointed = dropPoints(fields, survey.pointedIds ?? [], options.idPrefix);
      const words = translate(row, fields, meaning?.doubtfulStatus);
      if ('skip' in words) return words;
      const time = timeOf(row);
      if (time) fields[timeField] = time;
      if (options.kind !== 'events') return { input: fields };
      const formerly: Formerly = {
        ...words.formerly,
        ...pointed,
        ...fillDetails?.(row, fields),
        ...(formerTimeOf && { occurredAt: formerTimeOf(row) }),
      };
      return { ...readEventFields(row, fields, meaning, formerly), ties: tiesOf(row, fields.type ?? '') };
    },
    reject: (row: Row, error: LevyError) => toRejectedRow(columns, row, error),
  };
}
