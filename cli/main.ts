import { CommanderError } from 'commander';
import { Refusal } from '../client/client.ts';
import { SetupError } from '../client/setup-error.ts';
import { CheckFailed } from './commands/analysis.ts';
import { BadFile } from './input-file.ts';
import { printJson, say } from './output/terminal.ts';
import { createProgram } from './program.ts';
import { tuneHeap } from './running/heap.ts';
import { Interrupted, withTeardown } from './running/teardown.ts';
import { readSettings } from './settings.ts';

const SERVERS = ['dev', 'api', 'worker'];

/** Only a fault in Levy itself gets a stack trace. */
function exitCodeOf(error: unknown): number {
  if (error instanceof Interrupted) return SERVERS.includes(process.argv[2] ?? '') ? 0 : 130;
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  if (
    !(
      error instanceof SetupError ||
      error instanceof Refusal ||
      error instanceof BadFile ||
      error instanceof CheckFailed
    )
  )
    throw error;
  const refusal = [error, error.cause].find((each) => each instanceof Refusal);
  if (refusal && process.argv.includes('--json')) printJson(refusal.problem);
  for (const line of error.message.split('\n')) say(line);
  return error instanceof SetupError || refusal?.mayPass ? 3 : 1;
}

tuneHeap();

// A reader that has seen enough, such as `head`, is no failure.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

const exitCode = await withTeardown(async (teardown) => {
  await createProgram(() => readSettings(process.env), teardown).parseAsync();
}).then(() => 0, exitCodeOf);

// An interrupted command may still have work in flight, which would keep the process alive.
process.stdout.write('', () => process.exit(exitCode));
