import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { checkMargin, eventToCheck } from '../../../domain/analysis/margin.ts';
import { marginWarnings } from '../../../domain/analysis/margin-warnings.ts';
import { planEvent } from '../../../domain/events/plan.ts';
import { emptyBook, updateBook } from '../../../domain/events/price-book.ts';
import { readRule, ruleInput } from '../../../domain/prices/schedules/rule.ts';

const AT = '2026-03-15T00:00:00.000Z';
const TRIED = 400;
const TARGETS = { tenant: null, merchant: 'shop', terminal: 'pos', platform: null, partner: 'shop' };

const euros = (cents) => (cents / 100).toFixed(2);
const cents = (text) => Math.round(Number(text) * 100);
const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined });

const price = fc
  .record({ fixed: fc.nat(20), basisPoints: fc.nat(3000), min: optional(fc.nat(40)), above: optional(fc.nat(40)) })
  .map(({ fixed, basisPoints, min, above }) => ({
    basisPoints,
    fixedMinor: fixed,
    minMinor: min,
    maxMinor: above === undefined ? undefined : (min ?? 0) + above,
  }));
// Thousandths, so that a bound may fall between two amounts.
const bound = fc.nat(TRIED * 10).map((thousandths) => (thousandths / 1000).toFixed(3));
const amounts = fc.array(fc.nat(TRIED).map(euros), { minLength: 1, maxLength: 3 });
const condition = fc.oneof(
  amounts,
  fc.record({ not: amounts }),
  fc.record({ gt: bound, lte: bound }, { requiredKeys: ['gt'] }),
  fc.record({ lt: bound, gte: bound }, { requiredKeys: ['lt'] }),
);
const filter = optional(fc.record({ amount: condition }));
const direction = fc.constantFrom('charge', 'charge', 'charge', 'cashback');
const rules = fc.array(fc.record({ name: fc.constantFrom('a', 'b'), price, filter, direction }), {
  minLength: 1,
  maxLength: 3,
});
const prices = fc.record(
  {
    tenant: fc.record({ rules }),
    terminal: fc.record({ rules }),
    merchant: fc.record({ rules, filter }),
    platform: fc.record({ rules, filter }),
    partner: fc.record({ rules, filter }),
  },
  { requiredKeys: ['tenant', 'terminal'] },
);

function bookOf(levels) {
  const book = emptyBook({ id: 't', timeZone: 'UTC', rounding: 'half_up', assets: {} });
  const entries = Object.entries(levels);
  const toRule = (input) => readRule(ruleInput.parse({ ...input, currency: 'EUR' }), {});
  updateBook(book, {
    ...book,
    channels: [],
    feePackages: [],
    schedules: entries.map(([level, { rules }]) => ({ id: level, rules: rules.map(toRule) })),
    assignments: entries.map(([level, { filter }]) => ({
      id: level,
      scheduleId: level,
      level,
      targetId: TARGETS[level],
      layer: 'base',
      filter,
      effectiveFrom: AT,
      effectiveTo: null,
    })),
  });
  return book;
}

/** In whole ten-thousandths of a cent, with arithmetic of its own. */
function marginAt(amount, event, book) {
  let margin = 0;
  for (const { rule, component } of planEvent({ ...event, amount: euros(amount) }, book).fees) {
    const { fixed, basisPoints, min = '0', max = '1000000' } = rule.price;
    const fee = Math.min(Math.max(cents(fixed) * 1e4 + amount * basisPoints, cents(min) * 1e4), cents(max) * 1e4);
    margin += (component === 'merchant') === (rule.direction === 'charge') ? fee : -fee;
  }
  return margin;
}

test('the loss ranges are those that trying every amount finds', () => {
  fc.assert(
    fc.property(prices, (levels) => {
      const book = bookOf(levels);
      const event = eventToCheck(
        { accountId: 'shop', terminalId: 'pos', currency: 'EUR', paymentMethod: 'card' },
        book,
        AT,
      );
      const { lossRanges } = checkMargin(event, { book, rates: new Map(), allowances: new Map() });
      const edges = lossRanges.flatMap(({ from, to }) => (to === null ? [from] : [from, to])).map(cents);
      const saidToLose = (amount) => edges.filter((edge) => edge <= amount).length % 2 === 1;
      const pastTheFilters = [...edges.flatMap((edge) => [Math.max(edge - 1, 0), edge]), 1000, 10_000];
      const tried = [...Array(TRIED + 2).keys(), ...pastTheFilters];
      expect(tried.filter(saidToLose)).toEqual(tried.filter((amount) => marginAt(amount, event, book) < 0));
      expect(new Set(edges).size).toBe(edges.length);
    }),
    { numRuns: 100 },
  );
});

function warningsAmongManyBrands(filter) {
  const names = (prefix) => Array.from({ length: 100 }, (_, index) => `${prefix}${index}`);
  const named = { paymentMethod: names('method-'), cardBrand: names('brand-') };
  const book = bookOf({
    merchant: { rules: [{ price: { fixed: '1' } }], filter },
    terminal: { rules: [{ price: { fixed: '2' } }, { price: { fixed: '3' }, filter: named }] },
  });
  const lookUps = vi.spyOn(book.byTarget.merchant, 'get');
  const context = { book, rates: new Map(), allowances: new Map() };
  const paths = [{ accountId: 'shop', terminalId: 'pos' }];
  return { warnings: marginWarnings(book.assignments.get('merchant'), paths, AT, context), lookUps };
}

test('warnings look at 600 kinds of payment at most, also when the assignment prices none of them', () => {
  const { warnings, lookUps } = warningsAmongManyBrands({ region: 'EEA' });
  expect(warnings).toEqual([]);
  expect(lookUps).toHaveBeenCalledTimes(1 + 600);
});

test('warnings reach an assignment for the last of many brands', () => {
  const { warnings } = warningsAmongManyBrands({ cardBrand: 'brand-99', paymentMethod: 'method-99' });
  expect(warnings).toMatchObject([{ cardBrand: 'brand-99', lossRanges: [{ from: '0.00', to: null }] }]);
});
