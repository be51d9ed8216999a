// The second line of defence, after the lifeline in child.ts: a server of a killed Levy may still be shutting down,
// or may have lost its watcher too.
import { readFile, rm, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { errorCode, SetupError } from '../../client/setup-error.ts';
import { ifMissing } from './files.ts';
import { tryRun } from './run.ts';

const PATIENCE_MS = { SIGINT: 5_000, SIGQUIT: 6_000, SIGKILL: 5_000 };

export async function recordProcess(folder: string, name: string, pid: number): Promise<void> {
  await writeFile(recordFile(folder, name), `${pid}\n${await identify(folder, pid)}\n`, { mode: 0o600 });
}

export async function forgetProcess(folder: string, name: string): Promise<void> {
  await rm(recordFile(folder, name), { force: true });
}

/** Returns once the process last recorded under this name is gone. The caller holds the folder's claim. */
export async function stopLeftover(folder: string, name: string, say: (line: string) => void): Promise<void> {
  const record = await readFile(recordFile(folder, name), 'utf8').catch(ifMissing);
  const [pidText, identity] = record?.split('\n') ?? [];
  const pid = Number(pidText);
  const isRunning = async () => pid > 1 && identity !== undefined && (await identify(folder, pid)) === identity;
  if (!(await isRunning())) return;

  say(`Stopping the ${name} server that an earlier Levy left behind`);
  for (const [signal, patienceMs] of Object.entries(PATIENCE_MS)) {
    try {
      process.kill(pid, signal);
    } catch (error) {
      if (errorCode(error) === 'ESRCH') return;
      break;
    }
    for (const deadline = Date.now() + patienceMs; Date.now() < deadline; ) {
      await sleep(25);
      if (!(await isRunning())) return;
    }
  }
  throw new SetupError(`The ${name} server of an earlier Levy will not stop; end process ${pid} and start again.`);
}

function recordFile(folder: string, name: string): string {
  return join(folder, `${name}.process`);
}

/** Includes the folder's inode, because a copy of a running Levy's folder names servers that are not the copy's. */
async function identify(folder: string, pid: number): Promise<string | undefined> {
  const started = await startTime(pid);
  const { dev, ino } = await stat(folder, { bigint: true });
  return started && `${dev}:${ino} ${started}`;
}

/** Tells a process from a later one with the same pid. A zombie counts as gone: in a container it may never be reaped. */
async function startTime(pid: number): Promise<string | undefined> {
  if (process.platform !== 'linux') {
    const line = await tryRun('/bin/ps', ['-o', 'state=', '-o', 'lstart=', '-p', `${pid}`], {
      env: { LC_ALL: 'C', TZ: 'UTC' },
    });
    return line?.match(/^[^Z]\S*\s+(.+)$/)?.[1];
  }
  const read = (path: string) => readFile(path, 'utf8').catch(() => '');
  const status = await read(`/proc/${pid}/stat`);
  const [state, ...fields] = status.slice(status.lastIndexOf(')') + 2).split(' ');
  if (!state || state === 'Z') return undefined;
  const ticksSinceBoot = fields[18];
  return `${(await read('/proc/sys/kernel/random/boot_id')).trim()} ${ticksSinceBoot}`;
}
