import { expect, test } from 'vitest';
import { findConversion, toRateTable } from '../../../domain/prices/rates/conversion.ts';

/** Each pair is "BASE/QUOTE", of 14 March unless a day of the month follows. */
function routeAmong(...pairs) {
  const rates = pairs.map((pair) => {
    const [base, quote, day = '14'] = pair.split(/[/ ]/);
    return { date: `2026-03-${day}`, base, quote, rate: '2' };
  });
  return findConversion(toRateTable(rates), 'CZK', 'PLN', '2026-03-15').rates.map(
    ({ base, quote }) => `${base}/${quote}`,
  );
}

const ACROSS = ['CHF/CZK', 'CHF/PLN', 'AUD/CZK', 'PLN/AUD'];

test.each([
  ['the direct rate', [...ACROSS, 'PLN/CZK', 'CZK/PLN'], ['CZK/PLN']],
  ['else the inverse', ['EUR/CZK', 'EUR/PLN', 'PLN/CZK'], ['PLN/CZK']],
  ['else across the euro', [...ACROSS, 'USD/CZK', 'USD/PLN', 'EUR/CZK', 'EUR/PLN'], ['EUR/CZK', 'EUR/PLN']],
  ['else across the dollar', [...ACROSS, 'USD/CZK', 'USD/PLN', 'EUR/CZK'], ['USD/CZK', 'USD/PLN']],
  ['else across the first by alphabet', ACROSS, ['AUD/CZK', 'PLN/AUD']],
  ['the latest day that has any route', ['CZK/PLN 13', 'EUR/CZK', 'EUR/PLN'], ['EUR/CZK', 'EUR/PLN']],
  ['an earlier day when the latest has none', ['CZK/PLN 08', 'EUR/CZK'], ['CZK/PLN']],
])('conversion takes %s', (_name, pairs, route) => {
  expect(routeAmong(...pairs)).toEqual(route);
});

test.each([[['CZK/PLN 15']], [['CZK/PLN 07']], [['EUR/CZK 14', 'EUR/PLN 13']]])('%j give no rate', (pairs) => {
  expect(() => routeAmong(...pairs)).toThrow(/no rate from CZK to PLN/);
});
