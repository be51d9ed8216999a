import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decimal, formatDecimal, plus, ZERO } from '../../../domain/kernel/decimal.ts';
import { formatMoney, sum } from '../../../domain/kernel/money.ts';
import { parse } from '../../../domain/kernel/parse.ts';
import { priceTiers, readTiers, tiersInput } from '../../../domain/kernel/tiers.ts';
import { decimalText, EUR, problemOf } from './support.ts';

function price(tiers, model, quantity) {
  const amounts = priceTiers(tiers, model, decimal(String(quantity)), EUR).map((slice) => slice.amount);
  return formatMoney(sum(amounts, EUR));
}

const PLAIN = [{ maxQuantity: '10', unitPrice: '3' }, { maxQuantity: '20', unitPrice: '2' }, { unitPrice: '1' }];
const FLAT = PLAIN.map((tier, index) => ({ ...tier, flatFee: ['100', '200', '400'][index] }));

test.each([
  ['0', '0.00', '0.00', '100.00', '100.00'],
  ['1', '3.00', '3.00', '103.00', '103.00'],
  ['10', '30.00', '30.00', '130.00', '130.00'],
  ['10.5', '31.00', '21.00', '331.00', '221.00'],
  ['11', '32.00', '22.00', '332.00', '222.00'],
  ['20', '50.00', '40.00', '350.00', '240.00'],
  ['21', '51.00', '21.00', '751.00', '421.00'],
])('%s units cost %s tiered and %s by volume, or %s and %s with flat fees', (quantity, ...amounts) => {
  expect([PLAIN, FLAT].flatMap((tiers) => ['tiered', 'volume'].map((model) => price(tiers, model, quantity)))).toEqual(
    amounts,
  );
});

test.each([
  [0, '0.00', '0.00'],
  [100, '5.00', '5.00'],
  [101, '10.00', '10.00'],
  [150, '10.00', '10.00'],
  [151, '12.00', '8.00'],
  [201, '14.00', '10.00'],
])('%i units in blocks cost %s tiered and %s by volume', (quantity, tiered, volume) => {
  const tiers = [
    { maxQuantity: '150', unitPrice: '5', blockSize: '100' },
    { unitPrice: '2', blockSize: '50' },
  ];
  expect([price(tiers, 'tiered', quantity), price(tiers, 'volume', quantity)]).toEqual([tiered, volume]);
});

const anyTiers = fc
  .tuple(fc.uniqueArray(fc.integer({ min: 1, max: 40 }), { maxLength: 5 }), fc.infiniteStream(fc.nat(500)))
  .map(([bounds, cents]) =>
    [...bounds.sort((a, b) => a - b), undefined].map((max) => ({
      maxQuantity: max?.toString(),
      unitPrice: (cents.next().value / 100).toFixed(2),
    })),
  );

test('the walk agrees with pricing unit by unit', () => {
  fc.assert(
    fc.property(anyTiers, fc.nat(50), (tiers, quantity) => {
      const centsOf = (unit) => Math.round(100 * tiers.find((tier) => unit <= (tier.maxQuantity ?? unit)).unitPrice);
      const each = Array.from({ length: quantity }, (_, index) => centsOf(index + 1));
      expect(price(tiers, 'tiered', quantity)).toBe((each.reduce((a, b) => a + b, 0) / 100).toFixed(2));
      expect(price(tiers, 'volume', quantity)).toBe(((quantity * centsOf(quantity)) / 100).toFixed(2));
    }),
  );
});

test('the slices hold the whole quantity, once', () => {
  fc.assert(
    fc.property(anyTiers, fc.constantFrom('tiered', 'volume'), decimalText(5000, 2), (tiers, model, quantity) => {
      const parts = priceTiers(tiers, model, decimal(quantity), EUR).map((slice) => slice.quantity);
      expect(formatDecimal(parts.reduce(plus, ZERO))).toBe(quantity);
    }),
  );
});

test.each([
  ['a closed last tier', [{ maxQuantity: 5 }], '/tiers/0/maxQuantity'],
  ['an open tier before the last', [{}, {}], '/tiers/0/maxQuantity'],
  ['an empty first tier', [{ maxQuantity: 0 }, {}], '/tiers/0/maxQuantity'],
  ['bounds that do not rise', [{ maxQuantity: 5 }, { maxQuantity: 5 }, {}], '/tiers/1/maxQuantity'],
  ['a late start', [{ minQuantity: 2 }], '/tiers/0/minQuantity'],
  ['an overlap', [{ maxQuantity: 5 }, { minQuantity: 5 }], '/tiers/1/minQuantity'],
  ['a gap', [{ maxQuantity: 5 }, { minQuantity: 7 }], '/tiers/1/minQuantity'],
  ['no price', [{ unitPrice: undefined }], '/tiers/0/unitPrice'],
])('tiers with %s are refused', (_name, tiers, pointer) => {
  const priced = tiers.map((tier) => ({ unitPrice: '1', ...tier }));
  expect(problemOf(() => readTiers(parse(tiersInput, priced), 'tiered', EUR)).errors[0].pointer).toBe(pointer);
});
