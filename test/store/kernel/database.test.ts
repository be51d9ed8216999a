import { randomUUID } from 'node:crypto';
import { expect, onTestFinished, test } from 'vitest';
import { bringUpToDate } from '../../../cli/running/schema.ts';
import { openDatabase } from '../../../store/kernel/database/database.ts';
import { sql } from '../../../store/kernel/database/sql.ts';
import { migrate, schemaMismatch } from '../../../store/migrations/migrate.ts';
import { levy } from '../../support/client.ts';
import { query } from '../../support/database.ts';
import { emptyDatabase } from '../support.ts';

const newName = () => `test_${randomUUID().replaceAll('-', '')}`;

async function open(url) {
  const database = await openDatabase(url, 2);
  onTestFinished(() => database.close());
  return database;
}

test('of three migrations at once, one does the work and all succeed', async () => {
  const url = await emptyDatabase();
  const databases = await Promise.all([url, url, url].map(open));
  const applied = await Promise.all(databases.map(migrate));
  expect([applied.filter((names) => names.length > 0).length, await schemaMismatch(databases[0])]).toEqual([
    1,
    undefined,
  ]);
});

test("a server's own defaults do not change what Levy reads, or weaken a commit", async () => {
  const url = await emptyDatabase();
  const defaults = [
    `datestyle = 'German'`,
    'synchronous_commit = off',
    `default_transaction_isolation = 'serializable'`,
  ];
  for (const setting of defaults) await query(`alter database ${new URL(url).pathname.slice(1)} set ${setting}`);
  const rows = await (await open(url)).session(null).query(sql`
    select timestamptz '2026-03-02T09:15:00Z' as at, date '2026-03-02' as day,
      current_setting('synchronous_commit') as commit, current_setting('transaction_isolation') as isolation`);
  expect(rows).toEqual([
    { at: '2026-03-02T09:15:00.000Z', day: '2026-03-02', commit: 'on', isolation: 'read committed' },
  ]);
});

test('a transaction that has ended runs nothing more', async () => {
  const ended = await (await open(levy.settings.DATABASE_URL)).transaction(null, async (tx) => tx);
  await expect(ended.query(sql`select 1`)).rejects.toThrow('The transaction has ended');
});

test('a database that cannot hold every name is refused', async () => {
  const name = newName();
  await query(`create database ${name} template template0 encoding 'LATIN1' locale 'C' locale_provider libc`);
  expect(await schemaMismatch(await open(new URL(name, levy.settings.DATABASE_URL).href))).toMatch(
    /encoding is LATIN1/,
  );
});

test('a role that may not create tables is told so', async () => {
  const url = Object.assign(new URL(await emptyDatabase()), { username: newName(), password: newName() });
  await query(`create role ${url.username} login password '${url.password}'`);
  await expect(bringUpToDate(await open(url.href))).rejects.toThrow(/may not create tables/);
});
