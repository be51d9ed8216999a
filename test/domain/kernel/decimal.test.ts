import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareDecimals, decimal, formatDecimal, minus, plus, startedBlocks } from '../../../domain/kernel/decimal.ts';
import { anyDecimal } from './support.ts';

test.each([
  ['1.500', 0, '1.5'],
  ['100', 0, '100'],
  ['007.10', 0, '7.1'],
  ['-0.00', 0, '0'],
  ['-0.05', 0, '-0.05'],
  ['3', 2, '3.00'],
  ['0.029', 2, '0.029'],
])('%s with at least %i places is written %s', (text, places, written) => {
  expect(formatDecimal(decimal(text), places)).toBe(written);
});

test.each(['', '1.', '.5', '1e3', '+1', ' 1', '1\n', '1,5', '0x10', '١'])('%j is not a decimal', (text) => {
  expect(() => decimal(text)).toThrow(RangeError);
});

test('sums are exact where floats are not', () => {
  expect(formatDecimal(plus(decimal('0.1'), decimal('0.2')))).toBe('0.3');
  expect(formatDecimal(plus(decimal('9007199254740992'), decimal('1.01')))).toBe('9007199254740993.01');
});

test.each([
  ['0', '100', '0'],
  ['0.001', '100', '1'],
  ['100', '100', '1'],
  ['101', '100', '2'],
  ['1', '0.3', '4'],
])('%s in blocks of %s starts %s', (quantity, size, blocks) => {
  expect(formatDecimal(startedBlocks(decimal(quantity), decimal(size)))).toBe(blocks);
});

test('a number survives being written and read', () => {
  fc.assert(
    fc.property(anyDecimal, fc.nat(20), (value, places) => {
      expect(compareDecimals(decimal(formatDecimal(value, places)), value)).toBe(0);
    }),
  );
});

test('subtracting undoes adding, and the order of two numbers is the sign of their difference', () => {
  fc.assert(
    fc.property(anyDecimal, anyDecimal, (left, right) => {
      expect(formatDecimal(minus(plus(left, right), right))).toBe(formatDecimal(left));
      expect(compareDecimals(left, right)).toBe(Math.sign(Number(minus(left, right).amount)));
    }),
  );
});
