import { LevyError } from '../../domain/kernel/errors.ts';
import { LIMITS } from '../../domain/kernel/limits.ts';
import { createFairQueue, type Release } from './fair-queue.ts';
import { createHoldings } from './holdings.ts';

/** Admission control: a request's slot in this process. While it waits for memory its body stays unread, and costs only a socket. */
export interface Slot {
  reserveBody(bytes: number): Promise<void>;
  reserveUpload(): Promise<void>;
  /** Gives back the slot and all that it has reserved. */
  leave(): void;
}

export type Admit = (tenantId: string) => Slot;

/** A tenant may hold no more slots than are left free. So it never has more than half, and others always find one. */
export function createAdmission(slots: number = LIMITS.requestsInProgress): Admit {
  const { queueWaitSeconds: waitSeconds } = LIMITS;
  const bodies = createFairQueue({
    total: LIMITS.bodyBytesAtOnce,
    perTenant: LIMITS.tenantBodyBytesAtOnce,
    waitSeconds,
  });
  const uploads = createFairQueue({ total: LIMITS.uploadsAtOnce, perTenant: LIMITS.tenantUploadsAtOnce, waitSeconds });
  const held = createHoldings(slots);

  return (tenantId) => {
    const has = held.of(tenantId);
    if (has >= held.free) {
      throw new LevyError(
        'too_many_requests',
        `Levy is busy, with ${has} of your requests in progress. Send it again.`,
      );
    }
    held.add(tenantId, 1);
    const taken: Release[] = [];
    return {
      reserveBody: async (bytes) => void taken.push(await bodies(tenantId, bytes)),
      reserveUpload: async () => void taken.push(await uploads(tenantId)),
      leave() {
        held.add(tenantId, -1);
        for (const release of taken) release();
      },
    };
  };
}
