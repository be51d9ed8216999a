import { expect, test } from 'vitest';
import { until } from '../support.ts';
import { ADD_COLUMN, BASE, COPY, databaseWith, FAIL, INDEX, withNext } from './support.ts';

const COPIED = 'select count(*)::integer as rows, count(distinct (tenant, id))::integer as different from copies';
const EACH_ONCE = [{ rows: 5000, different: 5000 }];
const INDEXES = `select indisvalid as valid from pg_index where indexrelid::regclass::text like 'payments_by_amount%'`;
const WRITE = `insert into payments values ('c', 1)`;

test('SQL reaches PostgreSQL as it is written', async () => {
  const { ask, start } = await databaseWith();
  const sql = `
    create function has_a(value jsonb) returns boolean language sql as $$ select $1 ? 'a'; $$;
    create function copy_one(text, integer) returns void language sql as $$ insert into copies values ($1, $2) $$;`;
  const forEachPage = `select copy_one(tenant, id) from page where has_a('{"a": 1}') and '["$1"]'::jsonb ? $$$1$$; -- All`;
  await start(
    withNext([
      { title: 'Add functions', sql },
      { ...COPY, forEachPage },
    ]),
  ).ended;
  expect(await ask(COPIED)).toEqual(EACH_ONCE);
});

test('a new database is migrated without a word', async () => {
  const run = (await databaseWith([])).start(withNext([ADD_COLUMN, INDEX, COPY]));
  expect([await run.ended, run.shown]).toEqual([['0001-base', '0002-next'], []]);
});

test('a step that fails is undone and named, and the next run begins with it', async () => {
  const { start } = await databaseWith();
  const addRef = { title: 'Add a reference', sql: 'alter table payments add reference text' };
  await expect(start(withNext([ADD_COLUMN, { ...addRef, sql: `${addRef.sql}; ${FAIL.sql}` }])).ended).rejects.toThrow(
    'The migration stopped at 0002-next, step 2 of 2: Add a reference (division by zero)',
  );
  const again = start(withNext([ADD_COLUMN, addRef]));
  expect([await again.ended, again.shown]).toEqual([['0002-next'], ['0002-next, step 2 of 2: Add a reference']]);
});

test('a schema step behind a long reader says so, and lets writes pass', async () => {
  const { ask, start, hold } = await databaseWith();
  const reader = await hold('select from payments limit 1');
  const run = start(withNext([ADD_COLUMN]));
  await run.shows(reader.waiting);
  // The write is sent while the step is in the lock's queue, where it would stay but for its timeout.
  await until(async () =>
    expect(await ask(`select from pg_stat_activity where ${reader.pid} = any(pg_blocking_pids(pid))`)).toHaveLength(1),
  );
  await ask(WRITE);
  await reader.commit();
  expect(await run.ended).toEqual(['0002-next']);
});

test('writes pass during an index build, and other migrators wait for it and repeat nothing', async () => {
  const { ask, start, hold } = await databaseWith();
  const migrations = withNext([INDEX, COPY]);
  const writer = await hold(`update payments set amount = 2 where id = 1`);
  const first = start(migrations);
  await first.shows(writer.waiting);
  const second = start(migrations);
  await second.shows('Waiting for another `levy migrate` to end');
  await ask('update payments set amount = 3 where id = 2');
  expect(await start([BASE]).ended).toEqual([]);
  // As the first release's `levy migrate` does.
  await ask(`select pg_advisory_xact_lock(hashtextextended('/migration', 0))`);
  await writer.commit();
  expect([await first.ended, await second.ended]).toEqual([['0002-next'], []]);
  expect([await ask(INDEXES), await ask(COPIED)]).toEqual([[{ valid: true }], EACH_ONCE]);
});

test('an index that a kill left invalid is built again', async () => {
  const { ask, start, hold, killMigrator } = await databaseWith();
  const writer = await hold(WRITE);
  const killed = start(withNext([INDEX]));
  await killed.shows(writer.waiting);
  await killMigrator();
  await expect(killed.ended).rejects.toThrow('Index amounts');
  await writer.commit();
  expect(await ask(INDEXES)).toEqual([{ valid: false }]);
  expect([await start(withNext([INDEX])).ended, await ask(INDEXES)]).toEqual([['0002-next'], [{ valid: true }]]);
});

test('an index that was built but not recorded is kept', async () => {
  const { ask, start } = await databaseWith();
  const oid = () => ask(`select 'payments_by_amount'::regclass::oid`);
  await ask('create index payments_by_amount on payments (amount)');
  const before = await oid();
  expect([await start(withNext([INDEX])).ended, await oid()]).toEqual([['0002-next'], before]);
});

test('a backfill that fails in the middle resumes, and does each row once', async () => {
  const { ask, start } = await databaseWith();
  await ask(`alter table copies add constraint trap check ((tenant, id) <> ('b', 700))`);
  await expect(start(withNext([COPY])).ended).rejects.toThrow('trap');
  expect(await ask(COPIED)).toEqual([{ rows: 2000, different: 2000 }]);
  await ask('alter table copies drop constraint trap');
  const again = start(withNext([COPY]));
  await again.ended;
  expect(again.shown).toEqual([
    '0002-next, step 1 of 1: Copy payments',
    'reading payments 2000',
    'reading payments 4000',
  ]);
  expect(await ask(COPIED)).toEqual(EACH_ONCE);
});

test('a backfill that is killed while it waits for a row resumes, and the next begins at the start', async () => {
  const { ask, start, hold, killMigrator } = await databaseWith();
  const forEachPage =
    'update payments p set amount = p.amount + 1 from page where (p.tenant, p.id) = (page.tenant, page.id)';
  const migrations = withNext([{ ...COPY, forEachPage }, COPY]);
  const writer = await hold(`select from payments where (tenant, id) = ('b', 700) for update`);
  const killed = start(migrations);
  await killed.shows(writer.waiting);
  await killMigrator();
  await expect(killed.ended).rejects.toThrow('step 1 of 2');
  await writer.commit();
  await start(migrations).ended;
  expect([await ask('select distinct amount from payments'), await ask(COPIED)]).toEqual([[{ amount: 2 }], EACH_ONCE]);
});

test('a backfill reads each row once, even in a tenant that the planner takes for empty', async () => {
  const { ask, start } = await databaseWith();
  await ask(`
    create index on payments (tenant);
    analyze payments;
    insert into payments select 'c', id from generate_series(1, 15000) id`);
  const forEachPage = `
    insert into copies select 'read', seq_tup_read + idx_tup_fetch from pg_stat_xact_user_tables
    where relname = 'payments' and (select count(*) from page) >= 0`;
  await start(withNext([{ ...COPY, forEachPage }])).ended;
  // The counts run on from page to page until the session reports them. The planner reads a few rows too.
  const [{ most }] = await ask('select max(id) as most from copies');
  expect(most).toBeLessThan(21_000);
});

test.each([
  ['not unique', ['tenant']],
  ["out of the index's order", ['id', 'tenant']],
  ['nullable', ['reference']],
])('a backfill refuses a key that is %s', async (_, key) => {
  const { ask, start } = await databaseWith();
  await ask('alter table payments add reference text unique');
  await expect(start(withNext([{ ...COPY, key }])).ended).rejects.toThrow('payments has no unique index on');
});
