import fc from 'fast-check';
import { expect, test } from 'vitest';
import { coverageOf } from '../../../domain/billing/reports/coverage.ts';
import { parsePeriod } from '../../../domain/kernel/period.ts';

const MONTHS = [1, 2, 3, 4, 5, 6].map((month) => parsePeriod(`2026-0${month}`, 'UTC'));

test('in whatever order months close, a fee is in the report of the first to close after it, of its own and the later ones', () => {
  const everyOrder = fc.shuffledSubarray(MONTHS, { minLength: MONTHS.length });
  fc.assert(
    fc.property(everyOrder, fc.constantFrom(...MONTHS), fc.nat(70), (order, own, version) => {
      const closes = order.map(({ name, start, end }, place) => ({
        period: name,
        startsAt: start,
        endsAt: end,
        closedVersion: 10 * (place + 1),
      }));
      const holdsFee = ({ startsAt, fromVersion, belowVersion }) =>
        startsAt === own.start && fromVersion <= version && version < belowVersion;
      const reportedIn = order.filter((month, place) => {
        const coverage = coverageOf(month, closes);
        expect(coverage).toEqual(coverageOf(month, closes.slice(0, place + 1)));
        return [coverage.own, ...coverage.late].some(holdsFee);
      });

      const stillOpen = order.slice(Math.floor(version / 10));
      const expected = stillOpen.includes(own) ? own : stillOpen.find(({ start }) => start > own.start);
      expect(reportedIn).toEqual(expected ? [expected] : []);
    }),
  );
});
