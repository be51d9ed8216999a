// A claim is a listening Unix socket in the folder `claim/`. The kernel closes it with its process, however that
// ends, so no pid is ever trusted. Every file of a claim starts with the claim's random id, so clearing away a dead
// claim cannot touch the one that replaces it.
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdir, mkdtemp, readdir, readFile, rm, rmdir, symlink, unlink } from 'node:fs/promises';
import { connect, createServer } from 'node:net';
import { basename, dirname, join } from 'node:path';
import { errorCode } from '../../client/setup-error.ts';
import { ifMissing, renameUnlessTaken, writePrivateFile } from './files.ts';

const MAX_SOCKET_PATH_BYTES = 103;
const NOBODY_LISTENS = ['ECONNREFUSED', 'ECONNRESET', 'ENOENT', 'ENOTSOCK'];

export interface Claim {
  /** Leaves a note that others can read for as long as the claim is held. */
  publish(note: string): Promise<void>;
  release(): Promise<void>;
}

/** Gives `undefined` if a live process holds the folder. */
export async function takeClaim(folder: string): Promise<Claim | undefined> {
  const id = randomBytes(6).toString('hex');
  const held = join(folder, 'claim');
  const bid = `${held}.${id}`;
  const server = createServer((socket) => socket.destroy()).unref();
  await mkdir(bid, { mode: 0o700 });
  try {
    await withShortPath(join(bid, `${id}.sock`), (path) => once(server.listen(path), 'listening'));
    while (!(await renameUnlessTaken(bid, held))) {
      const names = await filesIn(held);
      if (await findLiveId(held, names)) {
        server.close();
        return undefined;
      }
      await removeFiles(held, names);
    }
  } catch (error) {
    server.close();
    throw error;
  } finally {
    await removeFiles(bid, [`${id}.sock`]);
    await rmdir(bid).catch(ifMissing);
  }
  return {
    publish: (note) => writePrivateFile(join(held, `${id}.note`), note),
    async release() {
      server.close();
      const own = (await filesIn(held)).filter((name) => name.startsWith(id));
      await removeFiles(held, own);
    },
  };
}

/** Gives `undefined` unless a live process holds the folder. */
export async function readClaim(folder: string): Promise<{ note: string | undefined } | undefined> {
  const held = join(folder, 'claim');
  const id = await findLiveId(held, await filesIn(held));
  if (!id) return undefined;
  return { note: await readFile(join(held, `${id}.note`), 'utf8').catch(ifMissing) };
}

async function filesIn(folder: string): Promise<string[]> {
  return (await readdir(folder).catch(ifMissing)) ?? [];
}

/** Not `rm`, which stats first: after a stat of a socket, Node 20's next import fails to follow linked packages. */
async function removeFiles(folder: string, names: string[]): Promise<void> {
  await Promise.all(names.map((name) => unlink(join(folder, name)).catch(ifMissing)));
}

async function findLiveId(held: string, names: string[]): Promise<string | undefined> {
  const socket = names.find((name) => name.endsWith('.sock'));
  return socket && (await withShortPath(join(held, socket), isListening)) ? basename(socket, '.sock') : undefined;
}

/** The kernel accepts for the holder, so one that is busy or suspended still counts as alive. */
async function isListening(path: string): Promise<boolean> {
  const socket = connect(path);
  try {
    await once(socket, 'connect');
    return true;
  } catch (error) {
    if (errorCode(error) === 'EAGAIN') return true;
    if (NOBODY_LISTENS.includes(errorCode(error) ?? '')) return false;
    throw error;
  } finally {
    socket.destroy();
  }
}

/** A socket's address is far shorter than a path may be, so a deep folder is reached through a passing link. */
async function withShortPath<T>(path: string, work: (path: string) => Promise<T>): Promise<T> {
  if (Buffer.byteLength(path) <= MAX_SOCKET_PATH_BYTES) return work(path);
  const links = await mkdtemp('/tmp/levy-');
  try {
    await symlink(dirname(path), join(links, 'to'));
    return await work(join(links, 'to', basename(path)));
  } finally {
    await rm(links, { recursive: true, force: true });
  }
}
