import type { Outcome } from '../../activities/events/price-events.ts';
import type { Recorder } from '../../activities/events/recorder.ts';
import { inGroups } from '../../activities/in-groups.ts';
import { LevyError, present } from '../../domain/errors.ts';
import type { Event } from '../../domain/events/event.ts';
import type { Database } from '../../store/database/database.ts';
import { isDatabaseOutage } from '../../store/database/failures.ts';
import type { Session, Transaction } from '../../store/database/session.ts';
import type { Answer } from './answer.ts';
import { type Recalled, type Repeatable, recallEach, recallTwin, remember } from './idempotency.ts';

/** Each takes a lock, and PostgreSQL by default keeps room for 64 to a transaction. */
const KEYS_PER_SHARED_COMMIT = 50;

interface KeyedEvent {
  readonly event: Event;
  readonly repeatable: Repeatable;
  toAnswer(session: Session, outcome: Outcome): Promise<Answer>;
}

interface Member extends KeyedEvent {
  /** For one that has nothing to record, and need not wait for the others. */
  leaveWith(recalled: Answer | LevyError): void;
  hasLeft: boolean;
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

  const commit = (group: readonly Member[], tenantId: string) =>
    database.transaction(tenantId, async (tx) => {
      const staying = () => group.filter(({ hasLeft }) => !hasLeft);
      const asking = staying();
      const repeatables = asking.map(({ repeatable }) => repeatable);
      for (const [index, recalled] of (await recallEach(tx, repeatables)).entries())
        if (recalled) asking[index]?.leaveWith(recalled);
      const answers = await answerAnew(tx, staying());
      return group.map(({ repeatable }) => answers.get(repeatable));
    });

  const share = inGroups(commit, { maxSize: KEYS_PER_SHARED_COMMIT, blamesOne: (error) => !isDatabaseOutage(error) });

  const join = (request: KeyedEvent) =>
    new Promise<Recalled>((resolve, reject) => {
      const member: Member = {
        ...request,
        hasLeft: false,
        leaveWith(recalled) {
          member.hasLeft = true;
          resolve(recalled);
        },
      };
      share(request.event.tenantId, member).then(resolve, reject);
    });

  function serve(request: KeyedEvent): Promise<Recalled> {
    const { event, repeatable } = request;
    const name = `${event.tenantId}/${repeatable.key}`;
    // The lock would not stop this twin: the first may still be queued, or end up in the same transaction.
    if (inProgress.has(name)) return recallTwin(database.session(event.tenantId), repeatable);
    inProgress.add(name);
    return join(request).finally(() => inProgress.delete(name));
  }

  return async (request) => {
    const result = present(await serve(request), 'answer to an event');
    if (result instanceof LevyError) throw result;
    return result;
  };
}
