import { setTimeout as sleep } from 'node:timers/promises';
import type { Progress } from '../../../domain/kernel/runs/run.ts';
import type { Session } from '../../kernel/database/session.ts';
import type { Migration } from '../migration.ts';
import type { Connection } from './connection.ts';

export type Report = (progress: Progress) => void;

export interface StepContext {
  readonly migration: Migration;
  readonly connection: Connection;
  /** Looks at what `connection` is doing while it is busy. */
  readonly observer: Session;
  readonly report: Report;
}

export function waitingFor(pids: readonly number[]): Progress {
  const step = pids.length > 0 ? `Waiting for PostgreSQL process ${pids.join(', ')}` : 'Waiting for a lock';
  return { step, done: 0, total: null, unit: '' };
}

/** Calls `poll` at intervals until `work` settles. Progress that cannot be read is no reason to stop the work. */
export async function whilePolling<Result>(
  work: Promise<Result>,
  intervalMs: number,
  poll: () => Promise<void>,
): Promise<Result> {
  const stop = new AbortController();
  const pause = () => sleep(intervalMs, true, { signal: stop.signal }).catch(() => false);
  const polling = (async () => {
    while (await pause()) await poll().catch(() => {});
  })();
  try {
    return await work;
  } finally {
    stop.abort();
    await polling;
  }
}
