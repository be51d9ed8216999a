import type { Accepted, Outcome } from '../../activities/events/price-events.ts';
import { LevyError, present } from '../../domain/errors.ts';
import type { Event } from '../../domain/events/event.ts';
import type { Session } from '../../store/database/session.ts';
import { type Answer, answer } from './answer.ts';
import { transact } from './kinds.ts';
import { refusal } from './problems.ts';
import type { Call } from './route.ts';

/**
 * Records one event, in a shared commit unless an `Idempotency-Key` must commit with it.
 * A refusal is answered and not thrown, so that the alert it raised is kept.
 */
export async function answerWithRecord(
  call: Call,
  event: Event,
  view: (session: Session, accepted: Accepted) => unknown,
): Promise<Answer> {
  const { recorder } = call.services;
  const toAnswer = async (session: Session, outcome: Outcome) =>
    outcome instanceof LevyError
      ? refusal(outcome.problem)
      : answer(outcome.isNew ? 201 : 200, await view(session, outcome));
  if (!call.repeatable()) return toAnswer(call.session, await recorder.recordOne(event.tenantId, event));
  return transact(call, event.tenantId, async (tx) =>
    toAnswer(tx, present((await recorder.record(tx, [event]))[0], 'outcome')),
  );
}
