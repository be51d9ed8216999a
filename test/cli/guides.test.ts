import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { levy, newTenant, owner } from '../support/client.ts';
import { scratchFolder } from '../support/scratch-folder.ts';
import { compare } from './guides/compare.ts';
import { readGuide } from './guides/read-guide.ts';
import { openShell } from './guides/shell.ts';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const PAGES = ['README.md', ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)]
  .filter((page) => page.endsWith('.md'))
  .map((page) => [page, readFileSync(join(ROOT, page), 'utf8')]);

/** A reader's folder: the examples, and Levy as an installed package. */
function readersFolder() {
  const cwd = scratchFolder();
  cpSync(join(ROOT, 'examples'), join(cwd, 'examples'), { recursive: true });
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(ROOT, join(cwd, 'node_modules/levy-billing'));
  return cwd;
}

test.each(PAGES.filter(([, text]) => /^```console$/m.test(text)))(
  'the commands in %s answer as it shows',
  { timeout: 180_000 },
  async (page, text) => {
    const t = await newTenant();
    const cwd = readersFolder();
    const shell = await openShell(cwd, {
      LEVY_URL: levy.url,
      LEVY_API_KEY: t.key,
      LEVY_OWNER_KEY: owner.key,
      LEVY_TENANT: t.id,
    });
    const named = {};
    for (const step of readGuide(text)) {
      if (step.file) {
        writeFileSync(join(cwd, step.file), step.text);
        continue;
      }
      const known = Object.keys(named).length;
      const { actual, expected } = compare(step.shown, await shell.run(step.command), named);
      expect(actual, `${page}:${step.line}: ${step.command}`).toEqual(expected);
      for (const [name, value] of Object.entries(named).slice(known)) await shell.define(name, value);
    }
  },
);

test.each([
  ['{"a": "1.00"}', '{"a": "1.00", "b": 2}', true],
  ['{"a": "1.00"}', '{"a": "1.0"}', false],
  ['{"a": null}', '{}', false],
  ['{"a": [1]}', '{"a": [1, 2]}', false],
  ['{"a": [1, "…"]}', '{"a": [1, 2, 3]}', true],
  ['{"a": "<ID>", "b": "<ID>"}', '{"a": "x", "b": "x"}', true],
  ['{"a": "<ID>", "b": "<ID>"}', '{"a": "x", "b": "y"}', false],
  ['2 rows in … s', '2 rows in 0.4 s\n', true],
  ['2 rows', '2 rows\n1 rejected', false],
  ['', '{"type": "urn:levy:problem:not_found"}', false],
])('a guide that shows %j for %j is right: %s', (shown, output, isRight) => {
  const { actual, expected } = compare(shown, { output, code: 0 }, {});
  (isRight ? expect(actual) : expect(actual).not).toEqual(expected);
});
