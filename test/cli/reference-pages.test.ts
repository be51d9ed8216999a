import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { STATUS_OF } from '../../api/http/problems.ts';
import { LIMITS } from '../../domain/kernel/limits.ts';
import { priceListSchema } from '../../domain/prices/price-list.ts';

const ROOT = new URL('../../', import.meta.url);
const DOCS = readdirSync(new URL('docs', ROOT))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);

const read = (page) => readFileSync(new URL(page, ROOT), 'utf8');
const proseOf = (page) => read(page).replace(/^```[\s\S]*?^```$/gm, '');
const captured = (text, pattern) => [...text.matchAll(pattern)].map(([, ...groups]) => groups);
const linksOf = (page) => captured(proseOf(page), /\]\((?!https?:)([^)]+)\)/g).flat();

test('errors.md lists every code, with its status', () => {
  const listed = captured(read('docs/errors.md'), /^\| `(\w+)` +\| (\d+) /gm);
  expect(Object.fromEntries(listed.map(([code, status]) => [code, Number(status)]))).toEqual(STATUS_OF);
});

test('limits.md lists every limit, with its value', () => {
  const units = { KiB: 2 ** 10, MiB: 2 ** 20, GiB: 2 ** 30 };
  const listed = captured(read('docs/limits.md'), /^\|[^|]+\| ([\d,]+) (\w*).*\| `(\w+)` +\|$/gm).map(
    ([number, unit, name]) => [name, Number(number.replaceAll(',', '')) * (units[unit] ?? 1)],
  );
  expect(Object.fromEntries(listed)).toEqual(LIMITS);
});

test('price-lists.md lists every section', () => {
  const listed = captured(read('docs/price-lists.md'), /^\| `(\w+)`/gm).flat();
  expect(listed.sort()).toEqual(Object.keys(priceListSchema.shape).sort());
});

test('the README links to every page', () => {
  expect(DOCS.filter((page) => !linksOf('README.md').includes(page))).toEqual([]);
});

test('every link leads to a file, and to a heading that it has', () => {
  const anchorsOf = (page) =>
    captured(proseOf(page), /^#+ (.*)$/gm).map(([heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const isBroken = (target) =>
    !existsSync(target) || (target.hash !== '' && !anchorsOf(target).includes(target.hash.slice(1)));
  const broken = ['README.md', ...DOCS].flatMap((page) =>
    linksOf(page)
      .filter((link) => isBroken(new URL(link, new URL(page, ROOT))))
      .map((link) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});
