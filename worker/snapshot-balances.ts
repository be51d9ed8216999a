import { setTimeout as sleep } from 'node:timers/promises';
import { foldPostings } from '../store/events/fees/ledger.ts';
import type { Database } from '../store/kernel/database/database.ts';
import { ALL_TENANTS } from '../store/kernel/database/session.ts';

/** A fold costs by the accounts that it touches, so under load fewer and larger ones leave more to payments. */
const REST_PER_WORK = 20;
const LONGEST_REST_MS = 3000;

/** Brings every tenant's snapshot of balances up to date. */
export async function snapshotBalances(database: Database, stop: AbortSignal): Promise<void> {
  const startedAt = performance.now();
  for (let hasMore = true; hasMore && !stop.aborted; ) hasMore = await foldPostings(database.session(ALL_TENANTS));
  await sleep(Math.min((performance.now() - startedAt) * REST_PER_WORK, LONGEST_REST_MS), null, { signal: stop });
}
