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

/** The server's processes that serve this one. */
export const OWN_BACKENDS = new Set<number>();

export function prepareSession(client: pg.Client & { processID: number }, done: (error: unknown) => void): void {
  OWN_BACKENDS.add(client.processID);
  client.once('end', () => OWN_BACKENDS.delete(client.processID));
  client.query(SESSION_SETTINGS).then(
    () => done(null),
    // The pool forgets a connection whose preparation failed, without closing it.
    (error: unknown) => client.end(() => done(error)),
  );
}
