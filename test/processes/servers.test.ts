import { appendFileSync, chmodSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { claimDataFolder } from '../../cli/stack/data-folder.ts';
import { freePort } from '../../cli/stack/ports.ts';
import { startPostgres } from '../../cli/stack/postgres.ts';
import { postgresAccount } from '../../cli/stack/postgres-account.ts';
import { packagedBinaries } from '../../cli/stack/postgres-binaries.ts';
import { startTemporal } from '../../cli/stack/temporal.ts';
import { findTemporalBinary } from '../../cli/stack/temporal-binary.ts';
import { SetupError } from '../../client/setup-error.ts';
import { scratchFolder } from '../support/scratch-folder.ts';
import { occupy, query, quiet, withTemporal } from './support.ts';

vi.setConfig({ testTimeout: 60_000 });
beforeAll(() => findTemporalBinary('server', { say: quiet }), 300_000);

async function newFolder() {
  const folder = await claimDataFolder(scratchFolder());
  onTestFinished(folder.release);
  return folder;
}

async function running(starting) {
  const server = await starting;
  onTestFinished(server.stop);
  return server;
}

test('a port is the preferred one only while that is free', async () => {
  const port = await freePort();
  expect(await freePort(port)).toBe(port);
  await occupy(port);
  expect(await freePort(port)).not.toBe(port);
});

test('PostgreSQL is durable, private and UTF-8, and reports a death but not a stop', async () => {
  const folder = await newFolder();
  const first = await running(startPostgres(folder, { say: quiet }));
  const settings = ['fsync', 'synchronous_commit', 'server_encoding', 'listen_addresses'];
  const columns = settings.map((name) => `current_setting('${name}')`);
  expect(await query(first.url, `select array[${columns}, current_database(), upper('ç')] as found`)).toEqual([
    { found: ['on', 'on', 'UTF8', '127.0.0.1', 'levy', 'Ç'] },
  ]);
  await expect(query(first.url.replace(/:\w+@/, ':wrong@'), 'select 1')).rejects.toThrow(/password/);
  const exited = vi.fn();
  void first.exited.then(exited);
  await first.stop();

  const second = await running(startPostgres(folder, { say: quiet }));
  process.kill(Number.parseInt(readFileSync(join(folder.path, 'postgres.process'), 'utf8'), 10), 'SIGKILL');
  await second.exited;
  await (await running(startPostgres(folder, { say: quiet }))).stop();
  expect(exited).not.toHaveBeenCalled();

  appendFileSync(join(folder.path, 'postgres/postgresql.conf'), 'no such setting\n');
  await expect(startPostgres(folder, { say: quiet })).rejects.toThrow(
    new SetupError(`PostgreSQL did not start; see ${join(folder.path, 'postgres.log')} for the reason.`),
  );
});

/** A folder of shell scripts that PostgreSQL's user can run. */
function programs(scripts) {
  const bin = scratchFolder();
  chmodSync(bin, 0o755);
  for (const [name, script] of Object.entries(scripts))
    writeFileSync(join(bin, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  return bin;
}

test('the programs in LEVY_POSTGRES_BIN make and serve the database', async () => {
  const folder = await newFolder();
  const { initdb, postgres } = await packagedBinaries(await postgresAccount(join(folder.path, 'postgres')), quiet);
  const bin = programs({
    initdb: `exec '${initdb}' "$@" --set=cluster_name=chosen`,
    postgres: `[ "$1" = -c ] && set -- -c lock_timeout=7s "$@"; exec '${postgres}' "$@"`,
  });
  const { url } = await running(startPostgres(folder, { bin, say: quiet }));
  expect(
    await query(url, "select current_setting('cluster_name') || current_setting('lock_timeout') as marks"),
  ).toEqual([{ marks: 'chosen7s' }]);
});

test.each([
  ['no programs', {}, /has no program initdb/],
  ['no server', { initdb: '' }, /has no program postgres/],
  ['a server that does not run', { initdb: '', postgres: 'exit 127' }, /postgres does not run/],
  ['another version', { initdb: '', postgres: 'echo "postgres (PostgreSQL) 15.14"' }, /PostgreSQL 15 and not 18/],
])('a LEVY_POSTGRES_BIN with %s is explained', async (_, scripts, problem) => {
  const error = await startPostgres(await newFolder(), { bin: programs(scripts), say: quiet }).catch((e) => e);
  expect(error).toBeInstanceOf(SetupError);
  expect(error.message).toMatch(problem);
});

test('Temporal avoids taken ports, keeps runs for 90 days, and learns new search attributes', async () => {
  await Promise.all([occupy(7233), occupy(8233)]);
  const folder = await newFolder();
  const first = await running(startTemporal(folder, { searchAttributes: ['TenantId'], say: quiet }));
  expect(`${first.address} ${first.uiUrl}`).not.toMatch(/:[78]233\b/);
  expect((await fetch(first.uiUrl)).status).toBe(200);
  await first.stop();

  const second = await running(startTemporal(folder, { searchAttributes: ['TenantId', 'Period'], say: quiet }));
  await withTemporal(second.address, async (client) => {
    const searchAttributes = { TenantId: ['acme'], Period: ['2026-03'] };
    await client.workflow.start('wait', { workflowId: 'run', taskQueue: 'none', searchAttributes });
    const { config } = await client.workflowService.describeNamespace({ namespace: 'default' });
    expect(Number(config.workflowExecutionRetentionTtl.seconds)).toBe(7_776_000);
  });
});

test('two Temporal servers that start together each get their own ports', async () => {
  const folders = [await newFolder(), await newFolder()];
  const [a, b] = await Promise.all(
    folders.map((folder) => running(startTemporal(folder, { searchAttributes: [], say: quiet }))),
  );
  expect(new Set([a.address, a.uiUrl, b.address, b.uiUrl]).size).toBe(4);
  await Promise.all([a.stop(), b.stop()]);
});

test('a damaged Temporal database is reported and left alone', async () => {
  const folder = await newFolder();
  const database = join(folder.path, 'temporal/temporal.db');
  mkdirSync(join(folder.path, 'temporal'));
  writeFileSync(database, 'not a database');
  await expect(startTemporal(folder, { searchAttributes: [], say: quiet })).rejects.toThrow(
    new SetupError(`Temporal did not start; see ${join(folder.path, 'temporal.log')} for the reason.`),
  );
  expect(readFileSync(database, 'utf8')).toBe('not a database');
});

test.each([
  ['nothing', '/no/such/temporal', /is not an executable file/],
  ['a folder', '/', /is not an executable file/],
  ['another program', process.execPath, /is not Temporal CLI/],
])('a TEMPORAL_CLI_PATH that names %s is explained', async (_, cliPath, problem) => {
  const error = await startTemporal(await newFolder(), { cliPath, searchAttributes: [], say: quiet }).catch((e) => e);
  expect(error).toBeInstanceOf(SetupError);
  expect(error.message).toMatch(problem);
});
