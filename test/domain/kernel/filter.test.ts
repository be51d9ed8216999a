import fc from 'fast-check';
import { expect, test } from 'vitest';
import { filterSchema, matches, toTests } from '../../../domain/kernel/filter.ts';
import { parse } from '../../../domain/kernel/parse.ts';
import { problemOf } from './support.ts';

const EVENT = {
  type: 'ATM',
  accountId: '1.10',
  amount: '100.00',
  currency: 'EUR',
  cardBrand: null,
  properties: { type: 'cash', region: 'EEA', mcc: '0742', score: 9, abroad: true, cardBrand: 'visa' },
};

const passes = (filter, event = EVENT) => matches(toTests(parse(filterSchema, filter)), event);

test.each([
  [{}, true],
  [{ type: 'ATM', region: ['EEA', 'INTER'] }, true],
  [{ type: 'ATM', region: 'INTER' }, false],
  [{ type: 'atm' }, true],
  [{ cardBrand: { not: 'VISA' } }, false],
  [{ region: 'eea' }, false],
  [{ 'properties.type': 'CASH' }, false],
  [{ type: 'cash' }, false],
  [{ 'properties.type': 'cash' }, true],
  [{ cardBrand: 'visa' }, true],
  [{ currency: 'eur' }, true],
  [{ amount: 100 }, true],
  [{ amount: { gt: '100' } }, false],
  [{ amount: { gte: '100', lt: '100.01' } }, true],
  [{ amount: { lte: '99.999' } }, false],
  [{ score: { lt: '10' } }, true],
  [{ score: '9.0' }, true],
  [{ accountId: '1.1' }, false],
  [{ mcc: 742 }, false],
  [{ mcc: { gte: 700, lte: 799 } }, true],
  [{ abroad: 'true' }, true],
  [{ region: { gt: 0 } }, false],
  [{ region: { not: ['EEA', 'UK'] } }, false],
  [{ absent: { not: 'x' } }, true],
  [{ absent: { lt: 1 } }, false],
  [{ constructor: { not: 'x' } }, true],
])('%j matches: %s', (filter, expected) => {
  expect(passes(filter)).toBe(expected);
});

test.each([
  '{"a": []}',
  '{"a": {}}',
  '{"a": null}',
  '{"a": {"gt": "ten"}}',
  '{"a": {"eq": 1}}',
  '{"occurredAt": "2026"}',
  '{"properties": "x"}',
  '{"__proto__": "x"}',
])('%s is refused', (text) => {
  expect(problemOf(() => parse(filterSchema, JSON.parse(text))).code).toBe('validation_failed');
});

test('filters that mean the same give the same tests', () => {
  expect(toTests({ amount: ['1.50', 2], currency: 'eur' })).toEqual(
    toTests({ currency: ['EUR'], amount: ['2.0', 1.5] }),
  );
});

test('`not` matches just what the plain condition does not', () => {
  const value = fc.constantFrom('a', 'A', '1', '1.0', '01', 1, true, 'true', '');
  fc.assert(
    fc.property(fc.array(value, { minLength: 1, maxLength: 3 }), fc.option(value), (listed, actual) => {
      const event = { properties: actual === null ? {} : { a: actual } };
      expect(passes({ a: { not: listed } }, event)).toBe(!passes({ a: listed }, event));
    }),
  );
});

test('an event of the first format matches words only as they are spelled', () => {
  expect([{ type: 'atm' }, { type: 'ATM' }].map((filter) => passes(filter, { ...EVENT, format: 1 }))).toEqual([
    false,
    true,
  ]);
});
