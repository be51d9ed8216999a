import fc from 'fast-check';
import { expect, test } from 'vitest';
import { eventInput, readEvent } from '../../../domain/events/event.ts';
import { addToFamilies, findOriginal, remainingAmountOf } from '../../../domain/events/family.ts';
import { inFollowingOrder } from '../../../domain/events/following-order.ts';
import { EVENT_KINDS, isOutgoing, mayFollow, reversalTypeOf } from '../../../domain/events/kinds.ts';
import { joinOriginal } from '../../../domain/events/link.ts';
import { LevyError, orRefusal } from '../../../domain/kernel/errors.ts';

const TENANT = { id: 't', mode: 'live', assets: {} };
const NOW = '2026-03-20T00:00:00.000Z';
const PAYMENT = { id: 'p', type: 'payment', accountId: 'shop', amount: '100.00', currency: 'EUR' };

const read = (fields) => readEvent(eventInput.parse(fields), TENANT, NOW);
const follow = (id, type, originalEventId, amount, more) => ({ id, type, originalEventId, amount, ...more });

/** A provider's row, which names its original by references. */
function reported(fields, references, namedAs) {
  const input = eventInput.parse({ accountId: 'shop', currency: 'EUR', ...fields });
  return { ...readEvent(input, TENANT, NOW), references, link: namedAs && { input, namedAs } };
}

/** Takes the events in turn, and gives what became of the last. */
function live(...sent) {
  const families = { byName: new Map(), taken: new Map() };
  const outcomes = sent.map((each) => {
    const event = each.tenantId ? each : read(each);
    const joined = event.link ? orRefusal(() => joinOriginal(event, families, TENANT).event) : event;
    if (!(joined instanceof LevyError)) addToFamilies(families, joined);
    return joined;
  });
  const last = outcomes.at(-1);
  return {
    last,
    refusal: last.problem && `${last.problem.code} ${last.problem.errors?.[0].pointer}`,
    left: (id) => remainingAmountOf(findOriginal(families, id), families.taken, {}),
  };
}

test('each kind follows one other, and only a refund follows a type of the tenant', () => {
  const types = [...EVENT_KINDS.map(({ type }) => type), 'ATM'];
  expect(types.flatMap((type) => types.filter((of) => mayFollow(type, of)).map((of) => `${type} of ${of}`))).toEqual([
    'payment_reversal of payment',
    'refund of payment',
    'refund of ATM',
    'refund_reversal of refund',
    'chargeback of payment',
    'chargeback_reversal of chargeback',
  ]);
  expect(types.filter(isOutgoing)).toEqual(['payment_reversal', 'refund', 'chargeback']);
  expect(['Payment', 'refund_reversal', 'ATM'].map(reversalTypeOf)).toEqual(['payment_reversal', undefined, undefined]);
});

test('a reversed refund frees its amount, and a chargeback takes none', () => {
  const { left } = live(
    PAYMENT,
    follow('r', 'refund', 'p', '60.00'),
    follow('rr', 'refund_reversal', 'r', '25.00'),
    follow('c', 'chargeback', 'p'),
    follow('cr', 'chargeback_reversal', 'c', '30.00'),
    follow('declined', 'refund', 'p', '500.00', { outcome: 'declined' }),
  );
  expect(['p', 'r', 'c'].map(left)).toEqual(['65.00', '35.00', '70.00']);
});

test('a linked event takes what it does not say, and keeps what it does', () => {
  const original = {
    ...PAYMENT,
    currency: 'JPY',
    amount: '900',
    cardBrand: 'visa',
    quantity: 3,
    properties: { a: 1, b: 2 },
  };
  const own = { amountMinor: 250, cardBrand: 'amex', properties: { b: 3 }, fees: [{ name: 'f', amountMinor: 5 }] };
  const { last } = live(
    { ...original, fees: [{ name: 'g', amount: '1' }] },
    follow('r', 'refund', 'p', undefined, own),
  );
  expect(last).toMatchObject({ accountId: 'shop', currency: 'JPY', amount: '250', cardBrand: 'amex', quantity: '3' });
  expect([last.properties, last.details]).toEqual([{ a: 1, b: 3 }, { overrides: [{ name: 'f', amount: '5' }] }]);
});

test('a reversal takes all that is left, once', () => {
  const life = [PAYMENT, follow('r', 'refund', 'p', '30.00'), follow('x', 'payment_reversal', 'p')];
  expect(live(...life).last.amount).toBe('70.00');
  expect(live(...life, follow('y', 'payment_reversal', 'p')).refusal).toBe('refund_exceeds_amount /amount');
});

test.each([
  ['an unknown original', follow('x', 'refund', 'nowhere', '1.00'), 'original_not_found /originalEventId'],
  ['itself', follow('x', 'refund', 'x', '1.00'), 'original_not_found /originalEventId'],
  ['the wrong type', follow('x', 'chargeback_reversal', 'p', '1.00'), 'validation_failed /originalEventId'],
  ['a payment', follow('x', 'payment', 'p', '1.00'), 'validation_failed /originalEventId'],
  ['another currency', follow('x', 'refund', 'p', '1.00', { currency: 'USD' }), 'validation_failed /currency'],
  ['another account', follow('x', 'refund', 'p', '1.00', { accountId: 'other' }), 'validation_failed /accountId'],
  ['a refund without an amount', follow('x', 'refund', 'p'), 'validation_failed /amount'],
  ['part of a cent', follow('x', 'refund', 'p', '0.001'), 'validation_failed /amount'],
  ['a cent too much', follow('x', 'payment_reversal', 'p', '100.01'), 'refund_exceeds_amount /amount'],
])('%s is refused', (_, sent, refusal) => {
  expect(live(PAYMENT, sent).refusal).toBe(refusal);
});

test.each([
  ['the capture with just that much left', '40.00', {}, 'second'],
  ['the one with most', '10.00', {}, 'first'],
  ['a refusal, if it is more than either', '60.01', {}, 'refund_exceeds_amount /amount'],
  ['none, if they are in another currency', '1.00', { currency: 'USD' }, null],
])("a provider's refund of two captures gets %s", (_, amount, more, expected) => {
  const { last, refusal } = live(
    reported({ id: 'first', type: 'payment', amount: '60.00' }, ['psp']),
    reported({ id: 'second', type: 'payment', amount: '40.00' }, ['psp']),
    reported({ id: 'r', type: 'refund', amount, ...more }, ['psp'], ['psp']),
  );
  expect(refusal ?? last.originalEventId).toBe(expected);
});

test('events that fit their payment in some order are taken whole, in whichever order they are given', () => {
  const life = [
    follow('r', 'refund', 'p', '100.00'),
    follow('rr', 'refund_reversal', 'r', '60.00'),
    follow('s', 'refund', 'p', '60.00'),
    follow('ss', 'refund_reversal', 's', '20.00'),
    follow('t', 'refund', 'p', '15.00'),
    follow('rest', 'payment_reversal', 'p'),
  ].map((fields) => ({ event: read(fields) }));
  fc.assert(
    fc.property(fc.shuffledSubarray(life, { minLength: life.length }), (items) => {
      const { last, left } = live(PAYMENT, ...inFollowingOrder(items).map(({ event }) => event));
      expect([last.amount, ...['p', 'r', 's', 't'].map(left)]).toEqual(['5.00', '0.00', '40.00', '40.00', '15.00']);
    }),
  );
});
