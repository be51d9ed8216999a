import * as iso4217 from 'dinero.js/bigint/currencies';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { applyBounds } from '../../../domain/kernel/bounds.ts';
import { currencyOf } from '../../../domain/kernel/currency.ts';
import { decimal } from '../../../domain/kernel/decimal.ts';
import { formatMoney, money, negate, percentOf, sum } from '../../../domain/kernel/money.ts';
import { ROUNDINGS, round } from '../../../domain/kernel/rounding.ts';
import { decimalText, EUR, euros } from './support.ts';

test.each([
  ['JPY', '5'],
  ['EUR', '5.00'],
  ['MGA', '5.00'],
  ['MRU', '5.00'],
  ['BGN', '5.00'],
  ['CNH', '5.00'],
  ['KWD', '5.000'],
  ['USDC', '5.000000'],
  ['BTC', '5.00000000'],
  ['ETH', '5.000000000000000000'],
  ['PTS', '5.0'],
])('five %s are written %s', (code, written) => {
  expect(formatMoney(money('5', currencyOf(code, { PTS: 1 })))).toBe(written);
});

test('every decimal currency that dinero.js knows is known, at the same scale', () => {
  const decimals = Object.values(iso4217).filter(({ base }) => base === 10n);
  expect(decimals.length).toBeGreaterThan(150);
  expect(decimals.map(({ code }) => currencyOf(code, {}))).toEqual(decimals);
});

test('amounts of different scales add up as numbers', () => {
  expect(formatMoney(sum(['100', '5', '0.029'].map(euros), EUR))).toBe('105.029');
  expect(formatMoney(sum([], EUR))).toBe('0.00');
});

test('amounts in different currencies are never added', () => {
  expect(() => sum([euros('1'), money('1', currencyOf('USD', {}))], EUR)).toThrow(/same currency/);
});

test.each([
  ['389.50', '30', '116.85'],
  ['10.01', '2.9', '0.29029'],
  ['0.01', '0.001', '0.0000001'],
])('%s at %s percent is exactly %s', (amount, percent, exact) => {
  expect(formatMoney(percentOf(euros(amount), decimal(percent)))).toBe(exact);
});

test.each([
  ['0.99', '1.00', 'min'],
  ['1', '1.00', undefined],
  ['5', '5.00', undefined],
  ['5.001', '5.00', 'max'],
])('%s between 1 and 5 is %s', (amount, bounded, bound) => {
  const result = applyBounds(euros(amount), { min: euros('1'), max: euros('5') });
  expect([formatMoney(result.exact), result.bound]).toEqual([bounded, bound]);
});

describe('rounding', () => {
  test.each([
    ['0.025', '0.03', '0.02'],
    ['0.035', '0.04', '0.04'],
    ['-0.025', '-0.03', '-0.02'],
    ['0.005', '0.01', '0.00'],
    ['-0.005', '-0.01', '0.00'],
    ['0.0249999', '0.02', '0.02'],
    ['0.0250001', '0.03', '0.03'],
    ['1.005', '1.01', '1.00'],
    ['9.995', '10.00', '10.00'],
    ['7', '7.00', '7.00'],
  ])('takes %s to %s, or to even %s', (exact, halfUp, halfEven) => {
    expect(ROUNDINGS.map((rounding) => formatMoney(round(euros(exact), rounding)))).toEqual([halfUp, halfEven]);
  });

  test.each(ROUNDINGS)('%s gives a reversal the mirror of its fee', (rounding) => {
    fc.assert(
      fc.property(decimalText(100_000, 3).map(euros), (fee) => {
        expect(formatMoney(round(negate(fee), rounding))).toBe(formatMoney(negate(round(fee, rounding))));
      }),
    );
  });

  test.each(ROUNDINGS)('%s moves an amount by half a cent at most', (rounding) => {
    fc.assert(
      fc.property(decimalText(10_000_000, 5).map(euros), (exact) => {
        const rounded = round(exact, rounding);
        expect(formatMoney(rounded)).toMatch(/^\d+\.\d\d$/);
        expect(Math.abs(Number(formatMoney(sum([rounded, negate(exact)], EUR))))).toBeLessThanOrEqual(0.005);
      }),
    );
  });
});
