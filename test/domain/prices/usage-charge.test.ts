import fc from 'fast-check';
import { expect, test } from 'vitest';
import { priceLine } from '../../../domain/billing/runs/lines.ts';
import { addToTally, EMPTY_TALLY } from '../../../domain/billing/runs/tally.ts';
import { decimal } from '../../../domain/kernel/decimal.ts';
import { formatMoney, sum } from '../../../domain/kernel/money.ts';
import { priceUsage } from '../../../domain/prices/billing-packages/usage-charge.ts';
import { tallySteps, usageSteps } from '../../../domain/prices/billing-packages/usage-steps.ts';
import { decimalText, EUR, euros } from '../kernel/support.ts';

const TENANT = { assets: {}, rounding: 'half_up' };
const terms = (fields) => ({
  type: 'volume',
  assetCode: 'EUR',
  measure: 'count',
  pricingModel: 'fixed',
  tiers: [{ unitPrice: '1.00' }],
  ...fields,
});
const off = (minQuantity, discountPercentage) => ({ minQuantity, discountPercentage });

test.each([
  ['a quota that covers everything', { freeQuota: '10' }, 10, '0.00'],
  ['one unit past the quota', { freeQuota: '10' }, 11, '1.00'],
  ['one unit short of a discount', { discountTiers: [off('100', '10')] }, 99, '99.00'],
  ['a discount just reached', { discountTiers: [off('100', '10')] }, 100, '90.00'],
  [
    'a discount reached before the quota is taken',
    { freeQuota: '60', discountTiers: [off('100', '10')] },
    100,
    '36.00',
  ],
  [
    'the highest discount reached',
    { discountTiers: [off('50', '20'), off('10', '5'), off('999', '90')] },
    100,
    '80.00',
  ],
  ['a minimum after the discount', { discountTiers: [off('0', '50')], minimumCharge: '8' }, 10, '8.00'],
  ['a cap after the discount', { discountTiers: [off('0', '50')], maximumCharge: '8' }, 20, '8.00'],
  [
    'a discount on a flat fee',
    { tiers: [{ unitPrice: '1', flatFee: '10' }], discountTiers: [off('0', '50')] },
    2,
    '6.00',
  ],
  ['one rounding, at the end', { tiers: [{ unitPrice: '0.005' }], discountTiers: [off('0', '10')] }, 1, '0.00'],
])('%s', (_name, fields, quantity, amount) => {
  expect(formatMoney(priceUsage(terms(fields), decimal(String(quantity)), EUR, 'half_up').amount)).toBe(amount);
});

test('the steps show each part of the arithmetic', () => {
  const plan = terms({
    pricingModel: 'tiered',
    tiers: [
      { maxQuantity: '10', unitPrice: '0.125', flatFee: '2.00' },
      { unitPrice: '0.50', blockSize: '4' },
    ],
    freeQuota: '5',
    discountTiers: [off('20', '10')],
  });
  expect(usageSteps(plan, { quantity: '20', billedBefore: '1.00' }, TENANT).map(Object.values)).toEqual([
    ['20 events − 5 free = 15 billable', null],
    ['Tier 1: 10 × 0.125 + flat fee 2.00', '3.25'],
    ['Tier 2: 2 (5 in started blocks of 4) × 0.50', '1.00'],
    ['Discount: 10% of 4.25', '-0.425'],
    ['Rounded half away from zero', '3.83'],
    ['Billed before', '-1.00'],
    ['Total', '2.83'],
  ]);
});

const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined });
const anyTerms = fc
  .record({
    pricingModel: fc.constantFrom('tiered', 'volume'),
    tiers: fc.tuple(
      fc.record({ maxQuantity: fc.constant('20'), unitPrice: decimalText(3000, 3), flatFee: maybe(decimalText(9, 0)) }),
      fc.record({ unitPrice: decimalText(3000, 3), blockSize: maybe(fc.constant('7')) }),
    ),
    freeQuota: maybe(decimalText(30, 0)),
    discountTiers: fc.array(fc.tuple(decimalText(60, 0), decimalText(1000, 1)).map((pair) => off(...pair))),
    minimumCharge: maybe(decimalText(1000, 2)),
    maximumCharge: maybe(fc.constant('40')),
  })
  .map(terms);

const linesOf = (plan, quantities) =>
  quantities.map((quantity) => priceLine({ quantity, events: 1, billedBefore: '1.00' }, { terms: plan }, TENANT));

test('a charge stays between its minimum and its cap', () => {
  fc.assert(
    fc.property(anyTerms, decimalText(1000, 1), (plan, quantity) => {
      const amount = Number(linesOf(plan, [quantity])[0].line.amount);
      expect(amount).toBeGreaterThanOrEqual(Number(plan.minimumCharge ?? 0));
      expect(amount).toBeLessThanOrEqual(Number(plan.maximumCharge ?? Infinity));
    }),
  );
});

test('a tally does not depend on where pages are cut, and its steps add up to what the lines owe', () => {
  fc.assert(
    fc.property(anyTerms, fc.array(decimalText(1000, 1), { minLength: 2 }), fc.nat(10), (plan, quantities, cut) => {
      const lines = linesOf(plan, quantities);
      const tally = addToTally(addToTally(EMPTY_TALLY, lines.slice(0, cut)), lines.slice(cut));
      expect(tally).toEqual(addToTally(EMPTY_TALLY, lines));

      const total = (amounts) => formatMoney(sum(amounts.map(euros), EUR));
      const steps = tallySteps(plan, tally, TENANT).flatMap((step) => step.amount ?? []);
      const owed = total(lines.map(({ line }) => line.due));
      expect([total(steps.slice(0, -1)), steps.at(-1)]).toEqual([owed, owed]);
    }),
  );
});
