import { lstat, mkdtemp, open, readdir, rename, rm } from 'node:fs/promises';
import { homedir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { errorCode } from '../../client/setup-error.ts';

const ABANDONED_AFTER_MS = 60 * 60 * 1000;

/** For `.catch`: a file that is not there gives `undefined`, and any other failure stays one. */
export function ifMissing(error: unknown): undefined {
  if (errorCode(error) === 'ENOENT') return undefined;
  throw error;
}

/** Readers see all of the text or none of it, also after a power cut. One writer at a time. */
export async function writePrivateFile(path: string, text: string): Promise<void> {
  const file = await open(`${path}.new`, 'w', 0o600);
  try {
    await file.writeFile(text);
    await file.sync();
  } finally {
    await file.close();
  }
  await rename(`${path}.new`, path);
}

/** Renames a folder, unless `to` is a folder with something in it. The kernel decides this in one step. */
export async function renameUnlessTaken(from: string, to: string): Promise<boolean> {
  try {
    await rename(from, to);
    return true;
  } catch (error) {
    if (errorCode(error) === 'ENOTEMPTY' || errorCode(error) === 'EEXIST') return false;
    throw error;
  }
}

/** Lends a private folder beside `target`, from which a finished result can be renamed into place. */
export async function withStagingFolder<T>(target: string, work: (staging: string) => Promise<T>): Promise<T> {
  const prefix = `${target}.partial-`;
  await removeAbandoned(prefix);
  const staging = await mkdtemp(prefix);
  try {
    return await work(staging);
  } finally {
    await rm(staging, { recursive: true, force: true });
  }
}

async function removeAbandoned(prefix: string): Promise<void> {
  const names = await readdir(dirname(prefix));
  for (const name of names.filter((name) => name.startsWith(basename(prefix)))) {
    const path = join(dirname(prefix), name);
    const found = await lstat(path).catch(ifMissing);
    if (found && found.uid === process.getuid?.() && Date.now() - found.mtimeMs > ABANDONED_AFTER_MS) {
      await rm(path, { recursive: true, force: true });
    }
  }
}

export function userCacheFolder(): string {
  const usual = join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache');
  return join(process.env.XDG_CACHE_HOME || usual, 'levy');
}
