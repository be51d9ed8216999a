import { invalidField, type LevyError, quote, toPointer } from '../errors.ts';
import { isOutgoing, isReversal, kindOf } from '../events/kinds.ts';
import { currenciesOf } from '../files/currency-signs.ts';
import { splitNote } from '../files/header.ts';
import { isAbbreviated } from '../files/numbers.ts';
import { setting } from '../files/refusals.ts';
import { type Cell, type Row, textOf } from '../files/table.ts';
import { isSharedAbbreviation, zoneNamed } from '../files/time-zones.ts';
import { createTimeReader, joinClock } from '../files/times.ts';
import type { Assets } from '../kernel/currency.ts';
import { DECIMAL_SYNTAX } from '../kernel/decimal.ts';
import type { Scalar } from '../kernel/fields.ts';
import { agreeOnCurrency, readNumber, withoutFloatNoise } from './amounts.ts';
import { createFooterReader } from './footers.ts';
import { FIELDS_OF, type Field, TIME_FIELD_OF } from './options.ts';
import { createOverridesReader } from './overrides.ts';
import type { Ties } from './preset-links.ts';
import type { Meaning } from './presets.ts';
import type { RejectedRow } from './rejected-rows.ts';
import { createSorter } from './sorter.ts';
import type { Survey } from './survey.ts';

type Fields = Partial<Record<Field, string>>;
type RecordMeaning = Exclude<Meaning, { skip: string }>;

/** A row as the API would be sent it, or why it is no record. */
export type Draft =
  { readonly skip: string } | { readonly input: Record<string, unknown>; readonly ties?: Ties | undefined };

const BOOLEAN = /^(?:true|false)$/i;
const SPREADSHEET_ERROR = /^#(N\/A|[A-Z/0]+[!?])$/;
const KEYWORDS: readonly Field[] = ['outcome', 'status', 'kind'];
const READ_APART = /^(amount|amountMinor|quantity|currency|occurredAt|effectiveFrom|time|timeZone)$/;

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

/** A reversal without one takes back all that is left of its original. */
function needsAmount({ type = '', outcome }: Fields): boolean {
  return kindOf(type) !== undefined && outcome !== 'declined' && !isReversal(type);
}

function zoneInHeader(header: string): string | undefined {
  const { note } = splitNote(header);
  if (note !== undefined && zoneNamed(note)) return note;
  return /[_ ]utc$/i.test(header) || /[a-z]U(tc|TC)$/.test(header) ? 'UTC' : undefined;
}

/** Reads rows as the survey decided. All that is the same for every row is worked out here, once. */
export function createRowReader(survey: Survey, assets: Assets) {
  const { options, columns, layout, decimal: mark = '.' } = survey;
  const { set = {} } = options;
  const { meaningOf, positionOf, positionNamed, tiesOf } = createSorter(columns, options);
  const has = (field: Field) => positionOf(field) >= 0 || set[field] !== undefined;
  const headerOf = (field: Field) => columns[positionOf(field)]?.header ?? '';
  const cellOf = ({ cells }: Row, field: Field): Cell => {
    const constant = set[field];
    if (constant === undefined) return cells[positionOf(field)] ?? '';
    return DECIMAL_SYNTAX.test(constant) && READ_APART.test(field) ? { text: constant, number: constant } : constant;
  };

  const names = FIELDS_OF[options.kind].filter((field: Field) => has(field) && !READ_APART.test(field));
  const timeField = TIME_FIELD_OF[options.kind];
  const readTime = createTimeReader({ ...survey, settlesAbbreviations: options.timeZone !== undefined });
  const headerZone = zoneInHeader(headerOf(timeField)) ?? zoneInHeader(headerOf('time'));
  const headerUnit = splitNote(headerOf('amount')).note;
  const constantClaims = [set.currency, headerUnit && currenciesOf(headerUnit, assets).length > 0 ? headerUnit : ''];
  const properties = columns.flatMap(({ property }, index) =>
    property === undefined ? [] : { name: property, index, isLocalNumber: survey.localNumbers.includes(index) },
  );
  const footerOf = createFooterReader(columns, options.kind, survey.footers);
  const overridesOf = options.onlyMapped ? undefined : createOverridesReader(layout.headers, mark);
  // A spreadsheet saves true as TRUE, which a filter on true would not match. JSON says itself what is text.
  const readsBooleans = layout.format !== 'jsonl';

  function timeOf(row: Row): string | undefined {
    const date = textOf(cellOf(row, timeField));
    if (date === '') {
      // Dating the event today would bill it in the wrong period.
      if (options.kind === 'events' && has(timeField)) throw invalidField([timeField], 'The time is missing.');
      return undefined;
    }
    const clock = textOf(cellOf(row, 'time'));
    const zone = textOf(cellOf(row, 'timeZone')) || headerZone;
    const text = clock ? joinClock(date, clock) : date;
    if (text === undefined) throw invalidField(['time'], `${quote(clock)} is not the time of ${quote(date)}.`);
    const instant = readTime(text, zone);
    if (instant) return instant;
    const shown = zone && zone !== headerZone ? `${text} ${zone}` : text;
    const detail = isSharedAbbreviation(shown.slice(-3))
      ? `ends in the name of several time zones. Say which, as in ${setting('timeZone', 'America/Chicago')}.`
      : `is not a date or a time${survey.dateOrder ? ` in the order ${survey.dateOrder}` : ''}.`;
    throw invalidField([timeField], `${quote(shown)} ${detail}`);
  }

  function readQuantity(cell: Cell): string {
    const { size, isNegative, units } = readNumber(cell, mark, 'quantity');
    if (isNegative || units.length > 0)
      throw invalidField(['quantity'], `${quote(textOf(cell))} must be a number without a sign or a unit.`);
    return size;
  }

  function readMoney(row: Row, fields: Fields, amountIn: string | undefined): void {
    const claims = [textOf(row.cells[positionOf('currency')]), ...constantClaims].filter(
      (claim): claim is string => !!claim,
    );
    const major = amountIn ? (row.cells[positionNamed(amountIn)] ?? '') : cellOf(row, 'amount');
    const minor = cellOf(row, 'amountMinor');
    if (major !== '' && minor !== '')
      throw invalidField(['amountMinor'], 'The row has an amount too. Keep one of them.');
    const [field, cell] = minor === '' ? (['amount', major] as const) : (['amountMinor', minor] as const);
    if (cell === '') {
      if ((has('amount') || has('amountMinor')) && needsAmount(fields))
        throw invalidField([has('amount') ? 'amount' : 'amountMinor'], `A ${fields.type} needs an amount.`);
      fields.currency = agreeOnCurrency(claims, assets, 'currency');
      return;
    }
    const { size, isNegative, units } = readNumber(cell, mark, field);
    if (units.some((unit) => currenciesOf(unit, assets).length === 0))
      throw invalidField(
        [field],
        `${quote(textOf(cell))} is not an amount: only a currency may stand beside the number.`,
      );
    const currency = agreeOnCurrency([...claims, ...units], assets, units.length > 0 ? field : 'currency');
    if (currency === undefined && fields.originalEventId === undefined)
      throw invalidField(
        [field],
        `The amount has no currency. Give all rows one, as in ${setting('set.currency', 'EUR')}.`,
      );
    // Exports give a minus sign to what goes out. An event's type says which way its money goes.
    if (isNegative && !isOutgoing(fields.type ?? '')) {
      if (!options.negative)
        throw invalidField(
          [field],
          `${quote(textOf(cell))} is negative. Give such rows a type, as in ${setting('negative', 'refund')}.`,
        );
      fields.type = options.negative;
    }
    fields.currency = currency;
    fields[field] = field === 'amount' ? withoutFloatNoise(size, currency, assets) : size.replace(/\.0+$/, '');
  }

  function propertiesOf({ cells }: Row): Record<string, Scalar> {
    const entries: [string, Scalar][] = [];
    for (const { name, index, isLocalNumber } of properties) {
      const cell = cells[index] ?? '';
      if (cell === '') continue;
      if (typeof cell === 'object') entries.push([name, cell.json ?? cell.text]);
      else if (readsBooleans && cell.length <= 5 && BOOLEAN.test(cell))
        entries.push([name, cell.toLowerCase() === 'true']);
      else if (!isLocalNumber) entries.push([name, cell]);
      else {
        const { size, isNegative } = readNumber(cell, mark === '.' && survey.decimal ? '.' : ',', name);
        entries.push([name, isNegative ? `-${size}` : size]);
      }
    }
    return Object.fromEntries(entries);
  }

  function readEventFields(row: Row, fields: Fields, meaning: RecordMeaning | undefined): Record<string, unknown> {
    if (options.preset && !meaning && set.type === undefined)
      throw invalidField(
        ['type'],
        `The ${options.preset} preset does not know rows of the kind ${quote(fields.type ?? '')}.`,
      );
    if (meaning) fields.type = meaning.type;
    if (meaning?.outcome) fields.outcome = meaning.outcome;
    if (fields.id !== undefined) fields.id = (options.idPrefix ?? '') + (meaning?.id ?? fields.id);
    const quantity = cellOf(row, 'quantity');
    if (quantity !== '') fields.quantity = readQuantity(quantity);
    readMoney(row, fields, meaning?.amountIn);
    const input = Object.assign(fields, { properties: propertiesOf(row) });
    return overridesOf ? { ...input, ...overridesOf(row, input.properties) } : input;
  }

  return {
    hasIds: has('id'),
    mayLink: has('originalEventId') || options.preset !== undefined,
    originalsHeader: headerOf('originalEventId') || 'originalEventId',
    /** Throws a `LevyError` for a row that cannot be read. */
    read(row: Row): Draft {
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
      const time = timeOf(row);
      if (time) fields[timeField] = time;
      if (options.kind !== 'events') return { input: fields };
      return { input: readEventFields(row, fields, meaning), ties: tiesOf(row, fields.type ?? '') };
    },
    reject({ line, cells }: Row, { problem }: LevyError): RejectedRow {
      const [first] = problem.errors ?? [];
      const column = columns.find(
        ({ field, property = '' }) => first?.pointer === toPointer(field ? [field] : ['properties', property]),
      )?.header;
      const detail = column && first ? first.detail : problem.detail;
      return { line, column, code: problem.code, detail, cells: cells.map(textOf) };
    },
  };
}
