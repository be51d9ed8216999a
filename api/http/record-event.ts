import type { Event } from '../../domain/events/event.ts';
import type { Answer } from '../../domain/kernel/answer.ts';
import { LevyError } from '../../domain/kernel/errors.ts';
import { refusal } from './problems.ts';
import type { Call } from './route.ts';

/** Records one event in a group commit. A refusal is answered and not thrown: the commit has checked the caller's key. */
export async function answerWithRecord(call: Call, event: Event): Promise<Answer> {
  const cachedKeyId = call.isKeyCached ? call.caller.keyId : undefined;
  const result = await call.services.recordOne({ event, cachedKeyId, repeatable: call.repeatable() });
  return result instanceof LevyError ? refusal(result.problem) : result;
}
