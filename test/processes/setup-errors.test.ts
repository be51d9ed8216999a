import { expect, test } from 'vitest';
import { workplace } from '../cli/support.ts';
import { emptyDatabase } from '../store/support.ts';
import { levy as shared } from '../support/client.ts';
import { occupy, query } from './support.ts';
import { tlsGateway } from './tls-gateway.ts';

/** Runs a command that must fail for its set-up, and gives the one line that it said about it. */
async function complaint(settings, ...args) {
  const { code, stdout, stderr } = await workplace(settings).levy(...args);
  const lines = stderr.split('\n').filter((line) => line && !line.startsWith('Starting Levy'));
  expect([code, stdout, lines.length], stderr).toEqual([3, '', 1]);
  return lines[0];
}

test.each([
  ['PORT', 'eighty'],
  ['DATABASE_URL', 'mysql://levy:hunter2@127.0.0.1/levy'],
  ['LEVY_OWNER_KEY', 'hunter2'],
])('a bad %s is named, and its value is not shown', async (name, value) => {
  const line = await complaint({ [name]: value }, 'dev');
  expect(line).toMatch(`The setting ${name} must`);
  expect(line).not.toContain(value);
});

test('a missing setting is named', async () => {
  expect(await complaint({}, 'migrate')).toMatch(/needs the setting DATABASE_URL/);
});

test('a taken port', async () => {
  const port = await occupy(0);
  expect(await complaint({ ...shared.settings, PORT: String(port) }, 'api')).toBe(
    `Port ${port} is taken; stop what uses it, or set PORT to another.`,
  );
});

test.each(['levy', '100%'])('an unreachable database named %s, without its password', async (name) => {
  const DATABASE_URL = `postgres://levy:hunter2@127.0.0.1:${await occupy(0)}/${name}`;
  const line = await complaint({ ...shared.settings, DATABASE_URL }, 'dev');
  expect(line).toMatch(/^Levy cannot use the database at 127\.0\.0\.1.*check DATABASE_URL/);
  expect(line).not.toContain('hunter2');
});

test('a Temporal program that is not there', async () => {
  const settings = { DATABASE_URL: shared.settings.DATABASE_URL, TEMPORAL_CLI_PATH: 'no-such-program' };
  expect(await complaint(settings, 'dev')).toMatch(/TEMPORAL_CLI_PATH/);
});

test('a count that Temporal refuses is not taken for a missing search attribute', async () => {
  const cloud = await tlsGateway(shared.settings.TEMPORAL_ADDRESS, 'key', ['CountWorkflow', 'OperatorService']);
  expect(await complaint({ ...shared.settings, ...cloud }, 'worker')).toMatch(/cannot use the namespace.*Not allowed/);
});

test('PostgreSQL programs that are not there', async () => {
  const settings = { TEMPORAL_ADDRESS: shared.settings.TEMPORAL_ADDRESS, LEVY_POSTGRES_BIN: 'no-such-folder' };
  expect(await complaint(settings, 'dev')).toMatch(/LEVY_POSTGRES_BIN/);
});

test('a Levy that does not answer', async () => {
  const settings = { LEVY_URL: `http://127.0.0.1:${await occupy(0)}`, LEVY_API_KEY: 'any' };
  expect(await complaint(settings, 'bill', '2026-03')).toMatch(/^Levy cannot be reached at/);
});

test('a database that has not been migrated, or that a newer Levy has', async () => {
  const settings = { ...shared.settings, DATABASE_URL: await emptyDatabase(), PORT: '0' };
  expect(await complaint(settings, 'worker')).toMatch(/run `levy migrate` first/);
  expect((await workplace(settings).levy('migrate')).stdout).toMatch(/^Applied the migration 0001/);
  await query(settings.DATABASE_URL, `insert into migrations (name) values ('9999-future')`);
  expect(await complaint(settings, 'dev')).toMatch(/9999-future, which this Levy does not know/);
});
