import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  differenceFrom,
  openAccount,
  spansOf,
  viewAccount,
  withEdit,
} from '../../../domain/parties/accounts/history.ts';

const day = (number) => new Date(Date.UTC(2026, 0, number)).toISOString();
const INPUT = { id: 'a', kind: 'customer', status: 'active', segmentId: 'retail' };

/** Opened on the 5th, and then changed by each `[day, change]` in turn. */
const account = (...changes) => ({
  ...openAccount(INPUT, 'tenant', day(5)),
  changes: changes.map(([number, change]) => ({ effectiveFrom: day(number), change })),
});
const story = (given) =>
  spansOf(given).map((span) => `${span.effectiveFrom.slice(8, 10)} ${span.status} ${span.segmentId}`);

test('a backdated change does not undo a later change of something else', () => {
  expect(story(account([20, { status: 'closed' }], [10, { segmentId: 'vip' }]))).toEqual([
    '05 active retail',
    '10 active vip',
    '20 closed vip',
  ]);
});

test('a change on the date of another corrects it', () => {
  expect(story(account([10, { status: 'closed' }], [10, { status: 'suspended' }]))).toEqual([
    '05 active retail',
    '10 suspended retail',
  ]);
});

test('an account shows how it stands now, or how it will open', () => {
  const closing = account([10, { status: 'closed' }]);
  expect([1, 9, 10].map((number) => viewAccount(closing, day(number)).status)).toEqual(['active', 'active', 'closed']);
});

test.each([
  ['nothing', {}, 9, undefined],
  ['a name alone', { name: 'Shop' }, 9, { name: 'Shop' }],
  ['an earlier opening', { effectiveFrom: day(1) }, 9, { status: 'active', effectiveFrom: day(1) }],
])('a price list can change %s', (_name, fields, now, edit) => {
  expect(differenceFrom(account(), { ...INPUT, ...fields }, day(now))).toEqual(edit && expect.objectContaining(edit));
});

test.each([
  ['now', 9, 9],
  ['the opening if that is yet to come', 2, 5],
])('a price list changes a status from %s', (_name, now, from) => {
  const { status, effectiveFrom } = differenceFrom(account(), { ...INPUT, status: 'closed' }, day(now));
  expect(withEdit(account(), { status, effectiveFrom }, day(now)).changes.at(-1)).toEqual({
    effectiveFrom: day(from),
    change: { status: 'closed' },
  });
});

test('spans follow each other without a gap, and each day has the status last set for it', () => {
  const change = fc.tuple(
    fc.integer({ min: 5, max: 12 }),
    fc.constantFrom({ status: 'active' }, { status: 'closed' }, { status: 'suspended' }, { segmentId: 'vip' }),
  );
  fc.assert(
    fc.property(fc.array(change), fc.integer({ min: 5, max: 13 }), (changes, today) => {
      const { history, status } = viewAccount(account(...changes), day(today));
      expect(history.map((span) => span.effectiveTo)).toEqual([...history.slice(1).map((s) => s.effectiveFrom), null]);
      const past = changes.filter(([number, { status }]) => number <= today && status).sort(([a], [b]) => a - b);
      expect(status).toBe(past.at(-1)?.[1].status ?? 'active');
    }),
  );
});
