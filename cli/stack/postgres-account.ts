import { lchown, readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { SetupError } from '../../client/setup-error.ts';
import { ifMissing } from './files.ts';
import { tryRun } from './run.ts';

export interface Account {
  uid: number;
  gid: number;
}

/** PostgreSQL refuses to run as root, so root lends it another user. Anyone else runs it as themselves: `undefined`. */
export async function postgresAccount(cluster: string): Promise<Account | undefined> {
  if (process.getuid?.() !== 0) return undefined;
  const existing = await stat(cluster).catch(ifMissing);
  if (existing && existing.uid !== 0) return { uid: existing.uid, gid: existing.gid };

  const account = (await findUser('postgres')) ?? (await findUser('nobody'));
  if (!account || (await tryRun('/bin/sh', ['-c', ':'], { ...account, cwd: '/' })) === undefined) {
    throw new SetupError(
      'PostgreSQL does not run as root, and Levy cannot switch to the user postgres or nobody; ' +
        'run Levy as an ordinary user, or set DATABASE_URL.',
    );
  }
  // A folder that root copied or restored has lost its owner.
  if (existing) await handOver(cluster, account);
  return account;
}

/**
 * The path by which PostgreSQL reaches `folder`, given that it is started there. A child enters its working folder
 * before it gives up root, and on Linux `/proc/self/cwd` leads back to it without passing through any private parent.
 */
export async function pathForAccount(folder: string, account: Account | undefined): Promise<string> {
  if (!account) return folder;
  for (const path of [folder, '/proc/self/cwd']) {
    const answer = await tryRun('/bin/sh', ['-c', 'test -w "$0"', path], { ...account, cwd: folder });
    if (answer !== undefined) return path;
  }
  throw new SetupError(
    `PostgreSQL does not run as root, and its user cannot reach ${folder}; ` +
      'run Levy as an ordinary user, or set LEVY_DATA_DIR to a folder outside any private one.',
  );
}

async function findUser(name: string): Promise<Account | undefined> {
  const [uid, gid] = await Promise.all([tryRun('id', ['-u', name]), tryRun('id', ['-g', name])]);
  return uid && gid ? { uid: Number(uid), gid: Number(gid) } : undefined;
}

/** The folder itself changes hands last, so an interrupted hand-over is done again. */
async function handOver(folder: string, { uid, gid }: Account): Promise<void> {
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    await (entry.isDirectory() ? handOver(path, { uid, gid }) : lchown(path, uid, gid));
  }
  await lchown(folder, uid, gid);
}
