import { present } from '../../../domain/kernel/errors.ts';
import { join, raw, type Sql, sql } from '../../kernel/database/sql.ts';
import type { BackfillStep } from '../migration.ts';
import type { Connection } from './connection.ts';
import { commitWithLockRetry } from './lock-retry.ts';
import { recordBegun, recordStepDone } from './records.ts';
import type { StepContext } from './step-context.ts';

/** Few enough that a payment never waits long for a row that a page has locked. */
const PAGE_ROWS = 2000;

/**
 * The planner judges `(a, b) > (x, y)` by `a` alone. Within the last tenant it expects no rows, and may read and sort
 * all that are left for every page. Without sorts it must walk the key's index. Compiling a page would never pay.
 */
const WALK_THE_INDEX = sql`set local enable_sort = off; set local enable_incremental_sort = off; set local jit = off`;

interface Cursor {
  readonly lastKey: string[] | null;
  readonly rowsDone: number;
}

/** With any other key, pages would skip rows or scan the table, and nothing would say so. */
async function checkKey(connection: Connection, { table, key }: BackfillStep): Promise<void> {
  const indexes = await connection.query(sql`
    select from pg_index
    where indrelid = ${table}::regclass and indisunique and indisvalid and indpred is null
      and indnkeyatts = ${key.length} and ${key}::name[] = array(
        select attname from unnest(indkey) with ordinality as part(attnum, place)
          join pg_attribute a on attrelid = indrelid and a.attnum = part.attnum
        where attnotnull and place <= indnkeyatts order by place)`);
  if (indexes.length === 0)
    throw new Error(`${table} has no unique index on (${key.join(', ')}) whose columns are all not null`);
}

async function estimateRows(connection: Connection, table: string): Promise<number> {
  const [explained] = await connection.query<{ 'QUERY PLAN': [{ Plan: { 'Plan Rows': number } }] }>(
    raw(`explain (format json) select from ${table}`),
  );
  return present(explained, 'plan')['QUERY PLAN'][0].Plan['Plan Rows'];
}

async function readCursor({ connection, migration }: StepContext): Promise<Cursor> {
  const [cursor] = await connection.query<Cursor>(sql`
    select last_key as "lastKey", rows_done::float8 as "rowsDone" from migration_progress where name = ${migration.name}`);
  return present(cursor, 'record of the migration');
}

/** The page's work and the cursor's move are one statement, so both see the same rows. Keys are kept as text. */
function pageStatement(name: string, { table, key, forEachPage }: BackfillStep, { lastKey }: Cursor): Sql {
  const columns = (suffix = '') => raw(key.map((column) => column + suffix).join(', '));
  const values = (lastKey ?? []).map((value) => sql`${value}`);
  const after = lastKey ? sql`(${columns()}) > (${join(values, ', ')})` : sql`true`;
  return sql`
    with page as materialized (
      select * from ${raw(table)} where ${after} order by ${columns()} limit ${PAGE_ROWS}
    ), moved_cursor as (
      update migration_progress set rows_done = rows_done + (select count(*) from page),
        last_key = (select array[${columns('::text')}] as key_as_text from page order by ${columns(' desc')} limit 1)
      where name = ${name})
    ${raw(forEachPage)}`;
}

/** A page that is not full is the last, and commits with the step's record. */
async function fillPage(context: StepContext, step: BackfillStep, before: Cursor): Promise<Cursor | undefined> {
  const { connection, migration } = context;
  await connection.query(WALK_THE_INDEX);
  await connection.query(pageStatement(migration.name, step, before));
  const after = await readCursor(context);
  if (after.rowsDone - before.rowsDone === PAGE_ROWS) return after;
  await recordStepDone(connection, migration);
  return undefined;
}

export async function backfill(context: StepContext, step: BackfillStep): Promise<void> {
  const { connection, migration, report } = context;
  await checkKey(connection, step);
  await recordBegun(connection, migration);
  const estimate = await estimateRows(connection, step.table);
  for (let next: Cursor | undefined = await readCursor(context); next; ) {
    const cursor: Cursor = next;
    const done = cursor.rowsDone;
    report({ step: `reading ${step.table}`, done, total: done < estimate ? estimate : null, unit: 'rows' });
    next = await commitWithLockRetry(context, () => fillPage(context, step, cursor));
  }
}
