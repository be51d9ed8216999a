import type { Session } from '../../kernel/database/session.ts';
import { sql } from '../../kernel/database/sql.ts';
import type { Migration } from '../migration.ts';
import type { Connection } from './connection.ts';

/**
 * Every Levy refuses a database whose `migrations` has a name that it does not know. So a migration that only adds
 * stays out of that table, and any other enters it with its first change. `migration_progress` has both kinds.
 */
const TABLES = sql`
  create table if not exists migrations (
    id serial primary key,
    name varchar(255),
    executed_at timestamptz default current_timestamp
  );
  create table if not exists migration_progress (
    name text primary key,
    steps_done integer not null,
    -- Of the backfill that is under way.
    last_key text[],
    rows_done bigint not null default 0,
    started_at timestamptz not null default now(),
    finished_at timestamptz
  )`;

interface Begun {
  readonly name: string;
  readonly stepsDone: number;
  readonly isFinished: boolean;
}

export interface Records {
  /** The names of those that do not only add, finished or not. */
  readonly breaking: readonly string[];
  readonly begun: readonly Begun[];
}

export async function createRecordTables(connection: Connection): Promise<void> {
  await connection.query(TABLES);
}

export async function readRecords({ query }: Pick<Session, 'query'>): Promise<Records> {
  const exists = async (table: string) =>
    (await query(sql`select 1 where to_regclass(${table}) is not null`)).length > 0;
  // In this order, or a migration that begins between the two reads would look finished.
  const names = (await exists('migrations')) ? await query<{ name: string }>(sql`select name from migrations`) : [];
  const begun = (await exists('migration_progress'))
    ? await query<Begun>(sql`
        select name, steps_done as "stepsDone", finished_at is not null as "isFinished" from migration_progress`)
    : [];
  return { breaking: names.map(({ name }) => name), begun };
}

export function stepsDone({ begun }: Records, migration: Migration): number {
  return begun.find(({ name }) => name === migration.name)?.stepsDone ?? 0;
}

export function unfinished({ breaking, begun }: Records, migrations: readonly Migration[]): Migration[] {
  // The first release wrote only to `migrations`, and only what it had finished.
  const isFinished = (name: string) => begun.find((each) => each.name === name)?.isFinished ?? breaking.includes(name);
  return migrations.filter(({ name }) => !isFinished(name));
}

export function unknownBreaking({ breaking }: Records, migrations: readonly Migration[]): string | undefined {
  return breaking.find((name) => !migrations.some((known) => known.name === name));
}

/** Changes nothing if the migration has begun already. */
export async function recordBegun(connection: Connection, { name, onlyAdds }: Migration): Promise<void> {
  await connection.query(sql`
    with begun as (
      insert into migration_progress (name, steps_done) values (${name}, 0) on conflict do nothing returning name)
    insert into migrations (name) select name from begun where not ${onlyAdds}`);
}

export async function recordStepDone(connection: Connection, { name, steps }: Migration): Promise<void> {
  await connection.query(sql`
    update migration_progress set steps_done = steps_done + 1, last_key = null, rows_done = 0,
      finished_at = case when steps_done + 1 >= ${steps.length} then now() end
    where name = ${name}`);
}
