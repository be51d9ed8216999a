import pg from 'pg';
import { connectionOptions } from './connection.ts';
import { unlessSilent } from './failures.ts';

export interface ServerFacts {
  readonly majorVersion: number;
  /** Whether a pooler moves connections between sessions, as PgBouncer does in transaction mode. */
  readonly sharesSessions: boolean;
}

async function sessionOf(client: pg.Client): Promise<number> {
  return (await unlessSilent(client.query('select pg_backend_pid() as pid'))).rows[0].pid;
}

/** Such a pooler lends the session that it has just taken back, and so must find the first connection another. */
async function sharesSessions(first: pg.Client, second: pg.Client): Promise<boolean> {
  const own = await sessionOf(first);
  await unlessSilent(second.query('begin'));
  const isShared = (await sessionOf(second)) === own || (await sessionOf(first)) !== own;
  await unlessSilent(second.query('rollback'));
  return isShared;
}

/** On connections of its own, since the pool's would leave their settings in sessions that others may be lent. */
export async function inspectServer(url: string): Promise<ServerFacts> {
  const connect = () => new pg.Client(connectionOptions(url)).on('error', () => {});
  const [first, second] = [connect(), connect()];
  try {
    await first.connect();
    await second.connect();
    const { rows } = await unlessSilent(
      first.query(`select current_setting('server_version_num')::int / 10000 as major`),
    );
    return { majorVersion: rows[0].major, sharesSessions: await sharesSessions(first, second) };
  } finally {
    await Promise.all([first.end(), second.end()]);
  }
}
