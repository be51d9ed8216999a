import { z } from 'zod';
import { identifier, queryFlag, text } from '../../kernel/fields.ts';
import { OWN_FIELDS } from '../../kernel/filter.ts';
import { timeZoneName } from '../../kernel/period.ts';
import { accountInput } from '../../parties/accounts/account.ts';
import { DATE_ORDERS } from '../tables/days.ts';
import { DECIMAL_MARKS } from '../tables/numbers.ts';
import { PRESET_NAMES } from './presets.ts';
import { TRANSLATED_FIELDS, type TranslatedField, translationOf } from './translations.ts';

export const IMPORT_KINDS = ['events', 'accounts'] as const;
export type ImportKind = (typeof IMPORT_KINDS)[number];

/**
 * What a column or a constant can fill. `time` and `timeZone` complete a date from columns of their own, and `debit`
 * holds the amounts that go out, where a statement has two columns.
 */
export const FIELDS_OF = {
  events: [...OWN_FIELDS, 'originalEventId', 'amountMinor', 'debit', 'occurredAt', 'time', 'timeZone'],
  accounts: accountInput.keyof().options,
} as const;

export type Field = (typeof FIELDS_OF)[ImportKind][number];

export const TIME_FIELD_OF = { events: 'occurredAt', accounts: 'effectiveFrom' } as const;

export const FIELDS = [...new Set(Object.values(FIELDS_OF).flat())];

const settings = z.strictObject({
  kind: z.enum(IMPORT_KINDS).default('events'),
  name: identifier.optional().describe("The file's name, to show in the list of runs."),
  dryRun: queryFlag.optional().describe('Record nothing, and show how the file is read.'),
  preset: z.enum(PRESET_NAMES).optional().describe("Read the file as this provider's transaction report."),
  dateOrder: z.enum(DATE_ORDERS).optional().describe('How to read 02/03/2026. By default the file must show it.'),
  decimal: z.enum(DECIMAL_MARKS).optional().describe('The decimal mark. By default the file must show it.'),
  timeZone: timeZoneName.optional().describe("For times that name no zone. The tenant's by default."),
  encoding: identifier.optional().describe('For a code page that cannot be told from the bytes.'),
  sheet: identifier.optional().describe('For a workbook with more than one table.'),
  negative: identifier.optional().describe('The event type of rows with a negative amount, such as `refund`.'),
});

type ByField = Readonly<Partial<Record<Field, string>>>;

export interface ImportOptions extends Readonly<z.output<typeof settings>> {
  /** The header of the column that fills each field. */
  readonly map?: ByField;
  /** A column that `map` does not name is a property, even if it is named like a field. */
  readonly onlyMapped?: boolean;
  /** The same value for every row. */
  readonly set?: ByField;
  /** Pairs of the file's value and Levy's, as `Sale:payment,Return:refund`. */
  readonly translate?: ByField | undefined;
  /** Put before each event's id, so that a file which comes every period can repeat its ids. */
  readonly idPrefix?: string;
}

function parameters<Prefix extends string>(prefix: Prefix, schema: z.ZodString) {
  const entries = FIELDS.map((field) => [`${prefix}.${field}`, schema.optional()]);
  return Object.fromEntries(entries) as Record<`${Prefix}.${Field}`, z.ZodOptional<z.ZodString>>;
}

const translations = Object.fromEntries(
  TRANSLATED_FIELDS.map((field) => [`translate.${field}`, translationOf(field).optional()]),
) as Record<`translate.${TranslatedField}`, z.ZodOptional<z.ZodString>>;

export const importQuery = settings
  .extend({
    ...parameters('map', identifier),
    ...parameters('set', text.min(1, 'Must not be empty.')),
    ...translations,
  })
  .superRefine((query, context) => {
    const refuse = (name: string, message: string) => context.addIssue({ code: 'custom', path: [name], message });
    const fields: readonly Field[] = FIELDS_OF[query.kind];
    for (const field of FIELDS) {
      const [first, second] = ([`map.${field}`, `set.${field}`] as const).filter((name) => query[name] !== undefined);
      if (first && !fields.includes(field)) refuse(first, `Is not a field of ${query.kind}.`);
      else if (second) refuse(second, `Give ${first} or ${second}, not both.`);
    }
    for (const field of TRANSLATED_FIELDS) {
      if (query[`translate.${field}`] && !fields.includes(field))
        refuse(`translate.${field}`, `Is not a field of ${query.kind}.`);
    }
    if (query['set.debit']) refuse('set.debit', 'Is only for a column.');
    for (const name of ['preset', 'negative'] as const) {
      if (query[name] && query.kind !== 'events') refuse(name, 'Is only for events.');
    }
    if (query['set.id']) refuse('set.id', 'Each row needs an id of its own.');
  });

export function toImportOptions(query: z.output<typeof importQuery>): ImportOptions {
  const entries = Object.entries(query);
  const under = (prefix: string) =>
    Object.fromEntries(
      entries.flatMap(([name, value]) => (name.startsWith(prefix) ? [[name.slice(prefix.length), value]] : [])),
    );
  const plain = Object.fromEntries(entries.filter(([name]) => !name.includes('.')));
  return { ...plain, kind: query.kind, map: under('map.'), set: under('set.'), translate: under('translate.') };
}
