import { promisify } from 'node:util';
import pg from 'pg';
import { present } from '../../../domain/kernel/errors.ts';
import { connectionOptions, prepareSession } from '../../kernel/database/connection.ts';
import { type Sql, sql } from '../../kernel/database/sql.ts';

/** Through pg_settings, because older servers lack some of these. */
const TIMEOUTS = sql`
  select set_config(name, value, false) from pg_settings join (values
    -- An index may take hours, whatever limits the role has.
    ('statement_timeout', '0'), ('transaction_timeout', '0'), ('lock_timeout', '0'),
    -- A migrator that has frozen or lost its network gives up its lock.
    ('idle_session_timeout', '60s')) as wanted(name, value) using (name)`;

/** One server session outside the pool. It holds the migrator's lock and does the work, so neither outlasts the other. */
export interface Connection {
  readonly pid: number;
  /** A text without values may hold several statements. */
  query<Row>(statement: Sql): Promise<Row[]>;
  close(): Promise<void>;
}

export async function connect(url: string): Promise<Connection> {
  const client = new pg.Client(connectionOptions(url));
  // The next query fails with the loss of the connection.
  client.on('error', () => {});
  const query: Connection['query'] = async (statement) => {
    const values: unknown[] = [];
    return (await client.query(statement.render(values), values)).rows;
  };
  try {
    await client.connect();
    await promisify(prepareSession)(client);
    await query(TIMEOUTS);
    // Stops the statement of a migrator that was killed. A server on Windows cannot, and lets it run to its end.
    await query(sql`set client_connection_check_interval = '1s'`).catch(() => {});
    const [session] = await query<{ pid: number }>(sql`select pg_backend_pid() as pid`);
    return { pid: present(session, 'server process').pid, query, close: () => client.end() };
  } catch (error) {
    await client.end();
    throw error;
  }
}

export async function inTransaction<Result>(connection: Connection, work: () => Promise<Result>): Promise<Result> {
  await connection.query(sql`begin`);
  try {
    const result = await work();
    await connection.query(sql`commit`);
    return result;
  } catch (error) {
    // If the connection is lost, the first error says why.
    await connection.query(sql`rollback`).catch(() => {});
    throw error;
  }
}
