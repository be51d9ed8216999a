import fc from 'fast-check';
import { Temporal } from 'temporal-polyfill';
import { expect, test } from 'vitest';
import { compareDecimals, decimal, formatDecimal } from '../../../domain/kernel/decimal.ts';
import { LevyError, orRefusal } from '../../../domain/kernel/errors.ts';
import { amountText, quantity } from '../../../domain/kernel/fields.ts';
import { filterSchema, matches, toTests } from '../../../domain/kernel/filter.ts';
import { instant } from '../../../domain/kernel/instant.ts';
import { parse } from '../../../domain/kernel/parse.ts';
import { lastInstantOf, parsePeriod, periodAt } from '../../../domain/kernel/period.ts';

const character = fc.constantFrom(...'0123456789'.repeat(3), ...'-+.,:eEWTZ \n\0٣', '\ud800', '', '', '');

/** Good text with up to three characters changed, added or dropped: faults lie close to what is valid. */
function near(...samples) {
  const slip = fc.tuple(fc.nat(40), fc.nat(1), character);
  return fc.tuple(fc.constantFrom(...samples), fc.array(slip, { maxLength: 3 })).map(([sample, slips]) =>
    slips.reduce((text, [at, dropped, put]) => {
      const place = at % (text.length + 1);
      return text.slice(0, place) + put + text.slice(place + dropped);
    }, sample),
  );
}

/** The parser refuses with a message, or gives a value that `check` accepts; and it does each often. */
function fuzz(inputs, read, check) {
  const numRuns = 1000;
  let accepted = 0;
  fc.assert(
    fc.property(inputs, (input) => {
      const value = orRefusal(() => read(input));
      if (value instanceof LevyError) return;
      accepted += 1;
      check(value, input);
    }),
    { numRuns },
  );
  expect(accepted).toBeGreaterThan(numRuns / 20);
  expect(accepted).toBeLessThan(numRuns - numRuns / 20);
}

test.each([
  ['an amount', amountText],
  ['a quantity', quantity],
])('%s is refused, or keeps its value', (_name, schema) => {
  const inputs = fc.oneof(near('0', '3.20', '007.500', `${'9'.repeat(24)}.${'9'.repeat(18)}`), fc.jsonValue());
  fuzz(
    inputs,
    (input) => parse(schema, input),
    (text, input) => {
      const shortest = formatDecimal(decimal(text));
      expect(Number(shortest)).toBe(Number(input));
      expect(compareDecimals(decimal(shortest), decimal(String(input)))).toBe(0);
    },
  );
});

test('a time is refused, or is the one that Temporal reads, and can be read back', () => {
  fuzz(
    near('2024-02-29T23:59:59Z', '1900-01-01T00:30:00.123456+00:30', '9998-12-31 23:00:00-00:59'),
    (input) => parse(instant, input),
    (at, input) => {
      expect(Date.parse(at)).toBe(Temporal.Instant.from(input).epochMilliseconds);
      expect(parse(instant, at)).toBe(at);
    },
  );
});

test('a period is refused, or holds its own first and last instants', () => {
  const zone = fc.constantFrom('UTC', 'America/Sao_Paulo', 'Pacific/Kiritimati', 'Australia/Lord_Howe');
  fuzz(
    fc.tuple(near('2026', '2026-03', '2020-W53', '2018-11-04', '1900-W01', '9998-12-31', '9998-W52'), zone),
    ([name, timeZone]) => parsePeriod(name, timeZone),
    (period, [, timeZone]) => {
      for (const at of [period.start, lastInstantOf(period)])
        expect(periodAt(period.interval, at, timeZone)).toEqual(period);
    },
  );
});

test('a filter is refused, or judges any event, and does so alike once it has been stored', () => {
  const name = fc.constantFrom('amount', 'currency', 'a', 'properties.a', 'constructor', '__proto__', '', 'occurredAt');
  const value = fc.oneof(near('1.50', '-0', 'eur'), fc.double(), fc.integer(), fc.boolean());
  const values = fc.oneof(value, fc.array(value, { maxLength: 2 }));
  const comparison = fc.dictionary(fc.constantFrom('gt', 'gte', 'lt', 'lte', 'not', 'eq'), values, { maxKeys: 2 });
  const filter = fc.dictionary(name, fc.oneof(values, comparison, fc.jsonValue()), { minKeys: 1, maxKeys: 2 });
  fuzz(
    fc.tuple(filter, fc.dictionary(name, value)),
    ([input]) => parse(filterSchema, input),
    (read, [, properties]) => {
      const event = { amount: '1.5', currency: 'EUR', properties };
      const stored = parse(filterSchema, JSON.parse(JSON.stringify(read)));
      expect(matches(toTests(stored), event)).toBe(matches(toTests(read), event));
    },
  );
});
