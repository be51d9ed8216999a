import { type EntityManager, type Knex, MikroORM } from '@mikro-orm/postgresql';
import pg from 'pg';
import { present } from '../../../domain/kernel/errors.ts';
import { connectionOptions } from './connection.ts';
import { type Load, sendLoads, toLoad } from './copy.ts';
import { isLostRace, unlessSilent } from './failures.ts';
import { ormOptions } from './orm-options.ts';
import { type Gate, pinnedTo, throughGate, withConnection } from './pool.ts';
import { ALL_TENANTS, type Attempt, type Entities, type Scope, type Session, type Transaction } from './session.ts';
import { raw, type Sql, sql } from './sql.ts';

const TRANSACTION_ATTEMPTS = 10;
const WATCHDOG_QUERY_MS = 5000;

const parseDate: (text: string) => Date = pg.types.getTypeParser(pg.types.builtins.TIMESTAMPTZ);

const IN_UTC = /^(\d{4}-\d\d-\d\d) (\d\d:\d\d:\d\d)(?:\.(\d{1,3})\d*)?\+00$/;

/** Going through a `Date` would take a sixth of the time that it takes to read and price an event. */
function parseInstant(text: string): string {
  const parts = IN_UTC.exec(text);
  return parts ? `${parts[1]}T${parts[2]}.${(parts[3] ?? '').padEnd(3, '0')}Z` : parseDate(text).toISOString();
}

/** `numeric` stays a string, as by default. Only counts are `bigint`. */
const types = new pg.TypeOverrides();
types.setTypeParser(pg.types.builtins.TIMESTAMPTZ, parseInstant);
types.setTypeParser(pg.types.builtins.DATE, (text) => text);
types.setTypeParser(pg.types.builtins.INT8, Number);

export interface Database {
  readonly orm: MikroORM;
  readonly url: string;
  /**
   * For key look-ups and payments' group commits. In the API it does not queue behind reads and ordinary transactions,
   * and has connections that those cannot take. So nothing slow may use it.
   */
  readonly reserved: Database;
  /** The same pool, with every statement and transaction admitted by `gate`. */
  behind(gate: Gate): Database;
  /** Each statement by itself. */
  session<TenantId extends Scope>(tenantId: TenantId): Session<TenantId>;
  /**
   * `work` runs again from the top when it loses a race for a key, and then sees what the winner wrote.
   * So it may look before it inserts, and must have no effect outside the database.
   */
  transaction<TenantId extends Scope, Result>(
    tenantId: TenantId,
    work: (tx: Transaction<TenantId>) => Promise<Result>,
    isolationLevel?: 'repeatable read',
  ): Promise<Result>;
  /** A whole transaction in one round trip. False if one of its checks, or a key, says that another got there first. It passes no gate. */
  append(loads: readonly Load[]): Promise<boolean>;
  /** For work that appends, and should count as one of the tenant's transactions where those are limited. */
  admitted<Result>(tenantId: string, work: () => Promise<Result>): Promise<Result>;
  /** Runs on a connection outside the pool, which those who wait for a frozen process may have filled. */
  asWatchdog(statement: Sql): Promise<unknown[]>;
  close(): Promise<void>;
}

async function run<Row>(client: pg.Client | pg.Pool, statement: Sql, name: string | undefined): Promise<Row[]> {
  const values: unknown[] = [];
  const { rows } = await client.query({ name, text: statement.render(values), values, types });
  return rows;
}

function ownedBy(tenantId: Scope): Session['owns'] {
  return (alias) => (tenantId === ALL_TENANTS ? sql`true` : sql`${raw(alias)}.tenant_id = ${tenantId}`);
}

function entitiesOf(orm: MikroORM, tenantId: Scope, context: Pick<Knex, 'client'>): EntityManager {
  const em = orm.em.fork();
  em.setFilterParams('tenant', { tenantId });
  em.setTransactionContext(context);
  return em;
}

function sessionOf<TenantId extends Scope>(orm: MikroORM, gate: Gate, tenantId: TenantId): Session<TenantId> {
  const knex = orm.em.getKnex();
  const asStatement = <Result>(work: (client: pg.Client) => Promise<Result>) =>
    throughGate(knex, gate, tenantId, 'statement', work);
  const withEntities = <Result>(work: (entities: Entities) => Promise<Result>) =>
    asStatement((client) => work(entitiesOf(orm, tenantId, pinnedTo(knex, client))));
  return {
    tenantId,
    owns: ownedBy(tenantId),
    entities: () => ({
      find: (...given) => withEntities((entities) => entities.find(...given)),
      findOne: (...given) => withEntities((entities) => entities.findOne(...given)),
      nativeUpdate: (...given) => withEntities((entities) => entities.nativeUpdate(...given)),
    }),
    query: (statement, preparedAs) => asStatement((client) => run(client, statement, preparedAs)),
  };
}

function inside<TenantId extends Scope>(
  orm: MikroORM,
  transaction: Knex.Transaction,
  client: pg.Client,
  tenantId: TenantId,
  attempt: Attempt,
): Transaction<TenantId> {
  // knex runs the work even if BEGIN failed, and an ended transaction's connection may be another's by now.
  function whileOpen(): pg.Client {
    if (transaction.isCompleted()) throw new Error('The transaction has ended');
    return client;
  }
  return {
    tenantId,
    ...attempt,
    within: (other) => inside(orm, transaction, client, other, attempt),
    owns: ownedBy(tenantId),
    entities: () => entitiesOf(orm, tenantId, transaction),
    query: async (statement, preparedAs) => run(whileOpen(), statement, preparedAs),
    copy: async (table, fields, rows) =>
      sendLoads(whileOpen(), [toLoad(present<string>(tenantId, 'tenant to write for'), table, fields, rows)]),
    copyAll: async (loads) => sendLoads(whileOpen(), loads),
  };
}

function databaseOf(orm: MikroORM, url: string, watchdog: pg.Pool, gate: Gate): Database {
  const knex = orm.em.getKnex();

  const transaction: Database['transaction'] = async (tenantId, work, isolationLevel) => {
    const timing = { priceChangeMs: 0 };
    for (let racesLost = 0; ; racesLost += 1) {
      const attempt: Attempt = { racesLost, timing, afterCommit: [] };
      try {
        const result = await throughGate(knex, gate, tenantId, 'transaction', (connection) =>
          knex.transaction((open) => work(inside(orm, open, connection, tenantId, attempt)), {
            isolationLevel,
            connection,
          }),
        );
        for (const step of attempt.afterCommit) await step();
        return result;
      } catch (error) {
        if (!isLostRace(error) || racesLost + 1 === TRANSACTION_ATTEMPTS) throw error;
      }
    }
  };

  const append: Database['append'] = async (loads) => {
    try {
      await withConnection(knex, (client) => sendLoads(client, loads));
      return true;
    } catch (error) {
      if (isLostRace(error)) return false;
      throw error;
    }
  };

  return {
    orm,
    url,
    get reserved() {
      return this;
    },
    behind: (other) => databaseOf(orm, url, watchdog, other),
    session: (tenantId) => sessionOf(orm, gate, tenantId),
    transaction,
    append,
    admitted: (tenantId, work) => gate.enter(tenantId, 'transaction').then((leave) => work().finally(leave)),
    asWatchdog: (statement) => run(watchdog, statement, undefined),
    close: async () => void (await Promise.all([orm.close(), watchdog.ending || watchdog.end()])),
  };
}

/** Entities and bulk SQL share MikroORM's pool, and inside a transaction they share its connection. */
export async function openDatabase(url: string, poolSize = 10): Promise<Database> {
  const watchdog = new pg.Pool({ ...connectionOptions(url), max: 1, query_timeout: WATCHDOG_QUERY_MS }).on(
    'error',
    () => {},
  );
  return databaseOf(await MikroORM.init(ormOptions(url, poolSize)), url, watchdog, { enter: async () => () => {} });
}

export async function pingDatabase(database: Database): Promise<void> {
  await unlessSilent(database.reserved.session(ALL_TENANTS).query(sql`select 1`));
}
