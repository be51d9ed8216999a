import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { workplace } from '../cli/support.ts';
import { makeCertificates } from '../processes/tls-gateway.ts';
import { spawnLevy } from '../support/processes.ts';
import { fromCondaForge, startPgBouncer, startPostgres } from './programs.ts';

const migrate = (DATABASE_URL) => workplace({ DATABASE_URL }).levy('migrate');
const refusal = (sentence) => ({
  code: 3,
  stdout: '',
  stderr: expect.stringMatching(new RegExp(`^.*${sentence}.*\n$`)),
});

test('the example is billed on the oldest PostgreSQL and Temporal CLI, through PgBouncer in session mode', async () => {
  const settings = {
    PORT: '0',
    DATABASE_URL: await startPgBouncer(await startPostgres(14), 'session'),
    TEMPORAL_CLI_PATH: join(fromCondaForge('temporalio-cli=1.7'), 'temporal'),
  };
  const dev = spawnLevy(['dev', '--example'], settings, { cwd: workplace({}).cwd });
  onTestFinished(() => dev.stop());
  await dev.printed(/^curl http/m);
  expect(dev.output.stdout).toMatch(/1,520\.00 BRL/);
});

test('PgBouncer in transaction mode is refused in one sentence', async () => {
  const url = await startPgBouncer(await startPostgres(14), 'transaction');
  expect(await migrate(url)).toEqual(refusal('set the pool_mode to session'));
});

test('so is PostgreSQL 13', async () => {
  expect(await migrate(await startPostgres(13))).toEqual(refusal('PostgreSQL 13.*upgrade it to 14 or newer'));
});

test('a private authority is asked for by its option, which then works', async () => {
  const certificates = makeCertificates();
  const url = `${(await startPostgres(14, certificates)).replace('127.0.0.1', 'localhost')}?sslmode=verify-full`;
  expect(await migrate(url)).toEqual(refusal('add sslrootcert='));
  expect(await migrate(`${url}&sslrootcert=${encodeURIComponent(certificates.ca)}`)).toMatchObject({ code: 0 });
});
