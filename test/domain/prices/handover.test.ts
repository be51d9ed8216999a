import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createCalendar } from '../../../domain/kernel/calendar.ts';
import { layOutParts } from '../../../domain/prices/pricings/handover.ts';
import { pricingTimeline } from '../../../domain/prices/pricings/pricing.ts';

const calendar = createCalendar('UTC');
const dayOf = (days) => new Date(Date.UTC(2026, 0, 1 + days)).toISOString();
const DAYS = Array.from({ length: 160 }, (_, days) => dayOf(days));

const histories = fc.uniqueArray(
  fc.record({
    start: fc.nat(120),
    length: fc.option(fc.integer({ min: 1, max: 60 })),
    interval: fc.constantFrom('daily', 'weekly', 'monthly'),
  }),
  { selector: ({ start }) => start, minLength: 1, maxLength: 5 },
);

function layOut(history, type) {
  const pricings = history.map(({ start, length, interval }) => ({
    validFrom: dayOf(start),
    ownEnd: length && dayOf(start + length),
    canceledAt: null,
    items: [{ type, name: 'Item', interval }],
    sourceIds: [`from day ${start}`],
  }));
  return layOutParts(pricingTimeline(pricings), { calendar, billedUntil: new Map() });
}

/** A package bills each period that its validity touches, from `countsFrom` on. */
function billsUsage({ effectiveFrom, effectiveTo, countsFrom = '', item }, day) {
  const { start, end } = calendar(item.interval, day);
  return effectiveFrom !== effectiveTo && effectiveFrom < end && (effectiveTo ?? end) > start && day >= countsFrom;
}

function chargesFor({ effectiveFrom, effectiveTo, coveredUntil }, day) {
  return effectiveFrom !== effectiveTo && effectiveFrom <= day && (coveredUntil === null || day < coveredUntil);
}

test.each([
  ['usage is billed', 'aggregated', billsUsage],
  ['recurring fee is charged', 'recurring', chargesFor],
])("however pricings follow each other, no day's %s twice", (_, type, covers) => {
  fc.assert(
    fc.property(histories, (history) => {
      const parts = layOut(history, type);
      expect(DAYS.filter((day) => parts.filter((part) => covers(part, day)).length > 1)).toEqual([]);
    }),
  );
});

test("where pricings leave no gap, every day's usage is billed", () => {
  fc.assert(
    fc.property(histories, (history) => {
      const parts = layOut(
        history.map((each) => ({ ...each, length: null })),
        'aggregated',
      );
      const days = DAYS.slice(Math.min(...history.map(({ start }) => start)));
      expect(days.filter((day) => !parts.some((part) => billsUsage(part, day)))).toEqual([]);
    }),
  );
});

const calls = (interval, more = {}) => ({
  type: 'aggregated',
  name: 'Calls',
  interval,
  filter: { type: 'a' },
  ...more,
});
const on = (day) => `2026-${day}T00:00:00.000Z`;

/** For each part, the first and last day on which it bills usage. */
function billedDays(pricings, billedUntil = []) {
  const stored = pricings.map(([day, ...items]) => ({
    validFrom: on(day),
    ownEnd: null,
    canceledAt: null,
    items,
    sourceIds: [day],
  }));
  return layOutParts(pricingTimeline(stored), { calendar, billedUntil: new Map(billedUntil) }).map((part) => {
    const days = DAYS.filter((day) => billsUsage(part, day)).map((day) => day.slice(5, 10));
    return `${days[0]} to ${days.at(-1)}`;
  });
}

test.each([
  ['daily', 'monthly', ['01-01 to 03-14', '03-15 to 06-09']],
  ['monthly', 'daily', ['01-01 to 02-28', '03-01 to 06-09']],
])('an item that is renamed, and goes from %s to %s, is known by its filter', (before, after, expected) => {
  const renamed = calls(after, { name: 'Requests' });
  expect(
    billedDays([
      ['01-01', calls(before)],
      ['03-15', renamed],
    ]),
  ).toEqual(expected);
});

test('an item that ended long before a change leaves the months between unbilled', () => {
  expect(
    billedDays([
      ['01-01', calls('monthly', { validUntil: on('02-01') })],
      ['05-15', calls('monthly')],
    ]),
  ).toEqual(['01-01 to 01-31', '05-01 to 06-09']);
});

test('an item that comes back after a pricing without it leaves committed periods alone', () => {
  const pricings = [['01-01', calls('monthly')], ['02-10'], ['02-20', calls('monthly')]];
  expect(billedDays(pricings, [['01-01', on('04-01')]])).toEqual(['01-01 to 03-31', '04-01 to 06-09']);
});

test('a change in mid-March leaves the fee for March with the earlier pricing, and its usage unless that is committed', () => {
  const [earlier, later] = layOut(
    [0, 73].map((start) => ({ start, length: null, interval: 'monthly' })),
    'recurring',
  );
  expect([earlier.effectiveTo, earlier.coveredUntil, later.effectiveFrom]).toEqual(['03-15', '04-01', '04-01'].map(on));
  const pricings = ['01-01', '03-15'].map((day) => [day, calls('monthly')]);
  expect(billedDays(pricings)).toEqual(['01-01 to 02-28', '03-01 to 06-09']);
  expect(billedDays(pricings, [['01-01', on('04-01')]])).toEqual(['01-01 to 03-31', '04-01 to 06-09']);
});
