import { expect, test } from 'vitest';
import { schemaMismatch } from '../../../store/migrations/migrate.ts';
import { ADD_COLUMN, BASE, COPY, databaseWith, FAIL, INDEX, withNext } from './support.ts';

const MIGRATE_FIRST = 'The database lacks migrations that this Levy needs; run `levy migrate` first.';
const TOO_OLD =
  'The database has the migration 0002-next, which this Levy does not know; run the newer Levy that made it.';

/** What the older and the newer Levy say after a run, and what the first release reads. */
async function afterRunning(migrations) {
  const { database, ask, start } = await databaseWith();
  await start(migrations).ended.catch(() => {});
  return {
    older: await schemaMismatch(database, [BASE]),
    newer: await schemaMismatch(database, migrations),
    listed: (await ask('select name from migrations order by id')).map(({ name }) => name),
  };
}

test.each([
  ['finished', [ADD_COLUMN], undefined],
  ['half applied', [ADD_COLUMN, FAIL], MIGRATE_FIRST],
])('the older Levy starts when a migration that only adds is %s', async (_, steps, newer) => {
  expect(await afterRunning(withNext(steps))).toEqual({ older: undefined, newer, listed: ['0001-base'] });
});

test.each([
  ['finished', [ADD_COLUMN], undefined],
  ['half applied', [ADD_COLUMN, FAIL], MIGRATE_FIRST],
  ['stopped in its first index', [{ ...INDEX, on: 'payments ((1 / (id - 9)))' }], MIGRATE_FIRST],
  ['stopped in its first backfill', [{ ...COPY, forEachPage: 'select 1 / (id - 2400) from page' }], MIGRATE_FIRST],
])('the older Levy is refused when any other migration is %s', async (_, steps, newer) => {
  const listed = ['0001-base', '0002-next'];
  expect(await afterRunning(withNext(steps, false))).toEqual({ older: TOO_OLD, newer, listed });
});

test('a migration that has changed nothing keeps nobody out', async () => {
  expect(await afterRunning(withNext([FAIL], false))).toEqual({
    older: undefined,
    newer: MIGRATE_FIRST,
    listed: ['0001-base'],
  });
});

test('a Levy that is refused applies nothing', async () => {
  const { start } = await databaseWith(withNext([ADD_COLUMN], false));
  expect(await start([BASE, { name: '0002-other', onlyAdds: true, steps: [INDEX] }]).ended).toEqual([]);
});

test('a database that the first release made is up to date, and can be migrated', async () => {
  const { database, ask, start } = await databaseWith();
  await ask('drop table migration_progress');
  const next = withNext([ADD_COLUMN]);
  expect([await schemaMismatch(database, [BASE]), await schemaMismatch(database, next)]).toEqual([
    undefined,
    MIGRATE_FIRST,
  ]);
  expect([await start(next).ended, await schemaMismatch(database, next)]).toEqual([['0002-next'], undefined]);
});
