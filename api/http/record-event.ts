import type { Accepted, Outcome } from '../../activities/events/price-events.ts';
import { VERSION_PASSED } from '../../activities/events/recorder.ts';
import { LevyError } from '../../domain/errors.ts';
import type { Event } from '../../domain/events/event.ts';
import type { Session } from '../../store/database/session.ts';
import { type Answer, answer, encoded } from './answer.ts';
import { refusal } from './problems.ts';
import type { Call } from './route.ts';

/** Records one event, in a shared commit. A refusal is answered and not thrown, so that the alert it raised is kept. */
export async function answerWithRecord(
  call: Call,
  event: Event,
  view: (session: Session, accepted: Accepted) => unknown,
): Promise<Answer> {
  const { recorder, recordKeyed } = call.services;
  const toAnswer = async (session: Session, outcome: Outcome) =>
    outcome instanceof LevyError
      ? refusal(outcome.problem)
      : answer(outcome.isNew ? 201 : 200, await view(session, outcome));
  const repeatable = call.repeatable();
  if (repeatable) return recordKeyed({ event, repeatable, toAnswer });
  let ahead: { readonly outcome: Outcome; readonly answer: Promise<Answer> } | undefined;
  const outcome = await recorder.recordOne(event.tenantId, {
    event,
    onlyAtVersion: call.recalledAt,
    whileCommitting(expected) {
      ahead = { outcome: expected, answer: toAnswer(call.session, expected).then(encoded) };
      // A failure is thrown where it is awaited, and must not count as unhandled until then.
      ahead.answer.catch(() => {});
    },
  });
  if (outcome === VERSION_PASSED) throw outcome;
  return await (ahead?.outcome === outcome ? ahead.answer : toAnswer(call.session, outcome));
}
