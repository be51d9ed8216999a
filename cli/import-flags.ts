import { type Command, InvalidArgumentError, Option } from 'commander';
import { FIELDS, IMPORT_KINDS, type ImportOptions, importQuery } from '../domain/events/imports/options.ts';
import { PRESET_NAMES } from '../domain/events/imports/presets.ts';
import { DATE_ORDERS } from '../domain/events/tables/days.ts';
import { simplify } from '../domain/events/tables/header.ts';
import { DECIMAL_MARKS } from '../domain/events/tables/numbers.ts';
import { orRefusal } from '../domain/kernel/errors.ts';
import { parse } from '../domain/kernel/parse.ts';

export interface ImportFlags extends Omit<ImportOptions, 'kind' | 'name' | 'idPrefix'> {
  readonly kind?: ImportOptions['kind'] | 'rates';
  readonly rejected?: string;
  readonly json?: boolean;
  readonly tenant?: string;
}

function addPair(text: string, pairs: Readonly<Record<string, string>> = {}): Record<string, string> {
  const [, name = '', value] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
  if (value === undefined) throw new InvalidArgumentError('Write a field, "=" and a value, as in amount=Gross.');
  const field = FIELDS.find((each) => simplify(each) === simplify(name));
  if (!field) throw new InvalidArgumentError(`The fields are ${FIELDS.join(', ')}.`);
  return { ...pairs, [field]: value };
}

/** A field may be translated in several flags. */
function addTranslation(text: string, earlier: Readonly<Record<string, string>> = {}): Record<string, string> {
  const added = Object.entries(addPair(text)).map(([field, pairs]) => [
    field,
    earlier[field] ? `${earlier[field]},${pairs}` : pairs,
  ]);
  return { ...earlier, ...Object.fromEntries(added) };
}

export function toQuery({
  map = {},
  set = {},
  translate = {},
  dryRun,
  ...flags
}: ImportFlags): Record<string, string | undefined> {
  const { kind, preset, dateOrder, decimal, timeZone, encoding, sheet, negative } = flags;
  const under = (prefix: string, pairs: object) =>
    Object.fromEntries(Object.entries(pairs).map(([field, value]) => [`${prefix}.${field}`, value]));
  const settings = { kind, preset, dateOrder, decimal, timeZone, encoding, sheet, negative };
  return {
    ...settings,
    dryRun: dryRun ? 'true' : undefined,
    ...under('map', map),
    ...under('set', set),
    ...under('translate', translate),
  };
}

/** By the API's own rules, and before a large file is sent. */
function checkFlags(command: Command): void {
  const flags = command.opts<ImportFlags>();
  if (flags.kind === 'rates') {
    if (Object.values(toQuery({ ...flags, kind: undefined })).some(Boolean) || flags.rejected)
      command.error('error: --kind rates takes no other option than --tenant and --json');
    return;
  }
  const checked = orRefusal(() => parse(importQuery, toQuery(flags)));
  if (checked instanceof Error) command.error(`error: ${checked.message}`);
}

export function addImportFlags(command: Command): Command {
  const choice = (flags: string, description: string, choices: readonly string[]) =>
    new Option(flags, description).choices(choices);
  return command
    .addOption(
      choice('--kind <kind>', 'what the file holds; events unless it is an ECB or NBP file', [
        ...IMPORT_KINDS,
        'rates',
      ]),
    )
    .option('--dry-run', 'show how the file is read, and record nothing')
    .addOption(choice('--preset <provider>', "read a provider's transaction report", PRESET_NAMES))
    .option('--map <field=column>', 'take a field from a column with another name; repeatable', addPair)
    .option('--set <field=value>', 'give every row the same value; repeatable', addPair)
    .option('--translate <field=from:to>', "read the file's value as another, or as skip; repeatable", addTranslation)
    .addOption(choice('--date-order <order>', 'how to read 02/03/2026', DATE_ORDERS))
    .addOption(choice('--decimal <mark>', 'the decimal mark', DECIMAL_MARKS))
    .option('--time-zone <zone>', "for times that name no zone (default: the tenant's)")
    .option('--encoding <name>', 'for a code page that cannot be told from the bytes')
    .option('--sheet <name>', 'for a workbook with more than one table')
    .option('--negative <type>', 'record rows with a negative amount as events of this type')
    .option('--rejected <file>', 'save the rejected rows as CSV, to correct and import again')
    .hook('preAction', checkFlags);
}
