import { LevyError } from '../../domain/kernel/errors.ts';
import { createHoldings } from './holdings.ts';

/** Gives back what was taken. Call it once. */
export type Release = () => void;
/** With `signal`, the wait ends when that aborts. */
export type Acquire = (tenantId: string, weight?: number, signal?: AbortSignal) => Promise<Release>;

export interface Capacity {
  readonly total: number;
  /** A tenant that holds nothing may exceed this, so that its heaviest request is served too. */
  readonly perTenant: number;
  /** A tenant gets more only while it holds less than is left free, so that a few cannot take it all. */
  readonly leavesHeadroom?: boolean;
  readonly waitSeconds: number;
}

interface Waiter {
  readonly weight: number;
  stopWaiting(): void;
  grant(release: Release): void;
}

/** Calls `giveUp` when the time is up or the signal aborts, unless the function that it returns is called first. */
function limitWait(seconds: number, signal: AbortSignal | undefined, giveUp: (reason: unknown) => void): () => void {
  function stop(): void {
    clearTimeout(timer);
    signal?.removeEventListener('abort', end);
  }
  function end(): void {
    stop();
    const detail = `Levy is busy, and could not admit this in ${seconds} s. Send it again.`;
    giveUp(signal?.aborted ? signal.reason : new LevyError('too_many_requests', detail));
  }
  const timer = setTimeout(end, seconds * 1000);
  signal?.addEventListener('abort', end);
  return stop;
}

/** Shares something scarce. Waiting tenants are served in rotation, so a long queue delays only its own tenant. */
export function createFairQueue({ total, perTenant, leavesHeadroom, waitSeconds }: Capacity): Acquire {
  const held = createHoldings(total);
  const queues = new Map<string, Set<Waiter>>();

  function isWithinShare(tenantId: string, weight: number): boolean {
    const has = held.of(tenantId);
    return has === 0 || (has + weight <= perTenant && !(leavesHeadroom && has >= held.free));
  }

  function hold(tenantId: string, weight: number): Release {
    held.add(tenantId, weight);
    return () => {
      held.add(tenantId, -weight);
      serveWaiting();
    };
  }

  function serveWaiting(): void {
    for (const [tenantId, queue] of queues) {
      const [first] = queue;
      if (first && !isWithinShare(tenantId, first.weight)) continue;
      // Lighter requests do not overtake, or a heavy one would starve.
      if (first && first.weight > held.free) return;
      queues.delete(tenantId);
      if (!first) continue;
      queue.delete(first);
      // To the back of the rotation, where this loop meets it again.
      queues.set(tenantId, queue);
      first.stopWaiting();
      first.grant(hold(tenantId, first.weight));
    }
  }

  return async (tenantId, weight = 1, signal) => {
    signal?.throwIfAborted();
    if (queues.size === 0 && weight <= held.free && isWithinShare(tenantId, weight)) return hold(tenantId, weight);
    return new Promise<Release>((grant, reject) => {
      const queue = queues.get(tenantId) ?? new Set();
      const stopWaiting = limitWait(waitSeconds, signal, (reason) => {
        queue.delete(waiter);
        reject(reason);
        serveWaiting();
      });
      const waiter = { weight, stopWaiting, grant };
      queues.set(tenantId, queue.add(waiter));
      serveWaiting();
    });
  };
}
