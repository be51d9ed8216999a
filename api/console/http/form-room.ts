import { LIMITS } from '../../../domain/limits.ts';
import type { Admit } from '../../load/admission.ts';
import { createTurns, type Release } from '../../load/turns.ts';

/** Waits until a form of this `Content-Length` may be read into memory. */
export type AdmitForm = (tenantId: string, contentLength: string | undefined, takesFile: boolean) => Promise<Release>;

export const largestForm = (takesFile: boolean) => (takesFile ? LIMITS.consoleUploadBytes : LIMITS.consoleFormBytes);

/** The room is not the API's: a form is held while its page calls the API, and would wait there for itself. */
export function createFormRoom(admit: Admit): AdmitForm {
  const { turnWaitSeconds: waitSeconds, consoleUploadBytesAtOnce: uploadBytes } = LIMITS;
  const forms = createTurns({ total: LIMITS.bodyBytesAtOnce, perTenant: LIMITS.tenantBodyBytesAtOnce, waitSeconds });
  const uploads = createTurns({ total: uploadBytes, perTenant: uploadBytes / 2, waitSeconds });
  return async (tenantId, contentLength, takesFile) => {
    const bytes = Number(contentLength ?? largestForm(takesFile));
    // One that declares too much is refused unread.
    const needsRoom = bytes > LIMITS.smallBodyBytes && bytes <= largestForm(takesFile);
    const place = admit(tenantId);
    try {
      const release = needsRoom ? await (takesFile ? uploads : forms)(tenantId, bytes) : undefined;
      return () => {
        release?.();
        place.leave();
      };
    } catch (error) {
      place.leave();
      throw error;
    }
  };
}
