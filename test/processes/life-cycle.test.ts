import { spawn } from 'node:child_process';
import { cpSync, existsSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { claimDataFolder, DataFolderInUse, findRunningLevy } from '../../cli/stack/data-folder.ts';
import { stopLeftover } from '../../cli/stack/leftovers.ts';
import { findTemporalBinary } from '../../cli/stack/temporal-binary.ts';
import { scratchFolder } from '../support/scratch-folder.ts';
import { launch, liveProcesses, makePrivateCheckout, query, quiet, until, withTemporal } from './support.ts';

vi.setConfig({ testTimeout: 60_000, hookTimeout: 60_000 });

// The tests share one data folder, so that all but the first are later starts.
let home = '';
let data = '';
beforeAll(async () => {
  await findTemporalBinary('server', { say: quiet });
  home = makePrivateCheckout();
  data = join(home, '.levy');
}, 300_000);
afterAll(() => rmSync(home, { recursive: true, force: true }));

/** Starts the stack, stores `name` in both servers, and lists the servers, their watchers and their children. */
async function startAndStore(name) {
  const levy = launch(home, data);
  const { url, address } = await levy.ready();
  await query(url, `create table "${name}" as select 42 as kept`);
  await withTemporal(address, (client) => client.workflow.start('wait', { workflowId: name, taskQueue: 'none' }));
  const all = liveProcesses();
  const servers = all.filter(({ parent }) => parent === levy.pid).map(({ pid }) => pid);
  const family = all.filter(({ parent, group }) => servers.includes(parent) || servers.includes(group));
  expect(servers).toHaveLength(2);
  const survivors = () => liveProcesses().filter(({ pid }) => family.some((member) => member.pid === pid));
  return { ...levy, url, address, servers, family, survivors };
}

async function expectStored({ url, address }, name) {
  expect(await query(url, `select kept from "${name}"`)).toEqual([{ kept: 42 }]);
  const run = await withTemporal(address, (client) => client.workflow.getHandle(name).describe());
  expect(run.status.name).toBe('RUNNING');
}

test('a claim holds while its process is suspended, and ends with kill -9', async () => {
  const path = scratchFolder();
  const holder = launch(home, path, 'claim');
  await holder.ready();
  process.kill(holder.pid, 'SIGSTOP');
  const [found, refusal] = await Promise.allSettled([findRunningLevy(path), claimDataFolder(path)]);
  process.kill(holder.pid, 'SIGKILL');
  expect(found.value).toMatchObject({ url: 'http://127.0.0.1:1' });
  expect(refusal.reason).toBeInstanceOf(DataFolderInUse);

  await holder.ended;
  expect(await findRunningLevy(path)).toBeUndefined();
  const claims = await Promise.allSettled(Array.from({ length: 20 }, () => claimDataFolder(path)));
  expect(claims.filter(({ reason }) => reason instanceof DataFolderInUse)).toHaveLength(19);
  expect(await findRunningLevy(path)).toBe('starting');
  await claims.find(({ value }) => value).value.release();
});

test('a first start that is killed while it makes the databases does not spoil the folder', async () => {
  const path = join(scratchFolder(), 'data');
  for (const file of ['temporal/temporal.db', 'postgres.partial/PG_VERSION']) {
    const levy = launch(home, path);
    await until(() => expect(existsSync(join(path, file))).toBe(true));
    process.kill(-levy.pid, 'SIGKILL');
    await levy.ended;
  }
  const { url } = await launch(home, path).ready();
  expect(await query(url, 'select 1 as one')).toEqual([{ one: 1 }]);
});

test('under a private home folder, Ctrl-C spares the servers, a stop leaves nothing, and the data is kept', async () => {
  const levy = await startAndStore('stopped');
  process.kill(-levy.pid, 'SIGINT');
  await levy.printed(/draining/);
  await expectStored(levy, 'stopped');
  process.kill(levy.pid, 'SIGTERM');
  expect(await levy.ended).toEqual([0, null]);
  expect(levy.survivors()).toEqual([]);

  expect(statSync(home).mode & 0o777).toBe(0o700);
  expect(existsSync(join(data, 'postgres/PG_VERSION'))).toBe(true);
  await expectStored(await launch(home, data).ready(), 'stopped');
});

test.each([
  ['kill -9 of the process group', (pid) => process.kill(-pid, 'SIGKILL')],
  ['an uncaught error', (pid) => process.kill(pid, 'SIGUSR2')],
])('the servers stop by themselves after %s', async (name, end) => {
  const levy = await startAndStore(name);
  end(levy.pid);
  await until(() => expect(levy.survivors()).toEqual([]));
});

test('the next start stops servers that lost both Levy and their watchers', async () => {
  const levy = await startAndStore('orphaned');
  const watchers = levy.family.filter(({ pid, group }) => pid !== group && levy.servers.includes(group));
  for (const { pid } of [...watchers, levy]) process.kill(pid, 'SIGKILL');
  await levy.ended;

  const copy = scratchFolder();
  cpSync(join(data, 'postgres.process'), join(copy, 'postgres.process'));
  await stopLeftover(copy, 'postgres', quiet);
  await expectStored(levy, 'orphaned');

  await expectStored(await launch(home, data).ready(), 'orphaned');
  expect(levy.survivors()).toEqual([]);
});

test('after kill -9 of everything, the data is back and a process that reused a pid is left alone', async () => {
  const levy = await startAndStore('crashed');
  for (const { pid } of [...levy.family, levy]) process.kill(pid, 'SIGSTOP');
  for (const { pid } of [...levy.family, levy]) process.kill(pid, 'SIGKILL');
  await levy.ended;

  const { uid, gid } = statSync(join(data, 'postgres'));
  const stranger = spawn('sleep', ['60'], { cwd: '/', ...(process.getuid() === 0 && { uid, gid }) });
  onTestFinished(() => void stranger.kill());
  for (const file of ['postgres.process', 'temporal.process', 'postgres/postmaster.pid']) {
    writeFileSync(join(data, file), readFileSync(join(data, file), 'utf8').replace(/^\d+/, stranger.pid));
  }

  await expectStored(await launch(home, data).ready(), 'crashed');
  expect([stranger.exitCode, stranger.signalCode]).toEqual([null, null]);
});
