import pg from 'pg';
import { onTestFinished } from 'vitest';
import { openDatabase } from '../../../store/kernel/database/database.ts';
import { migrate } from '../../../store/migrations/migrate.ts';
import { query } from '../../support/database.ts';
import { emptyDatabase, until } from '../support.ts';

/** 5,000 payments: two full pages and a part, with ids that two tenants share and that sort otherwise as text. */
export const BASE = {
  name: '0001-base',
  onlyAdds: false,
  steps: [
    {
      title: 'Make payments',
      sql: `
        create table payments (tenant text, id integer, amount integer not null default 1, primary key (tenant, id))
          with (autovacuum_enabled = off);
        insert into payments select tenant, id from unnest('{a,b}'::text[]) tenant, generate_series(1, 2500) id;
        create table copies (tenant text, id integer);`,
    },
  ],
};

export const ADD_COLUMN = { title: 'Add a note', sql: 'alter table payments add note text' };
export const INDEX = { title: 'Index amounts', index: 'payments_by_amount', on: 'payments (amount)' };
export const FAIL = { title: 'Fail', sql: 'select 1 / 0' };
/** `copies` has no key, so a row that is done twice shows. */
export const COPY = {
  title: 'Copy payments',
  table: 'payments',
  key: ['tenant', 'id'],
  forEachPage: 'insert into copies select tenant, id from page',
};

export const withNext = (steps, onlyAdds = true) => [BASE, { name: '0002-next', onlyAdds, steps }];

/** A database of the test's own, with `applied` on it. */
export async function databaseWith(applied = [BASE]) {
  const url = await emptyDatabase();
  const database = await openDatabase(url, 2);
  onTestFinished(() => database.close());
  await migrate(database, { migrations: applied });
  const ask = (text) => query(text, [], url);

  /** Begins to migrate, and keeps the titles and the progress that it shows. */
  function start(migrations) {
    const shown = [];
    const show = (title, work) => {
      shown.push(title);
      return work(({ step, done }) => shown.push(done > 0 ? `${step} ${done}` : step));
    };
    const ended = migrate(database, { migrations, show });
    ended.catch(() => {});
    const shows = (line) =>
      until(() => {
        if (!shown.includes(line)) throw new Error(`"${line}" is not in ${shown}`);
      });
    return { ended, shown, shows };
  }

  /** A transaction that has run `statement` and stays open. */
  async function hold(statement) {
    const client = new pg.Client(url);
    await client.connect();
    onTestFinished(() => client.end());
    const [{ pid }] = (await client.query('select pg_backend_pid() as pid')).rows;
    await client.query(`begin; ${statement}`);
    return { pid, waiting: `Waiting for PostgreSQL process ${pid}`, commit: () => client.query('commit') };
  }

  const killMigrator = () =>
    ask(`select pg_terminate_backend(pid) from pg_locks join pg_database d on d.oid = database
         where locktype = 'advisory' and datname = current_database()`);

  return { database, ask, start, hold, killMigrator };
}
