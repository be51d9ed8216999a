import fc from 'fast-check';

const ODD = [
  ...[null, true, 0, -1, 1.5, 1e21, 2 ** 31, 2 ** 53, [], [[]], {}, { $gt: '' }, JSON.parse('{"__proto__": 1}')],
  ...[
    '',
    ' ',
    '\0',
    '\ud800',
    '-1',
    '1e3',
    'NaN',
    '__proto__',
    'constructor',
    "'\\?%",
    '😀'.repeat(127),
    '9'.repeat(400),
  ],
];
const DECIMALS = ['0', '1', '2', '5', '10', '100', '100', '0.01', '0.005', `0.${'0'.repeat(17)}1`, '9'.repeat(24)];
const TIMES = [
  ...['2026-01-01T00:00:00Z', '2026-03-15T12:00:00Z', '2026-03-31T23:59:59.999-03:00', '2090-01-01T00:00:00Z'],
  ...['1900-01-01T00:00:00Z', '9998-12-31T23:59:59.999Z'],
];
const WORDS_BY_NAME = [
  [/currency|^asset|^base$|^quote$|^code$/i, ['BRL', 'BRL', 'BRL', 'eur', 'JPY', 'ETH']],
  [
    /^period$/,
    ['2026-03', '2026-03', '2026-03', '2026-W13', '2026-03-15', '2026', '1900-01', '1900-W01', '9998-12', '9998'],
  ],
  [/^date$/, ['2026-03-14', '1900-01-01', '9998-12-31']],
  [/^timeZone$/, ['UTC', 'Pacific/Kiritimati', 'America/Sao_Paulo']],
  [/^(transaction|event)?type$/i, ['payment', 'payment', 'refund', 'transfer', 'chargeback']],
  [/^paymentMethod$/, ['credit', 'debit']],
  [/^feeType$/, ['processing_ecomm', 'visa_brand_ecomm', 'platform']],
  [/^name$/, ['processing_fee', 'a', 'b']],
  [/^limit$/, ['1', '1000']],
];
/** The list whose objects a field names. */
const LISTS_BY_NAME = [
  [/scheduleId$/i, 'fee-schedules'],
  [/^templateId$/, 'recurrent-templates'],
  [/^replaces$/, 'recurrent-assignments'],
  [/^collectorId$/, 'collectors'],
  [/^packageId$/, 'fee-packages'],
  [/^eventId$/, 'events'],
  [/^cursor$/, 'cursors'],
  [/Id$|alias/i, 'accounts'],
];

/**
 * Makes values for the OpenAPI document's schemas. Most are valid and name objects that exist, so that requests get
 * past validation and into the rules. `known` holds the ids seen so far, by list. Every address is `thirdPartyUrl`.
 */
export function createGenerator({ components }, known, thirdPartyUrl, seed) {
  const [stream] = fc.sample(fc.noBias(fc.infiniteStream(fc.nat())), { seed, numRuns: 1 });
  const below = (count) => stream.next().value % count;
  const chance = (percent) => below(100) < percent;
  const pick = (values) => values[below(values.length)];
  const idIn = (list) => pick(known[list] ?? ['unknown']);
  const resolve = (schema) => (schema?.$ref ? components.schemas[schema.$ref.split('/').at(-1)] : (schema ?? {}));

  function textFor(schema, name) {
    if (name === 'url') return thirdPartyUrl;
    if (schema.format === 'date-time') return pick(TIMES);
    const byName = (table) => table.find(([pattern]) => pattern.test(name))?.[1];
    if (byName(WORDS_BY_NAME)) return pick(byName(WORDS_BY_NAME));
    if (byName(LISTS_BY_NAME)) return idIn(byName(LISTS_BY_NAME));
    return schema.pattern?.includes('\\d') ? pick(DECIMALS) : `x${below(1000)}`;
  }

  function objectFor({ properties = {}, required = [], additionalProperties }) {
    const optional = Object.keys(properties).filter((name) => !required.includes(name));
    // `x` is often required in effect, since only `xMinor` can stand in for it.
    const percentFor = (name) =>
      `${name}Minor` in properties && required.length < 3 ? 50 : 130 / (optional.length + 3);
    const names = [...required, ...optional.filter((name) => chance(percentFor(name)))];
    const fields = names.map((name) => [name, valueFor(properties[name], name)]);
    if (additionalProperties && chance(70)) fields.push([pick(['amount', 'a']), valueFor(additionalProperties)]);
    return Object.fromEntries(fields);
  }

  function valueFor(given, name = '') {
    const schema = resolve(given);
    const choices = schema.anyOf ?? schema.oneOf ?? schema.allOf;
    if (chance(2)) return pick(ODD);
    if (choices) return valueFor(pick(choices), name);
    if (schema.enum) return pick(schema.enum);
    const makers = {
      object: () => objectFor(schema),
      array: () => Array.from({ length: pick([1, 1, 1, 1, 2, 0]) }, () => valueFor(schema.items, name)),
      boolean: () => chance(50),
      integer: () => pick([0, 1, 1, 2, 100, schema.maximum ?? 2 ** 31]),
      number: () => pick([0, 1, 2.5]),
    };
    return makers[[schema.type].flat()[0]]?.() ?? textFor(schema, name);
  }

  /** A value that Levy took, with one part of it made anew. */
  function vary(value, given, name = '') {
    const schema = resolve(given);
    if (typeof value !== 'object' || value === null || chance(5))
      return chance(25) ? pick(ODD) : valueFor(schema, name);
    const choices = (schema.anyOf ?? schema.oneOf)?.map(resolve);
    if (choices) {
      const sameType = choices.find((choice) => choice.properties?.type?.enum?.includes(value.type));
      return vary(value, sameType ?? pick(choices), name);
    }
    if (Array.isArray(value)) {
      const at = below(value.length || 1);
      return value.map((item, index) => (index === at ? vary(item, schema.items, name) : item));
    }
    const key = pick(Object.keys(chance(60) ? value : (schema.properties ?? value))) ?? 'a';
    return { ...value, [key]: vary(value[key], schema.properties?.[key] ?? schema.additionalProperties, key) };
  }

  return { chance, pick, idIn, valueFor, vary, odd: () => pick(ODD) };
}
