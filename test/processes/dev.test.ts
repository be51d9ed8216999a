import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { workplace } from '../cli/support.ts';
import { caller } from '../support/client.ts';
import { spawnLevy } from '../support/processes.ts';
import { liveProcesses, occupy, until } from './support.ts';

/** In a process group of its own, as a terminal would start it. */
async function startExample(cwd, settings = {}) {
  const dev = spawnLevy(['dev', '--example'], { PORT: '0', ...settings }, { cwd, detached: true });
  onTestFinished(() => dev.stop());
  const [, url, key] = await dev.printed(/^curl (http:[^ ]+?)\/v1.*Bearer (\w+)/m);
  return { ...dev, api: caller(key, { url }), signalGroup: (signal) => process.kill(-dev.child.pid, signal) };
}

function descendantsOf(pid, processes = liveProcesses()) {
  return processes
    .filter((each) => each.parent === pid)
    .flatMap((each) => [each.pid, ...descendantsOf(each.pid, processes)]);
}

const stillAlive = (pids) => liveProcesses().filter(({ pid }) => pids.includes(pid));

test('the example is billed once, through a second start, kill -9 and Ctrl-C', { timeout: 120_000 }, async () => {
  const { cwd, levy } = workplace({ PORT: '0' });
  const first = await startExample(cwd);
  expect(first.output.stdout).toMatch(/1,520\.00 BRL/);
  expect(first.output.stdout).toMatch(/Docs +http.*\n +Temporal UI +http/);
  const [, excerpt] = /```text\n([^`]*)```/.exec(readFileSync(new URL('../../README.md', import.meta.url), 'utf8'));
  for (const part of excerpt.split('…\n')) expect(first.output.stdout).toContain(part);
  const fees = await first.api.list('/v1/fees');
  expect(fees.map(({ amount }) => amount)).toContain('1520.00');

  expect(await levy('dev')).toEqual({
    code: 3,
    stdout: '',
    stderr: expect.stringMatching(/^Levy is already running on the data folder [^\n]*\n$/),
  });
  expect((await levy('bill', '2026-03', '--tenant', 'example')).stdout).toMatch(/1,520\.00 BRL/);

  const firstServers = descendantsOf(first.child.pid);
  first.signalGroup('SIGKILL');
  await first.ended;

  const second = await startExample(cwd);
  expect(second.api.key).toBe(first.api.key);
  expect(second.output.stdout).toMatch(/Nothing to change\./);
  expect(await second.api.list('/v1/fees')).toEqual(fees);
  await until(() => expect(stillAlive(firstServers)).toEqual([]));

  const servers = descendantsOf(second.child.pid);
  expect(servers.length).toBeGreaterThan(1);
  second.signalGroup('SIGINT');
  expect((await second.ended).code).toBe(0);
  await until(() => expect(stillAlive(servers)).toEqual([]));
});

test('with no Levy running, a command starts its own and leaves only the data', { timeout: 120_000 }, async () => {
  const { cwd, levy } = workplace({});
  expect(await levy('apply', 'prices.yaml')).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/2 changes made/),
  });
  expect(JSON.parse((await levy('bill', '2026-03', '--json')).stdout).summary.totals).toEqual({ EUR: '1234.50' });
  expect(readdirSync(join(cwd, '.levy'))).toContain('postgres');
  expect(readdirSync(join(cwd, '.levy')).filter((name) => name.endsWith('.process'))).toEqual([]);
});

test("a company's proxy is not asked for loopback", { timeout: 120_000 }, async () => {
  const proxy = `http://127.0.0.1:${await occupy(0)}`;
  const { output } = await startExample(workplace({}).cwd, { https_proxy: proxy, http_proxy: proxy, no_proxy: '' });
  expect(output.stdout).toMatch(/1,520\.00 BRL/);
});
