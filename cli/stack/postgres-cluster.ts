import { chown, mkdir, readFile, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { SetupError } from '../../client/setup-error.ts';
import { type Command, logFile, startChild } from './child.ts';
import { ifMissing } from './files.ts';
import { type Account, pathForAccount } from './postgres-account.ts';
import type { PostgresBinaries } from './postgres-binaries.ts';

export const DATABASE = 'levy';
export const ROLE = 'levy';

export interface Cluster {
  dataFolder: string;
  path: string;
  binaries: PostgresBinaries;
  account: Account | undefined;
  password: string;
}

/** A command that works on the cluster's files, untouched by the caller's locale and `PG*` variables. */
export async function clusterCommand(cluster: Cluster, program: string, args: string[]): Promise<Command> {
  const { path, account } = cluster;
  const env = { PATH: process.env.PATH, LC_ALL: 'C', TZ: 'UTC', PGDATA: await pathForAccount(path, account) };
  return { name: 'postgres', program, args, cwd: path, env, account };
}

export async function ensureCluster(cluster: Cluster, say: (line: string) => void): Promise<void> {
  const version = (await readFile(join(cluster.path, 'PG_VERSION'), 'utf8').catch(ifMissing))?.trim();
  if (version === undefined) {
    say(`Creating the database in ${cluster.path}`);
    // Built under another name, so that an interrupted first start leaves nothing that passes for a database.
    const staging = `${cluster.path}.partial`;
    await createCluster({ ...cluster, path: staging });
    await rename(staging, cluster.path);
  } else if (version !== cluster.binaries.majorVersion) {
    throw new SetupError(
      `The database in ${cluster.path} is from PostgreSQL ${version}, and this Levy has ` +
        `${cluster.binaries.majorVersion}; upgrade it with pg_upgrade, or set LEVY_DATA_DIR to a new folder.`,
    );
  }
}

async function createCluster(cluster: Cluster): Promise<void> {
  const { path, binaries, account, password } = cluster;
  await rm(path, { recursive: true, force: true, maxRetries: 5 });
  await mkdir(path, { mode: 0o700 });
  if (account) await chown(path, account.uid, account.gid);

  await runStep(cluster, binaries.initdb, [
    `--username=${ROLE}`,
    '--auth-local=reject',
    '--auth-host=scram-sha-256',
    '--encoding=UTF8',
    '--locale=C',
    '--locale-provider=builtin',
    '--builtin-locale=C.UTF-8',
    '--no-instructions',
  ]);
  const sql = `ALTER ROLE ${ROLE} PASSWORD '${password.replaceAll("'", "''")}'\nCREATE DATABASE ${DATABASE}\n`;
  await runStep(cluster, binaries.postgres, ['--single', '-c', 'exit_on_error=on', 'postgres'], sql);
}

async function runStep(cluster: Cluster, program: string, args: string[], input?: string): Promise<void> {
  const command = await clusterCommand(cluster, program, args);
  const child = await startChild(cluster.dataFolder, { ...command, input });
  if ((await child.ended) === 0) return;
  const log = logFile(cluster.dataFolder, command.name);
  throw new SetupError(`PostgreSQL could not create its database; see ${log} for the reason.`);
}
