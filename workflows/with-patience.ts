import { sleep } from '@temporalio/workflow';
import type { Setback } from '../domain/collectors/patience.ts';

/** Tries again after each pause. On its last try a fetch fails instead of reporting a setback. */
export async function withPatience(
  pauseSeconds: readonly number[],
  fetch: (isLastTry: boolean) => Promise<Setback>,
): Promise<void> {
  for (const seconds of pauseSeconds) {
    if ((await fetch(false)) === null) return;
    await sleep(seconds * 1000, { summary: 'Wait for the collector to recover' });
  }
  await fetch(true);
}
