import fc from 'fast-check';
import { expect, test } from 'vitest';
import { filterSchema, matches, toTests } from '../../../domain/kernel/filter.ts';
import { parse } from '../../../domain/kernel/parse.ts';
import { joinFilters } from '../../../store/billing/runs/filter-join.ts';
import { sql } from '../../../store/kernel/database/sql.ts';
import { newTenant } from '../../support/client.ts';
import { useDatabase } from '../support.ts';

const database = await useDatabase();

// Few values, so that filters and events often meet; odd ones, so that the two readings could part.
const NUMBERS = ['0', '-0', '0.0', '1', '1.0', '1.50', '01', '-1.5', '100', '9007199254740993', 0, 1, 1.5, -1.5, 100];
const TEXTS = ['a', 'A', 'eur', 'EUR', 'true', '1e2', '1.', ' 1', '1\n', '١', 'NaN', 'NULL', '{a,"b"}', "'\\?$1", 'é'];
const OWN = ['type', 'accountId', 'amount', 'quantity', 'currency'];
const PROPERTIES = [...OWN, 'x', '0', '$gt', "it's ?"];

const value = fc.constantFrom(...NUMBERS, ...TEXTS, '', true, false);
const values = fc.oneof(value, fc.array(value, { minLength: 1, maxLength: 6 }));
const bound = fc.constantFrom(...NUMBERS);
const comparison = fc.oneof(
  fc.record({ not: values }),
  fc.dictionary(fc.constantFrom('gt', 'gte', 'lt', 'lte'), bound, { minKeys: 1, maxKeys: 2 }),
  fc.record({ gte: bound, not: values }),
);
const field = fc.constantFrom(...PROPERTIES, 'properties.type', 'properties.amount');

/** Several filters on the same fields, as a price list has, so that some share a join. */
const family = fc
  .uniqueArray(fc.tuple(field, fc.constantFrom(values, values, comparison)), {
    maxLength: 3,
    selector: ([name]) => name,
  })
  .chain((shape) => fc.array(fc.record(Object.fromEntries(shape)), { minLength: 1, maxLength: 4 }));

const id = fc.constantFrom(...NUMBERS, ...TEXTS).map(String);
const anyEvent = fc
  .tuple(
    fc.record(
      {
        type: id,
        accountId: id,
        quantity: fc.constantFrom(0, 1, '1.50', 100),
        properties: fc.dictionary(fc.constantFrom(...PROPERTIES), value),
      },
      { requiredKeys: ['type', 'properties'] },
    ),
    fc.option(fc.record({ amount: fc.constantFrom('0', '1', '1.5', '100'), currency: fc.constantFrom('EUR', 'KWD') }), {
      freq: 2,
    }),
  )
  .map(([fields, money]) => ({ ...fields, ...money }));

test('the SQL join pairs filters with just the events that the matcher accepts, each once', async () => {
  const t = await newTenant();
  const samples = fc.sample(anyEvent, 150);
  await t.events(samples.length, (index) => samples[index]);
  const events = await t.list('/v1/events');
  const session = database.session(t.id);
  let pairs = 0;

  await fc.assert(
    fc.asyncProperty(fc.array(family, { minLength: 1, maxLength: 2 }), async (families) => {
      const filters = families.flat().map((filter, position) => ({
        tests: toTests(parse(filterSchema, filter)),
        row: { position },
      }));
      const found = [];
      for (const join of joinFilters(filters, 'position integer')) {
        const rows = await session.query(sql`select p.position, e.id from events e ${join} where ${session.owns('e')}`);
        found.push(...rows.map((row) => `${row.position} ${row.id}`));
      }
      const expected = filters.flatMap(({ tests, row }) =>
        events.filter((event) => matches(tests, event)).map((event) => `${row.position} ${event.id}`),
      );
      expect(found.sort()).toEqual(expected.sort());
      pairs += expected.length;
    }),
  );
  expect(pairs).toBeGreaterThan(10_000);
});

test('filters that differ only in their values share one pass over the events', () => {
  const filters = Array.from({ length: 2000 }, (_, position) => ({
    tests: toTests({ type: 'usage', accountId: `client-${position}` }),
    row: { position },
  }));
  expect(joinFilters(filters, 'position integer')).toHaveLength(1);
});
