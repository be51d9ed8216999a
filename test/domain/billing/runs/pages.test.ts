import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cutIntoPages } from '../../../../domain/billing/runs/pages.ts';

const sized = (...sizes) => sizes.map((lines, index) => ({ label: `P${index}`, lines }));

test('a page is part of a large package, or many small ones', () => {
  expect(cutIntoPages(sized(20, 0, 1, 2, 9), 10)).toEqual([
    { firstLine: 1, lastLine: 10, title: 'P0' },
    { firstLine: 11, lastLine: 20, title: 'P0' },
    { firstLine: 21, lastLine: 30, title: 'P2 and 2 more' },
    { firstLine: 31, lastLine: 32, title: 'P4' },
  ]);
});

test('a long label is cut without leaving half a character', () => {
  const [{ title }] = cutIntoPages([{ label: `x${'😀'.repeat(100)}`, lines: 1 }]);
  expect([title.length <= 80, title.isWellFormed()]).toEqual([true, true]);
});

test('every line is on exactly one page', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(25)), fc.integer({ min: 1, max: 10 }), (sizes, perPage) => {
      const from = (first, length) => Array.from({ length }, (_, index) => first + index);
      const pages = cutIntoPages(sized(...sizes), perPage);
      const total = sizes.reduce((a, b) => a + b, 0);
      expect(pages.flatMap((page) => from(page.firstLine, page.lastLine - page.firstLine + 1))).toEqual(from(1, total));
      expect(pages).toHaveLength(Math.ceil(total / perPage));
    }),
  );
});
