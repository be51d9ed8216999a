import fc from 'fast-check';
import { feeLeftOf, leftOf } from './lives-model.ts';

export const ACCOUNTS = ['shop', 'other-shop', 'third-shop'];
export const CURRENCIES = ['EUR', 'JPY'];
/** Days are those of March 2026, and few, so that events often fall exactly on a settlement's `through`. */
const day = fc.integer({ min: 1, max: 12 });
/** The day of an event that names no time. */
export const TODAY = 99;

const weighted = (weights) =>
  fc.constantFrom(...Object.entries(weights).flatMap(([value, weight]) => Array(weight).fill(value)));
const oneIn = (count) => fc.nat(count - 1).map((value) => value === count - 1);
const accountId = weighted({ shop: 3, 'other-shop': 2, 'third-shop': 1 });
const currency = weighted({ EUR: 2, JPY: 1 });

/** What a client means to send. Its original and its amount are chosen later, from what the books then hold. */
const intent = fc.record({
  type: weighted({
    payment: 4,
    ATM: 1,
    refund: 7,
    chargeback: 2,
    payment_reversal: 2,
    refund_reversal: 4,
    chargeback_reversal: 2,
  }),
  size: weighted({ part: 8, all: 3, over: 3, unnamed: 2, zero: 1 }),
  returns: weighted({ none: 2, part: 5, all: 2, over: 1 }),
  percent: fc.bigInt(1n, 99n),
  minor: fc.bigInt(500n, 200_000n),
  isDeclined: oneIn(12),
  isToday: oneIn(8),
  pick: fc.nat(999),
  place: fc.nat(999),
  day,
  accountId,
  currency,
});

const step = (kind, fields) => fc.record({ kind: fc.constant(kind), ...fields });
const many = { intents: fc.array(intent, { minLength: 3, maxLength: 12 }), repeated: fc.nat(999) };
const write = fc.oneof(
  { weight: 4, arbitrary: step('event', { intent }) },
  { weight: 8, arbitrary: step('undo', { intent }) },
  { weight: 2, arbitrary: step('batch', many) },
  { weight: 1, arbitrary: step('file', many) },
  { weight: 5, arbitrary: step('void', { among: weighted({ any: 3, returning: 1, freeing: 1 }), pick: fc.nat(999) }) },
  { weight: 2, arbitrary: step('repeat', { pick: fc.nat(999) }) },
);
const request = fc.record({
  accountId: fc.option(accountId, { nil: undefined, freq: 3 }),
  currency,
  through: fc.option(day, { nil: undefined, freq: 3 }),
});
const settle = step('settle', {
  requests: fc.array(request, { minLength: 1, maxLength: 3 }),
  meanwhile: fc.option(write, { nil: undefined, freq: 2 }),
  isRepeated: oneIn(5),
});

export const steps = (length) =>
  fc.noBias(
    fc.array(fc.oneof({ weight: 11, arbitrary: write }, { weight: 1, arbitrary: settle }), {
      minLength: length,
      maxLength: length,
    }),
  );

const ORIGINALS = {
  refund: ['payment', 'ATM'],
  chargeback: ['payment'],
  payment_reversal: ['payment'],
  refund_reversal: ['refund'],
  chargeback_reversal: ['chargeback'],
};

/** Half of the picks go to the latest three, so that some lives grow long. */
export function pickFrom(items, pick) {
  const among = pick % 2 === 0 ? items.slice(-3) : items;
  return among[(pick >> 1) % among.length];
}

/** Voids that put a fee back, or that use a freed amount up again, would be rare if left to chance. */
const VOIDABLE = {
  any: () => true,
  returning: ({ returns, isVoided }) => Object.keys(returns).length > 0 && !isVoided,
  freeing: ({ type, isVoided }) => type === 'refund_reversal' && !isVoided,
};
export const pickToVoid = (books, { among, pick }) =>
  pickFrom([...books.events.values()].filter(VOIDABLE[among]), pick);

const portionOf = (left, size, percent) => ({ all: left, over: left + 1n })[size] ?? (left * percent + 99n) / 100n;

function amountOf({ type, size, percent, isDeclined }, left) {
  if (size === 'zero' && type === 'refund') return 0n;
  if (size === 'unnamed' && type.endsWith('_reversal') && !isDeclined) return undefined;
  return portionOf(left, size, percent) || 1n;
}

function returnsOf(books, { returns, percent, place }, original) {
  const name = pickFrom(Object.keys(original.fees), place);
  const fee = name && returns !== 'none' && portionOf(feeLeftOf(books, original, name), returns, percent);
  return fee ? { [name]: fee } : {};
}

/** The event to send by this way in. An intent that finds nothing to follow becomes a payment. */
export function draft(books, way, id, wanted) {
  const { type, pick, minor } = wanted;
  const isDeclined = wanted.isDeclined && way !== 'undo';
  const own = { id, type, isDeclined, day: wanted.isToday && way !== 'file' ? TODAY : wanted.day, returns: {} };
  const fit = [...books.events.values()].filter((each) => ORIGINALS[type]?.includes(each.type) && !each.isDeclined);
  const original = pickFrom(pick % 7 === 0 ? fit : fit.filter(({ isVoided }) => !isVoided), pick);
  if (!original) {
    const { accountId, currency } = wanted;
    return { ...own, type: type === 'ATM' ? type : 'payment', minor, accountId, currency };
  }
  return {
    ...own,
    originalId: original.id,
    currency: original.currency,
    minor: amountOf({ ...wanted, isDeclined }, type === 'chargeback' ? original.minor : leftOf(books, original)),
    returns: way === 'undo' && type !== 'chargeback' ? returnsOf(books, wanted, original) : {},
  };
}
