import fc from 'fast-check';
import { expect, test } from 'vitest';
import { asShown, DECIMAL_QUESTION, expandExponent, splitNumber } from '../../../../domain/events/tables/numbers.ts';

test.each([
  ['1,234.50', '1234.50', undefined],
  ['1.234,50', undefined, '1234.50'],
  ['1 234,50', undefined, '1234.50'],
  ['1\u202F234,50', undefined, '1234.50'],
  ['1’234.50', '1234.50', undefined],
  ['12,34,567.5', '1234567.5', undefined],
  ['1,234', '1234', '1.234'],
  ['0,234', undefined, '0.234'],
  ['1234.567', '1234.567', undefined],
  ['.5', '0.5', undefined],
  ['80', '80', '80'],
  ['１９．９９', '19.99', undefined],
  ['1.5E-3', '0.0015', undefined],
  ['1.23457E+11', undefined, undefined],
  ['1,23,4.00', undefined, undefined],
  ['eighty', undefined, undefined],
])('%s is %s with a decimal point and %s with a comma', (text, withPoint, withComma) => {
  expect([DECIMAL_QUESTION.read(text, '.'), DECIMAL_QUESTION.read(text, ',')]).toEqual([withPoint, withComma]);
});

test.each([
  ['€80', { digits: '80', isNegative: false, units: ['€'] }],
  ['-31,60 PLN', { digits: '31,60', isNegative: true, units: ['PLN'] }],
  ['($12.00)', { digits: '12.00', isNegative: true, units: ['$'] }],
  ['12.00-', { digits: '12.00', isNegative: true, units: [] }],
  ['−5', { digits: '5', isNegative: true, units: [] }],
  ['Fr.12', { digits: '12', isNegative: false, units: ['Fr.'] }],
  ['--5', undefined],
  ['5 (EUR)', undefined],
])('%s is taken apart', (text, parts) => {
  expect(splitNumber(text)).toEqual(parts);
});

test.each([
  ['19.989999999999998', '19.99'],
  ['0.30000000000000004', '0.3'],
  ['-1234.5000000000002', '-1234.5'],
  ['12345678901234567890', '12345678901234567890'],
])('a stored %s shows as %s', (stored, shown) => {
  expect(asShown(stored)).toBe(shown);
});

test('any amount of cents comes back from the 17 digits that a spreadsheet stores', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 1e14 }), (cents) => {
      const shown = asShown(expandExponent((cents / 100).toPrecision(17)));
      const [whole, fraction = ''] = shown.split('.');
      expect(BigInt(whole + fraction.padEnd(2, '0'))).toBe(BigInt(cents));
    }),
  );
});

test('any amount is read back from the way each country writes it', () => {
  const marks = { 'en-US': '.', 'en-IN': '.', 'de-CH': '.', 'de-DE': ',', 'fr-FR': ',', 'pl-PL': ',', 'pt-BR': ',' };
  const formats = Object.entries(marks).map(([locale, mark]) => ({
    mark,
    format: new Intl.NumberFormat(locale, { style: 'currency', currency: 'EUR' }),
  }));
  fc.assert(
    fc.property(fc.bigInt(100n, 10n ** 16n), fc.constantFrom(...formats), (cents, { format, mark }) => {
      const plain = String(cents).replace(/\d\d$/, '.$&');
      expect(DECIMAL_QUESTION.read(format.format(plain), mark)).toBe(plain);
    }),
  );
});
