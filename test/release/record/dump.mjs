import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

const FLAGS = ['--no-owner', '--no-privileges', '--rows-per-insert=1000'];

/** Plain statements, without COPY or psql's own commands, so that node-postgres can run the file as one query. */
export function dump(databaseUrl) {
  const program = join(process.env.LEVY_POSTGRES_BIN ?? '', 'pg_dump');
  const options = { encoding: 'utf8', maxBuffer: 2 ** 26, env: { ...process.env, PGTZ: 'UTC' } };
  return execFileSync(program, [...FLAGS, databaseUrl], options)
    .replace(/^--\n-- .*\n--\n/gm, '')
    .replace(/^(\\(un)?restrict |-- Dumped |SET transaction_timeout ).*\n/gm, '')
    .replace(/\n{3,}/g, '\n\n')
    .trimStart();
}
