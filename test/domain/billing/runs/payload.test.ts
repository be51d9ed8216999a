import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toSend } from '../../../../domain/billing/runs/payload.ts';
import { formatMoney, sum } from '../../../../domain/kernel/money.ts';
import { EUR, euros } from '../../kernel/support.ts';

const send = (dues) =>
  toSend(
    Object.entries(dues).map(([accountId, due]) => ({ accountId, due })),
    'bank',
    EUR,
  );
const legs = (side) => side.map((leg) => `${leg.accountAlias} ${leg.amount.value}`);

test.each([
  ['many debits to one credit', { a: '1', b: '2.5', c: '0' }, '3.50', ['a 1.00', 'b 2.50'], ['bank 3.50']],
  ['the other way for a refund', { a: '-1', b: '-2' }, '3.00', ['bank 3.00'], ['a 1.00', 'b 2.00']],
  ['both ways when accounts differ', { a: '5', b: '-2' }, '5.00', ['a 5.00'], ['b 2.00', 'bank 3.00']],
  ['past the credit account when they cancel', { a: '2', b: '-2' }, '2.00', ['a 2.00'], ['b 2.00']],
])('a payload runs %s', (_name, dues, value, from, to) => {
  const payload = send(dues);
  expect([payload.value, legs(payload.source.from), legs(payload.distribute.to)]).toEqual([value, from, to]);
});

test('there is no payload when no money moves', () => {
  expect([send({}), send({ a: '0.00' })]).toEqual([null, null]);
});

test('every leg is positive, and both sides sum to the value', () => {
  const due = fc.integer({ min: -500, max: 500 }).filter(Boolean);
  fc.assert(
    fc.property(fc.array(due, { minLength: 1 }), (cents) => {
      const payload = send(cents.map((each) => (each / 100).toFixed(2)));
      for (const side of [payload.source.from, payload.distribute.to]) {
        const values = side.map((leg) => leg.amount.value);
        expect(Math.min(...values)).toBeGreaterThan(0);
        expect(formatMoney(sum(values.map(euros), EUR))).toBe(payload.value);
      }
    }),
  );
});
