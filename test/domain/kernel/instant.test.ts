import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readInstant } from '../../../domain/kernel/instant.ts';

test.each([
  ['2026-03-15T12:00:00Z', '2026-03-15T12:00:00.000Z'],
  ['2026-03-15t12:00:00.5z', '2026-03-15T12:00:00.500Z'],
  ['2026-03-01 00:30:00+05:45', '2026-02-28T18:45:00.000Z'],
  ['2026-03-31T23:59:59.9999999Z', '2026-03-31T23:59:59.999Z'],
  ['2024-02-29T23:00:00-01:00', '2024-03-01T00:00:00.000Z'],
])('%s is %s', (text, instant) => {
  expect(readInstant(text)).toBe(instant);
});

test.each([
  ...['2026-03-15', '2026-03-15T12:00:00', '2026-03-15T12:00Z', '2026-03-15T24:00:00Z', '2026-03-15T12:00:00+24:00'],
  ...['2100-02-29T00:00:00Z', '2026-04-31T00:00:00Z', '2026-13-01T00:00:00Z', '1899-12-31T00:00:00Z'],
  ...['2026-02-29T00:00:00.000Z', '2026-00-10T00:00:00.000Z', '2026-03-00T00:00:00.000Z', '2026-03-15T24:00:00.000Z'],
  ...['2026-03-15T12:00:60.000Z', '2026-03-15T12:00:00.000Z\n'],
])('%s is refused', (text) => {
  expect(readInstant(text)).toBeUndefined();
});

test.each(['1900-01-01T00:00:00+01:00', '9998-12-31T23:30:00-01:00'])(
  '%s is refused, since it could not be read back from a cursor or a stored package',
  (text) => {
    expect(readInstant(text)).toBeUndefined();
  },
);

test('an instant is the same in any offset, and instants sort as text', () => {
  const anyTime = fc.integer({ min: Date.UTC(1901, 0), max: Date.UTC(9997, 0) });
  fc.assert(
    fc.property(anyTime, anyTime, fc.integer({ min: -1439, max: 1439 }), (time, other, minutes) => {
      const offset = (minutes < 0 ? '-' : '+') + new Date(Math.abs(minutes) * 60_000).toISOString().slice(11, 16);
      const read = readInstant(new Date(time + minutes * 60_000).toISOString().replace('Z', offset));
      expect(Date.parse(read)).toBe(time);
      expect(read < readInstant(new Date(other).toISOString())).toBe(time < other);
    }),
  );
});
