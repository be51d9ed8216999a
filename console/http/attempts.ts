import { LIMITS } from '../../domain/kernel/limits.ts';

const WINDOW_MS = 60_000;

/** Counts wrong keys by address, for a minute from each address's first. */
export function createAttempts(now: () => number = Date.now) {
  const failures = new Map<string, { count: number; until: number }>();

  // A map keeps the order of insertion, which here is the order of expiry.
  function forgetExpired(): void {
    for (const [address, { until }] of failures) {
      if (until > now()) return;
      failures.delete(address);
    }
  }

  return {
    /** Zero while the address may try. */
    secondsToWait(address: string): number {
      forgetExpired();
      const { count = 0, until = 0 } = failures.get(address) ?? {};
      return count < LIMITS.signInAttemptsPerMinute ? 0 : Math.ceil((until - now()) / 1000);
    },
    noteFailure(address: string): void {
      const { count = 0, until = now() + WINDOW_MS } = failures.get(address) ?? {};
      failures.set(address, { count: count + 1, until });
    },
  };
}
