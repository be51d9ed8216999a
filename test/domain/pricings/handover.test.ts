import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createCalendar } from '../../../domain/kernel/calendar.ts';
import { layOutParts } from '../../../domain/pricings/handover.ts';
import { pricingTimeline } from '../../../domain/pricings/pricing.ts';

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
