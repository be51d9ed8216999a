import type pg from 'pg';

export function connectionOptions(url: string): pg.ClientConfig {
  return {
    connectionString: url,
    connectionTimeoutMillis: 5000,
    fallback_application_name: 'levy',
    keepAlive: true,
    // By the system's default, a server that has vanished would be noticed after two hours.
    keepAliveInitialDelayMillis: 15_000,
  };
}

/** What Levy's queries rely on, whatever the server or the role has as its defaults. */
const SESSION_SETTINGS = `
  -- node-postgres reads a time in any other style as null.
  set datestyle = 'ISO, YMD';
  set timezone = 'UTC';
  -- A statement that follows a lock must see what the lock's last holder committed.
  set default_transaction_isolation = 'read committed';
  -- A process that has frozen or lost its network gives up its locks.
  set idle_in_transaction_session_timeout = '60s';
  -- An answer promises that the commit is on disk. A stricter setting, for replicas, stays.
  select set_config('synchronous_commit', 'on', false) where current_setting('synchronous_commit') = 'off';`;

/** `client.processID` is made up by a pooler, and a pid alone may be another backend's after a restart or a failover. */
const BACKEND = `pid || '/' || extract(epoch from backend_start)`;

const backends = new WeakMap<pg.Client, string>();

/** The server's processes that serve this one. */
export const OWN_BACKENDS = new Set<number>();

async function prepare(client: pg.Client): Promise<void> {
  await client.query(SESSION_SETTINGS);
  const { rows } = await client.query(`select pid, ${BACKEND} as backend from pg_stat_get_activity(pg_backend_pid())`);
  const [{ pid, backend }] = rows;
  backends.set(client, backend);
  OWN_BACKENDS.add(pid);
  client.once('end', () => OWN_BACKENDS.delete(pid));
}

/** Ends whatever the server is doing for `client`, and its session. */
export async function terminateBackend(client: pg.Client, through: pg.Client): Promise<void> {
  await through.query(`select pg_terminate_backend(pid) from pg_stat_get_activity(null) where ${BACKEND} = $1`, [
    backends.get(client),
  ]);
}

export function prepareSession(client: pg.Client, done: (error: unknown) => void): void {
  prepare(client).then(
    () => done(null),
    // The pool forgets a connection whose preparation failed, without closing it.
    (error: unknown) => client.end(() => done(error)),
  );
}
