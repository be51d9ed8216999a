function codeOf(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}

/** Unique violation, serialization failure, deadlock: another transaction got there first. */
export function isLostRace(error: unknown): boolean {
  return ['23505', '40001', '40P01'].includes(codeOf(error));
}

/** The client hears the server's reason only if it was waiting for an answer at the time. */
export function isEndedSession(error: unknown): boolean {
  return codeOf(error) === '57P01' || /Connection terminated unexpectedly|connection error/.test(String(error));
}

/**
 * Network errors, SQL classes 08 (connection) and 53 (resources), a server that is stopping or starting,
 * a session that it ended for idling, and a primary that has become a replica.
 */
const OUTAGE_CODES = /^(E[A-Z_]{4,}|08...|53...|57P0[1235]|25P03|25006)$/;

/** node-postgres and knex give these no code. */
const OUTAGE_MESSAGES =
  /Connection terminated|connection error|timeout expired|Timeout acquiring a connection|Client was closed/i;

const QUICK_QUERY_MS = 10_000;

/** For a query that is always quick. A server that has frozen or vanished sends no error, only silence. */
export function unlessSilent<Result>(query: Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const silent = () => reject(Object.assign(new Error('The database did not answer'), { code: 'ETIMEDOUT' }));
    const timer = setTimeout(silent, QUICK_QUERY_MS);
    query.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

export function isDatabaseOutage(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  const code = codeOf(error);
  return (OUTAGE_CODES.test(code) && !code.startsWith('ERR_')) || OUTAGE_MESSAGES.test(error.message);
}
