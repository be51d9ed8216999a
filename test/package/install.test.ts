import { execFile } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { readGuide } from '../cli/guides/read-guide.ts';
import { environmentWith, spawnLevy } from '../support/processes.ts';
import { scratchFolder } from '../support/scratch-folder.ts';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

const TYPED_USE = `
import { createClient } from 'levy-billing';
import { currencyOf, formatMoney, money } from 'levy-billing/pricing';

const levy = createClient({ url: '', key: '' });
const { id }: { id: string } = await levy.post('/v1/events', { id: 'a', type: 'payment', amount: '1.00' });
export const text: string = id + formatMoney(money('1.00', currencyOf('EUR', {})));
// @ts-expect-error Money is never a number.
await levy.post('/v1/events', { id: 'a', type: 'payment', amount: 1 });
// @ts-expect-error There is no such route.
await levy.get('/v1/nothing');
// @ts-expect-error Nor here.
money(1, currencyOf('EUR', {}));
`;

/** Gives what the command printed. It sees none of the variables that `npm run` sets for this checkout. */
async function run(cwd, [program, ...args], settings = {}) {
  const variables = Object.entries(environmentWith(settings));
  const env = Object.fromEntries(
    variables.filter(([name]) => !/^npm_(package|lifecycle|config_local_prefix)/.test(name)),
  );
  const { stdout } = await promisify(execFile)(program, args, { cwd, env }).catch((error) => {
    throw new Error(error.message + error.stdout);
  });
  return stdout;
}

async function tarball() {
  const folder = scratchFolder();
  await run(ROOT, ['npm', 'pack', '--silent', '--pack-destination', folder]);
  return join(folder, `levy-billing-${version}.tgz`);
}

async function followLibraryGuide(cwd, settings) {
  const steps = readGuide(readFileSync(join(ROOT, 'docs/library.md'), 'utf8'));
  expect(steps.filter(({ command }) => command)).toHaveLength(2);
  for (const { file, text, command, shown } of steps) {
    if (file) writeFileSync(join(cwd, file), text);
    else expect(await run(cwd, ['sh', '-c', command], settings)).toBe(shown);
  }
}

test.each([
  ['npm pack', tarball],
  ['a git URL', () => `git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}`],
])('installed from %s, Levy bills the example, serves its pages and works as a library', async (_name, source) => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'package.json'), '{"private": true}');
  await run(cwd, ['npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', await source()]);
  const program = join(cwd, 'node_modules/.bin/levy');
  expect(await run(cwd, [program, '--version'])).toBe(`${version}\n`);

  const dev = spawnLevy(['dev', '--example'], { PORT: '0' }, { cwd, program });
  onTestFinished(() => dev.stop());
  const [, url, key] = await dev.printed(/^curl (http:[^ ]+?)\/v1.*Bearer (\w+)/m);
  expect(dev.output.stdout).toMatch(/1,520\.00 BRL/);

  for (const page of ['/docs', '/console']) {
    const html = await (await fetch(url + page)).text();
    const assets = [...html.matchAll(/(?:src|href)="(\/[^"]+\.(?:js|css)[^"]*)"/g)].map(([, path]) => path);
    expect(assets, page).not.toEqual([]);
    for (const path of assets) expect((await fetch(url + path)).status, path).toBe(200);
  }

  await followLibraryGuide(cwd, { LEVY_URL: url, LEVY_API_KEY: key });
  writeFileSync(join(cwd, 'typed.mts'), TYPED_USE);
  const tsc = [process.execPath, join(ROOT, 'node_modules/typescript/bin/tsc')];
  await run(cwd, [...tsc, '--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext', 'typed.mts']);
  expect((await dev.stop()).code).toBe(0);
});
