import { setTimeout as sleep } from 'node:timers/promises';
import { SetupError } from '../../client/setup-error.ts';
import { type Child, type Command, logFile, startChild } from './child.ts';

const MAX_ATTEMPTS = 8;
const RETRY_PAUSE_MS = 100;
const POLL_MS = 20;

export interface Server {
  /** Resolves only if the server ends without `stop`. */
  exited: Promise<void>;
  stop(): Promise<void>;
}

export interface Launch<Address> {
  title: string;
  timeoutMs: number;
  /** Output that marks a failed start as worth another attempt, such as a port taken since it was chosen. */
  passingFailure: RegExp;
  plan(attempt: number): Promise<{ command: Command; address: Address }>;
  /** Must tell this very child from another server on the same port. */
  isReady(child: Child, address: Address): Promise<boolean>;
}

/** Resolves when the server is ready. If it rejects, nothing is left running. */
export async function startServer<Address>(folder: string, launch: Launch<Address>): Promise<Server & Address> {
  for (let attempt = 1; ; attempt++) {
    const { command, address } = await launch.plan(attempt);
    const child = await startChild(folder, command);
    let ready = false;
    try {
      ready = await becomesReady(child, launch, address);
    } finally {
      if (!ready) await child.stop();
    }
    if (ready) return { ...address, ...asServer(child) };
    if (attempt === MAX_ATTEMPTS || !launch.passingFailure.test(await child.output())) {
      throw new SetupError(`${launch.title} did not start; see ${logFile(folder, command.name)} for the reason.`);
    }
    await sleep(attempt * RETRY_PAUSE_MS);
  }
}

async function becomesReady<Address>(child: Child, launch: Launch<Address>, address: Address): Promise<boolean> {
  const deadline = Date.now() + launch.timeoutMs;
  while (!child.hasEnded() && Date.now() < deadline) {
    if (await launch.isReady(child, address)) return !child.hasEnded();
    await sleep(POLL_MS);
  }
  return false;
}

function asServer(child: Child): Server {
  let stopped: Promise<void> | undefined;
  return {
    exited: child.ended.then(() => (stopped ? new Promise<void>(() => {}) : undefined)),
    stop: () => (stopped ??= child.stop()),
  };
}
