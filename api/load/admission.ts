import { LevyError } from '../../domain/errors.ts';
import { LIMITS } from '../../domain/limits.ts';
import { createHoldings } from './holdings.ts';
import { createTurns, type Release } from './turns.ts';

/** A request's place in this process. While it waits for room its body stays unread, and costs only a socket. */
export interface Place {
  roomForBody(bytes: number): Promise<void>;
  roomForUpload(): Promise<void>;
  /** Gives back the place and all its room. */
  leave(): void;
}

export type Admit = (tenantId: string) => Place;

/** A tenant may hold no more places than are left free. So it never has more than half, and others always find one. */
export function createAdmission(places: number = LIMITS.requestsInProgress): Admit {
  const { turnWaitSeconds: waitSeconds } = LIMITS;
  const bodies = createTurns({ total: LIMITS.bodyBytesAtOnce, perTenant: LIMITS.tenantBodyBytesAtOnce, waitSeconds });
  const uploads = createTurns({ total: LIMITS.uploadsAtOnce, perTenant: LIMITS.tenantUploadsAtOnce, waitSeconds });
  const held = createHoldings(places);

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
      roomForBody: async (bytes) => void taken.push(await bodies(tenantId, bytes)),
      roomForUpload: async () => void taken.push(await uploads(tenantId)),
      leave() {
        held.add(tenantId, -1);
        for (const release of taken) release();
      },
    };
  };
}
