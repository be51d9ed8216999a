import { RUN_SWEEPS } from '../activities/runs/kinds.ts';
import type { Database } from '../store/database/database.ts';
import { ALL_TENANTS } from '../store/database/session.ts';
import { SWEEPS } from '../store/pruning/sweeps.ts';

/** Deletes what has been kept long enough, in batches that each commit by themselves. */
export async function prune(database: Database, stop: AbortSignal): Promise<void> {
  for (const sweep of [...SWEEPS, ...RUN_SWEEPS]) {
    for (let hasMore = true; hasMore && !stop.aborted; ) hasMore = await sweep(database.session(ALL_TENANTS));
  }
}
