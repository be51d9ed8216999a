import { sleep } from '@temporalio/workflow';
import type { RetryReason } from '../domain/integrations/collectors/backoff.ts';

/** Tries again after each pause. On its last try a fetch fails instead of reporting a reason to retry. */
export async function withBackoff(
  pauseSeconds: readonly number[],
  fetch: (isLastTry: boolean) => Promise<RetryReason>,
): Promise<void> {
  for (const seconds of pauseSeconds) {
    if ((await fetch(false)) === null) return;
    await sleep(seconds * 1000, { summary: 'Wait for the collector to recover' });
  }
  await fetch(true);
}
