import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { open, readFile, rename, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { Duplex } from 'node:stream';
import { ifMissing } from './files.ts';
import { forgetProcess, recordProcess } from './leftovers.ts';

const STOP_PATIENCE_MS = 20_000;
const MAX_LOG_BYTES = 10 * 1024 * 1024;

// Descriptor 3 is a lifeline that only this process holds open. The shell waits on it until its pid is on record,
// leaves a watcher behind, and becomes the program. When the line closes, as it does even on kill -9, the watcher stops
// the program. It shares the program's process group, and a group's id is not given to a new process while the group
// has a member, so `$$` cannot come to mean a stranger.
const WITH_LIFELINE = `
read -r _ <&3 || exit
( (
  read -r _ <&3
  kill -INT $$
  tenths=${STOP_PATIENCE_MS / 100}
  while [ $((tenths -= 1)) -gt 0 ] && kill -0 $$ && ! grep -q ') Z ' /proc/$$/stat; do sleep 0.1; done
  kill -KILL 0
) >/dev/null 2>&1 & )
exec "$@" 3<&-`;

export interface Command {
  /** Names the log and the process record in the data folder. */
  name: string;
  program: string;
  args: string[];
  cwd: string;
  env: NodeJS.ProcessEnv;
  account?: { uid: number; gid: number };
  input?: string;
}

export interface Child {
  /** Resolves with the exit code, or null after a signal, once the program and its watcher are both gone. */
  ended: Promise<number | null>;
  hasEnded(): boolean;
  /** What this run has written to the log. */
  output(): Promise<string>;
  stop(): Promise<void>;
}

export function logFile(folder: string, name: string): string {
  return join(folder, `${name}.log`);
}

/** Starts a program that cannot outlive this process, in a session of its own so that Ctrl-C does not reach it. */
export async function startChild(folder: string, command: Command): Promise<Child> {
  const logPath = logFile(folder, command.name);
  const log = await openLog(logPath);
  const logStart = (await log.stat()).size;
  const child = spawn('/bin/sh', ['-c', WITH_LIFELINE, 'levy', command.program, ...command.args], {
    cwd: command.cwd,
    env: command.env,
    ...command.account,
    detached: true,
    stdio: [command.input === undefined ? 'ignore' : 'pipe', log.fd, log.fd, 'pipe'],
  });
  const closed = new Promise<number | null>((resolve) => child.once('close', resolve));
  const lifeline = child.stdio[3] as Duplex;
  // A broken pipe only means that the program has ended, which `closed` reports.
  for (const pipe of [lifeline, child.stdin]) pipe?.on('error', () => {});
  child.once('exit', () => lifeline.end());
  try {
    await once(child, 'spawn');
    await recordProcess(folder, command.name, child.pid as number);
  } catch (error) {
    lifeline.destroy();
    throw error;
  } finally {
    await log.close();
  }
  lifeline.resume().write('\n');
  child.stdin?.end(command.input);

  // A record that cannot be removed is harmless: it no longer matches any process.
  const ended = closed.finally(() => forgetProcess(folder, command.name).catch(() => {}));
  return {
    ended,
    hasEnded: () => child.exitCode !== null || child.signalCode !== null,
    output: async () => (await readFile(logPath)).subarray(logStart).toString(),
    async stop() {
      child.kill('SIGINT');
      const impatience = setTimeout(() => child.kill('SIGKILL'), STOP_PATIENCE_MS);
      await ended;
      clearTimeout(impatience);
    },
  };
}

async function openLog(path: string) {
  const existing = await stat(path).catch(ifMissing);
  if (existing && existing.size > MAX_LOG_BYTES) await rename(path, `${path}.old`);
  return open(path, 'a', 0o600);
}
