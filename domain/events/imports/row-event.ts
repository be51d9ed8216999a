import type { Assets } from '../../kernel/currency.ts';
import { invalidField, quote } from '../../kernel/errors.ts';
import type { Scalar } from '../../kernel/fields.ts';
import type { Formerly } from '../event.ts';
import { isOutgoing } from '../kinds.ts';
import { setting } from '../tables/refusals.ts';
import { type Cell, type Row, textOf } from '../tables/table.ts';
import { readNumber } from './amounts.ts';
import { createOverridesReader } from './overrides.ts';
import type { Meaning } from './presets.ts';
import type { FieldCells, Fields } from './row-fields.ts';
import { createMoneyReader } from './row-money.ts';
import type { Survey } from './survey.ts';

type RecordMeaning = Exclude<Meaning, { skip: string }>;

const BOOLEAN = /^(?:true|false)$/i;

function readQuantity(cell: Cell, mark: NonNullable<Survey['decimal']>): string {
  const { size, isNegative, units } = readNumber(cell, mark, 'quantity');
  if (isNegative || units.length > 0)
    throw invalidField(['quantity'], `${quote(textOf(cell))} must be a number without a sign or a unit.`);
  return size;
}

function createPropertiesReader(survey: Survey) {
  const { columns, layout, decimal: mark = '.' } = survey;
  const properties = columns.flatMap(({ property }, index) =>
    property === undefined ? [] : { name: property, index, isLocalNumber: survey.localNumbers.includes(index) },
  );
  // A spreadsheet saves true as TRUE, which a filter on true would not match. JSON says itself what is text.
  const readsBooleans = layout.format !== 'jsonl';

  return ({ cells }: Row): Record<string, Scalar> => {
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
  };
}

/** Adds to a row's `fields` what only an event has. */
export function createEventReader(survey: Survey, located: FieldCells, assets: Assets) {
  const { options, layout, decimal: mark = '.' } = survey;
  const readMoney = createMoneyReader(survey, located, assets);
  const propertiesOf = createPropertiesReader(survey);
  const overridesOf = options.onlyMapped ? undefined : createOverridesReader(layout.headers, mark);

  return (row: Row, fields: Fields, meaning: RecordMeaning | undefined, former: Formerly) => {
    const isTranslated = former.type !== undefined;
    if (options.preset && !meaning && !isTranslated && options.set?.type === undefined)
      throw invalidField(
        ['type'],
        `The ${options.preset} preset does not know rows of the kind ${quote(fields.type ?? '')}. Give them a type, or ${setting('translate.type', `${fields.type}:skip`)}.`,
      );
    if (meaning && !isTranslated) fields.type = meaning.type;
    if (meaning?.outcome) fields.outcome = meaning.outcome;
    if (fields.id !== undefined) fields.id = (options.idPrefix ?? '') + (meaning?.id ?? fields.id);
    const quantity = located.cellOf(row, 'quantity');
    if (quantity !== '') fields.quantity = readQuantity(quantity, mark);
    const isNegative = readMoney(row, fields, meaning?.amountIn);
    // Untranslated, a negative row of the type "Dispute" took the type for negative rows.
    const wasRetyped = isTranslated && isNegative && !isOutgoing(former.type ?? '');
    const formerly = wasRetyped && options.negative ? { ...former, type: options.negative } : former;
    const input = Object.assign(fields, { properties: propertiesOf(row) });
    return { input: overridesOf ? { ...input, ...overridesOf(row, input.properties) } : input, formerly };
  };
}
