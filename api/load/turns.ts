import { LevyError } from '../../domain/errors.ts';
import { createHoldings } from './holdings.ts';

/** Gives back what was taken. Call it once. */
export type Release = () => void;
export type TakeTurn = (tenantId: string, weight?: number) => Promise<Release>;

export interface Capacity {
  readonly total: number;
  /** A tenant that holds nothing may exceed this, so that its heaviest request is served too. */
  readonly perTenant: number;
  readonly waitSeconds: number;
}

interface Waiter {
  readonly weight: number;
  grant(release: Release): void;
}

/** Shares something scarce. Waiting tenants are served in rotation, so a long queue delays only its own tenant. */
export function createTurns({ total, perTenant, waitSeconds }: Capacity): TakeTurn {
  const held = createHoldings(total);
  const queues = new Map<string, Set<Waiter>>();

  function isWithinShare(tenantId: string, weight: number): boolean {
    const has = held.of(tenantId);
    return has === 0 || has + weight <= perTenant;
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
      // Lighter requests do not overtake, or a heavy one would never find room.
      if (first && first.weight > held.free) return;
      queues.delete(tenantId);
      if (!first) continue;
      queue.delete(first);
      // To the back of the rotation, where this loop meets it again.
      queues.set(tenantId, queue);
      first.grant(hold(tenantId, first.weight));
    }
  }

  function wait(tenantId: string, weight: number): Promise<Release> {
    return new Promise((resolve, reject) => {
      const queue = queues.get(tenantId) ?? new Set();
      const waiter: Waiter = {
        weight,
        grant(release) {
          clearTimeout(patience);
          resolve(release);
        },
      };
      const patience = setTimeout(() => {
        queue.delete(waiter);
        reject(
          new LevyError(
            'too_many_requests',
            `Levy is busy, and had no turn for you in ${waitSeconds} s. Send it again.`,
          ),
        );
        serveWaiting();
      }, waitSeconds * 1000);
      queues.set(tenantId, queue.add(waiter));
      serveWaiting();
    });
  }

  return async (tenantId, weight = 1) =>
    queues.size === 0 && weight <= held.free && isWithinShare(tenantId, weight)
      ? hold(tenantId, weight)
      : wait(tenantId, weight);
}
