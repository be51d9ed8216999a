import fc from 'fast-check';
import { expect, test } from 'vitest';
import { holds, inForceAt, toTimeline } from '../../../domain/kernel/timeline.ts';

const day = (number) => new Date(Date.UTC(2026, 0, number)).toISOString();
const record = (name, from, to) => ({ name, effectiveFrom: day(from), effectiveTo: to ? day(to) : null });

test('a record holds from its start until its own end or the next start', () => {
  const timeline = toTimeline([record('c', 7), record('a', 2, 9), record('b', 4, 6)]);
  const names = [1, 2, 3, 4, 5, 6, 7, 99].map((number) => inForceAt(timeline, day(number))?.name);
  expect(names).toEqual([undefined, 'a', 'a', 'b', 'b', undefined, 'c', 'c']);
});

test('of two records with one start, the later recorded wins', () => {
  expect(toTimeline([record('first', 3), record('second', 3)])).toEqual([record('first', 3, 3), record('second', 3)]);
});

test('at most one record holds at any time, and that is the one in force', () => {
  const spans = fc.array(fc.tuple(fc.integer({ min: 1, max: 12 }), fc.option(fc.integer({ min: 1, max: 5 }))));
  fc.assert(
    fc.property(spans, fc.nat(20).map(day), (given, at) => {
      const timeline = toTimeline(given.map(([from, days], name) => record(name, from, days && from + days)));
      expect(timeline.filter((entry) => holds(entry, at))).toEqual([inForceAt(timeline, at) ?? []].flat());
    }),
  );
});
