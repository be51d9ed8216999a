import type { Admit } from '../../api/load/admission.ts';
import { createFairQueue, type Release } from '../../api/load/fair-queue.ts';
import { LIMITS } from '../../domain/kernel/limits.ts';

/** Waits until a form of this `Content-Length` may be read into memory. */
export type AdmitForm = (tenantId: string, contentLength: string | undefined, takesFile: boolean) => Promise<Release>;

export const largestForm = (takesFile: boolean) => (takesFile ? LIMITS.consoleUploadBytes : LIMITS.consoleFormBytes);

/** The budget is not the API's: a form is held while its page calls the API, and would wait there for itself. */
export function createFormAdmission(admit: Admit): AdmitForm {
  const { queueWaitSeconds: waitSeconds, consoleUploadBytesAtOnce: uploadBytes } = LIMITS;
  const forms = createFairQueue({
    total: LIMITS.bodyBytesAtOnce,
    perTenant: LIMITS.tenantBodyBytesAtOnce,
    waitSeconds,
  });
  const uploads = createFairQueue({ total: uploadBytes, perTenant: uploadBytes / 2, waitSeconds });
  return async (tenantId, contentLength, takesFile) => {
    const bytes = Number(contentLength ?? largestForm(takesFile));
    // One that declares too much is refused unread.
    const isLarge = bytes > LIMITS.smallBodyBytes && bytes <= largestForm(takesFile);
    const slot = admit(tenantId);
    try {
      const release = isLarge ? await (takesFile ? uploads : forms)(tenantId, bytes) : undefined;
      return () => {
        release?.();
        slot.leave();
      };
    } catch (error) {
      slot.leave();
      throw error;
    }
  };
}
