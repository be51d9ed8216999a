import { type ExecFileOptions, execFile } from 'node:child_process';
import { promisify } from 'node:util';

/** Runs a short program to its end and gives what it printed. */
export async function run(program: string, args: string[], options: ExecFileOptions = {}): Promise<string> {
  const { stdout } = await promisify(execFile)(program, args, { timeout: 30_000, ...options, encoding: 'utf8' });
  return stdout.trim();
}

/** As `run`, for a question: a program that is missing or fails gives `undefined`. */
export function tryRun(program: string, args: string[], options?: ExecFileOptions): Promise<string | undefined> {
  return run(program, args, options).catch(() => undefined);
}
