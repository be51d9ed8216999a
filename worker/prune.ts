import { RUN_SWEEPS } from '../activities/kernel/runs/kinds.ts';
import type { Database } from '../store/kernel/database/database.ts';
import { ALL_TENANTS } from '../store/kernel/database/session.ts';
import { SWEEPS } from '../store/kernel/sweeps.ts';

/** Deletes what has been kept long enough, in batches that each commit by themselves. */
export async function prune(database: Database, stop: AbortSignal): Promise<void> {
  for (const sweep of [...SWEEPS, ...RUN_SWEEPS]) {
    for (let hasMore = true; hasMore && !stop.aborted; ) hasMore = await sweep(database.session(ALL_TENANTS));
  }
}
