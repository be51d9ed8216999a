import { z } from 'zod';
import { findRepeat } from '../../kernel/collections.ts';
import type { Assets } from '../../kernel/currency.ts';
import { quote } from '../../kernel/errors.ts';
import { LIMITS } from '../../kernel/limits.ts';
import { currenciesOf } from '../tables/currency-signs.ts';
import { simplify, splitNote } from '../tables/header.ts';
import { setting, unreadable } from '../tables/refusals.ts';
import type { Layout } from '../tables/table.ts';
import { zoneNamed } from '../tables/time-zones.ts';
import { checkHoldsEvents } from './not-events.ts';
import { FIELDS_OF, type Field, type ImportOptions } from './options.ts';
import { APPLICATION_FEES, FEES, type OverrideField } from './overrides.ts';
import { UNFILLED } from './preset-details.ts';
import { PRESETS, type Preset } from './presets.ts';
import { numberRepeats, toPropertyName } from './property-names.ts';
import { REJECTION_HEADERS } from './rejected-rows.ts';

export const columnSchema = z
  .object({ header: z.string(), field: z.string().optional(), property: z.string().optional() })
  .describe('A column with neither a field nor a property is left out.');

export interface Column extends Readonly<z.infer<typeof columnSchema>> {
  readonly field?: Field | OverrideField;
}

/** Taken only where no column has the field's own name. */
const ALIASES: Readonly<Record<ImportOptions['kind'], Partial<Record<Field, readonly string[]>>>> = {
  events: { occurredAt: ['timestamp', 'date time', 'date', 'created at', 'transaction date', 'time'] },
  accounts: { id: ['account id'] },
};

const HEADERS_LISTED = 20;

function presetHeaders({ columns, details }: Preset, field: Field): string[] {
  return [...(columns[field] ?? []), ...(details?.[field] ?? (field in UNFILLED ? [field] : []))];
}

/** Such a column is a property as well, since a tenant's filter may test it under the provider's name. */
function isPresetDetail({ header, field }: Column, { preset, map = {} }: ImportOptions): boolean {
  if (!preset || !field || !(field in UNFILLED) || field in map) return false;
  const own = Object.values(PRESETS[preset].columns).flat();
  return !own.some((name) => simplify(name) === simplify(header));
}

/** For each field, the headers that may fill it, the best first. */
function candidatesOf({ kind, preset, map = {}, set = {}, onlyMapped }: ImportOptions): [Field, readonly string[]][] {
  const usual = (field: Field) =>
    preset ? presetHeaders(PRESETS[preset], field) : [field, ...(ALIASES[kind][field] ?? [])];
  // A column of currencies is read even beside a constant, so that dollars are never recorded as euros.
  const fields = FIELDS_OF[kind].filter((field: Field) => set[field] === undefined || field === 'currency');
  const mapped = fields.flatMap((field): [Field, string[]][] => (map[field] ? [[field, [map[field]]]] : []));
  const isReplaced = (field: Field) =>
    map[field] !== undefined ||
    // Only on request, since a column called Debit may as well say what kind of card paid.
    field === 'debit' ||
    (field.startsWith('amount') && (map.amount ?? map.amountMinor ?? set.amount ?? set.amountMinor) !== undefined) ||
    (field.startsWith('time') && set.occurredAt !== undefined);
  const others = onlyMapped ? [] : fields.filter((field) => !isReplaced(field));
  return [...mapped, ...others.map((field): [Field, readonly string[]] => [field, usual(field)])];
}

/** Tells the reader which cells make a row the header. */
export function knownNames(options: ImportOptions): (name: string) => boolean {
  const names = new Set(candidatesOf(options).flatMap(([, headers]) => headers.map(simplify)));
  names.delete('');
  const mapped = Object.values(options.map ?? {}).flatMap((name) => [name, name.replace(/#\d+$/, '')]);
  return (name) => mapped.includes(name) || names.has(simplify(name)) || names.has(simplify(splitNote(name).name));
}

/** "Amount (EUR)" is the amount, but "Amount (cents)" is not. */
function noteFits(field: Field, note: string, assets: Assets): boolean {
  if (field === 'amount') return currenciesOf(note, assets).length > 0;
  return ['occurredAt', 'effectiveFrom', 'time'].includes(field) && zoneNamed(note) !== undefined;
}

function findColumns(headers: readonly string[], field: Field, name: string, assets: Assets): number[] {
  const wanted = simplify(name) || name;
  const found = headers.flatMap((header, index) => {
    const { name: bare, note } = splitNote(header);
    const hasFittingNote = note !== undefined && simplify(bare) === wanted && noteFits(field, note, assets);
    return (simplify(header) || header) === wanted || hasFittingNote ? index : [];
  });
  // Beside "Amount", an "Amount (EUR)" is the same money converted.
  const plain = field === 'amount' ? found.filter((index) => simplify(headers[index] ?? '') === wanted) : [];
  return plain.length > 0 ? plain : found;
}

/** "Amount#2" is the second column of that name. */
function numbered(headers: readonly string[], name = ''): number[] {
  const [, bare, count] = /^(.+)#([1-9]\d*)$/.exec(name) ?? [];
  return headers.flatMap((header, index) => (header === bare ? index : [])).slice(Number(count) - 1, Number(count));
}

function refusal({ headers, headerLine }: Layout, fault: string, remedy: string) {
  const named = headers.filter((header) => header !== '');
  const list = named.slice(0, HEADERS_LISTED).map(quote).join(', ') + (named.length > HEADERS_LISTED ? ', …' : '');
  const subject = headerLine > 0 ? `The header on line ${headerLine}` : 'The file';
  return unreadable(`${subject} ${fault}. ${remedy} The columns are ${list}.`, headerLine || undefined);
}

function assignFields(layout: Layout, options: ImportOptions, assets: Assets): Column[] {
  const { headers } = layout;
  const assigned: { index: number; field: Field }[] = [];
  for (const [field, names] of candidatesOf(options)) {
    const mapped = options.map?.[field];
    const isFree = (index: number) => mapped !== undefined || !assigned.some((each) => each.index === index);
    const matches = names.map((name) => findColumns(headers, field, name, assets).filter(isFree));
    const found = matches.find((indexes) => indexes.length > 0) ?? [];
    const exact = found.filter((index) => headers[index] === mapped);
    const chosen = exact.length > 0 ? exact : found.length > 0 ? found : numbered(headers, mapped);
    const [index, twin] = chosen;
    const isRepeat = chosen.every((each) => headers[each] === headers[index ?? 0]);
    // A statement gives its balance a currency too. Both are read, and a row in which they differ is rejected.
    if (twin !== undefined && !(isRepeat && field === 'currency'))
      throw refusal(
        layout,
        `has two columns for ${field}`,
        `Rename one, or choose with ${setting(`map.${field}`, isRepeat ? `${headers[twin]}#2` : 'COLUMN')}.`,
      );
    if (index !== undefined) assigned.push(...chosen.map((each) => ({ index: each, field })));
    else if (mapped)
      throw refusal(layout, `has no column ${quote(mapped)}`, `Check ${setting(`map.${field}`, mapped)}.`);
  }
  const twice = assigned[findRepeat(assigned, ({ index }) => index)];
  if (twice) throw refusal(layout, `has ${quote(headers[twice.index] ?? '')} mapped to two fields`, 'Copy the column.');
  return headers.map((header, index) => ({ header, field: assigned.find((each) => each.index === index)?.field }));
}

function checkRequired(layout: Layout, columns: readonly Column[], { kind, preset, set = {} }: ImportOptions): void {
  const lacks = (field: Field) => set[field] === undefined && !columns.some((column) => column.field === field);
  if (preset) {
    const { report, columns: usual } = PRESETS[preset];
    const missing = (['id', 'type', 'occurredAt', 'amount', 'currency'] as const).find(
      (field) => lacks(field) && (field !== 'amount' || lacks('amountMinor')),
    );
    if (missing)
      throw refusal(layout, `has no column ${quote(usual[missing]?.[0] ?? '')}`, `The preset reads ${report}.`);
  } else if (kind === 'accounts' && lacks('id')) {
    throw refusal(layout, 'has no column "id"', `Name it with ${setting('map.id', 'COLUMN')}.`);
  } else if (kind === 'events' && lacks('type')) {
    const remedy = `Name it with ${setting('map.type', 'COLUMN')}, or give all rows one with ${setting('set.type', 'payment')}.`;
    throw refusal(layout, 'has no column "type"', remedy);
  }
}

/** What each column becomes. `namesInUse` are the properties that the tenant's prices test. */
export function planColumns(
  layout: Layout,
  options: ImportOptions,
  assets: Assets,
  namesInUse: readonly string[],
): Column[] {
  const long = layout.headers.find((header) => header.length > LIMITS.idChars);
  if (long) throw unreadable(`The column name ${quote(long)} is longer than ${LIMITS.idChars} characters.`);
  const withFields = assignFields(layout, options, assets);
  if (options.kind === 'events' && !options.preset) checkHoldsEvents(layout, withFields, assets);
  checkRequired(layout, withFields, options);
  if (options.kind === 'accounts') return withFields;
  const columns = withFields.map((column, index): Column => {
    if ((column.field && !isPresetDetail(column, options)) || REJECTION_HEADERS.includes(column.header)) return column;
    if (!options.onlyMapped) {
      const field = APPLICATION_FEES.find((each) => each === column.header);
      if (field) return { ...column, field };
      // Where it holds a single value and not a list, it is a property after all.
      if (column.header === FEES && layout.format === 'jsonl') return { ...column, field: FEES, property: FEES };
    }
    const name = column.header || `column${index + 1}`;
    return {
      ...column,
      property: layout.format === 'jsonl' ? name.replace(/^properties\./, '') : toPropertyName(name, namesInUse),
    };
  });
  const twice = layout.format === 'jsonl' && columns[findRepeat(columns, (column) => column.property ?? column)];
  if (twice) throw refusal(layout, `has the column ${quote(twice.header)} twice`, 'Rename one.');
  return numberRepeats(columns);
}
