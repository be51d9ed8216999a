import type { Outcome } from '../../activities/events/price-events.ts';
import type { Recorder } from '../../activities/events/recorder.ts';
import { inGroups } from '../../activities/in-groups.ts';
import { LevyError, present } from '../../domain/errors.ts';
import type { Event } from '../../domain/events/event.ts';
import type { Database } from '../../store/database/database.ts';
import { isDatabaseOutage } from '../../store/database/failures.ts';
import type { Session, Transaction } from '../../store/database/session.ts';
import type { Answer } from './answer.ts';
import { type Repeatable, recallEach, remember } from './idempotency.ts';

/** Each takes a lock, and PostgreSQL by default keeps room for 64 to a transaction. */
const KEYS_PER_SHARED_COMMIT = 50;

interface KeyedEvent {
  readonly event: Event;
  readonly repeatable: Repeatable;
  toAnswer(session: Session, outcome: Outcome): Promise<Answer>;
}

/** Resolves once the event and its key's answer are on disk. */
export type RecordKeyed = (request: KeyedEvent) => Promise<Answer>;

/** Lets a tenant's events share a commit, though each has an `Idempotency-Key` that must commit with it. */
export function createKeyedRecorder(database: Database, recorder: Recorder): RecordKeyed {
  const inProgress = new Set<string>();

  async function answerAnew(tx: Transaction, requests: readonly KeyedEvent[]): Promise<Map<Repeatable, Answer>> {
    const answers = new Map<Repeatable, Answer>();
    if (requests.length === 0) return answers;
    const events = requests.map(({ event }) => event);
    const outcomes = await recorder.record(tx, events);
    for (const [index, { repeatable, toAnswer }] of requests.entries())
      answers.set(repeatable, await toAnswer(tx, present(outcomes[index], 'outcome')));
    const successes = [...answers].filter(([, { status }]) => status < 400);
    await remember(tx, successes);
    return answers;
  }

  const commit = (group: readonly KeyedEvent[], tenantId: string) =>
    database.transaction(tenantId, async (tx) => {
      const repeatables = group.map(({ repeatable }) => repeatable);
      const recalled = await recallEach(tx, repeatables);
      const fresh = group.filter((_, index) => !recalled[index]);
      const answers = await answerAnew(tx, fresh);
      return repeatables.map((repeatable, index) => recalled[index] ?? answers.get(repeatable));
    });

  const share = inGroups(commit, { maxSize: KEYS_PER_SHARED_COMMIT, blamesOne: (error) => !isDatabaseOutage(error) });

  async function serve(request: KeyedEvent): Promise<Answer | LevyError | undefined> {
    const { tenantId } = request.event;
    const name = `${tenantId}/${request.repeatable.key}`;
    // A twin goes alone. In the same group it would share the key's lock, and in a later one it would wait for its 409.
    if (inProgress.has(name)) return (await commit([request], tenantId))[0];
    inProgress.add(name);
    return share(tenantId, request).finally(() => inProgress.delete(name));
  }

  return async (request) => {
    const result = present(await serve(request), 'answer to an event');
    if (result instanceof LevyError) throw result;
    return result;
  };
}
