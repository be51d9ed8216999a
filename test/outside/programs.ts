import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, chownSync, copyFileSync, existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { freePort } from '../../cli/stack/ports.ts';
import { postgresAccount } from '../../cli/stack/postgres-account.ts';
import { query, until } from '../processes/support.ts';

/** The folder of a package's programs. It is kept for the next run, where a server's own user can read it. */
export function fromCondaForge(spec) {
  const prefix = join(tmpdir(), `levy-outside-${process.getuid()}-${spec.replace('=', '-')}`);
  if (!existsSync(join(prefix, 'installed'))) {
    const channel = ['--override-channels', '--channel', 'conda-forge'];
    execFileSync('micromamba', ['create', '--quiet', '--yes', '--prefix', prefix, ...channel, spec]);
    execFileSync('chmod', ['-R', 'a+rX', prefix]);
    writeFileSync(join(prefix, 'installed'), '');
  }
  return join(prefix, 'bin');
}

/** Neither PostgreSQL nor PgBouncer runs as root. */
async function serverHome() {
  const cwd = mkdtempSync(join(tmpdir(), 'levy-server-'));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  const account = await postgresAccount(join(cwd, 'data'));
  const own = (path) => account && chownSync(path, account.uid, account.gid);
  own(cwd);
  return {
    own,
    options: { cwd, ...account, env: { LC_ALL: 'C', PATH: `${process.env.PATH}:/usr/sbin` }, stdio: 'ignore' },
  };
}

async function serve(program, args, options, url) {
  const child = spawn(program, args, options);
  const ended = once(child, 'close');
  onTestFinished(() => child.kill('SIGQUIT') && ended);
  await until(() => query(url, 'select 1'));
  return url;
}

export async function startPostgres(version, certificates) {
  const bin = fromCondaForge(`postgresql=${version}`);
  const { own, options } = await serverHome();
  execFileSync(join(bin, 'initdb'), ['-D', 'data', '--username=levy', '--auth=trust', '--encoding=UTF8'], options);
  const port = await freePort();
  const settings = [`port=${port}`, 'listen_addresses=127.0.0.1', 'unix_socket_directories='];
  if (certificates) {
    for (const [name, from] of Object.entries({ 'server.crt': certificates.cert, 'server.key': certificates.key })) {
      const path = join(options.cwd, 'data', name);
      copyFileSync(from, path);
      chmodSync(path, 0o600);
      own(path);
    }
    settings.push('ssl=on');
  }
  const args = ['-D', 'data', ...settings.flatMap((setting) => ['-c', setting])];
  return serve(join(bin, 'postgres'), args, options, `postgres://levy@127.0.0.1:${port}/postgres`);
}

/** Its pool is not named as the database is. */
export async function startPgBouncer(databaseUrl, mode) {
  const { options } = await serverHome();
  const port = await freePort();
  const lines = [
    '[databases]',
    `pool = host=127.0.0.1 port=${new URL(databaseUrl).port} dbname=postgres user=levy`,
    '[pgbouncer]',
    'listen_addr = 127.0.0.1',
    `listen_port = ${port}`,
    'unix_socket_dir =',
    'auth_type = any',
    `pool_mode = ${mode}`,
    'default_pool_size = 60',
  ];
  writeFileSync(join(options.cwd, 'pgbouncer.ini'), lines.join('\n'), { mode: 0o644 });
  return serve('pgbouncer', ['pgbouncer.ini'], options, `postgres://levy@127.0.0.1:${port}/pool`);
}
