import type { Event } from '../../domain/events/event.ts';
import type { Answer } from '../../domain/kernel/answer.ts';
import { type LevyError, present } from '../../domain/kernel/errors.ts';
import type { Database } from '../../store/kernel/database/database.ts';
import { isDatabaseOutage } from '../../store/kernel/database/failures.ts';
import type { Session } from '../../store/kernel/database/session.ts';
import { unblockingWriters } from '../../store/kernel/database/silent-sessions.ts';
import { assumingKeysStand, findRevokedKeys } from '../../store/parties/tenants/api-keys.ts';
import { assumingUnused } from '../../store/parties/tenants/idempotency-keys.ts';
import { type AnswerEarly, inGroups } from '../kernel/group-commit.ts';
import { UNKNOWN_KEY } from '../parties/tenants/authenticate.ts';
import { answerLoads, type Repeatable, recallEach } from '../parties/tenants/idempotency.ts';
import type { EventWriter } from './event-writer.ts';
import { answerNew, answerOutcomes } from './view-events.ts';

const EVENTS_PER_GROUP = 1000;
/** Each takes a lock, and PostgreSQL by default keeps room for 64 to a transaction. */
const IDEMPOTENCY_KEYS_PER_GROUP = 50;

interface SingleEvent {
  readonly event: Event;
  /** Set if the caller's API key came from the cache. The commit then checks that it still stands. */
  readonly cachedKeyId?: string | undefined;
  readonly repeatable?: Repeatable | undefined;
}

type Result = Answer | LevyError;

/** Resolves once the event, and the answer under its `Idempotency-Key`, are on disk. */
export type RecordOne = (request: SingleEvent) => Promise<Result>;

const eventsOf = (group: readonly SingleEvent[]) => group.map(({ event }) => event);
const keyIdsOf = (group: readonly SingleEvent[]) =>
  [...new Set(group.map(({ cachedKeyId }) => cachedKeyId))].filter((id) => id !== undefined);
const repeatablesOf = (group: readonly SingleEvent[]) =>
  group.map(({ repeatable }) => repeatable).filter((each) => each !== undefined);

/** The result of each that has nothing to record, because its API key was revoked or its `Idempotency-Key` is in use. */
async function screen(session: Session<string>, group: readonly SingleEvent[], { lock = false } = {}) {
  const revoked = await findRevokedKeys(session, keyIdsOf(group));
  const recalled = await recallEach(session, repeatablesOf(group), { lock });
  return group.map(({ cachedKeyId = '' }, index) => (revoked.includes(cachedKeyId) ? UNKNOWN_KEY : recalled[index]));
}

/** Group commit: a tenant's events that arrive together share one. Those with an `Idempotency-Key` form their own groups. */
export function createRecordOne(database: Database, writer: EventWriter): RecordOne {
  async function commitOptimistically(group: readonly SingleEvent[], tenantId: string): Promise<Answer[] | undefined> {
    const optimistic = writer.priceOptimistically(tenantId, eventsOf(group), (outcome) => outcome);
    const fresh = optimistic?.outcomes.filter((outcome) => 'fees' in outcome);
    if (!optimistic || fresh?.length !== group.length) return undefined;
    const repeatables = repeatablesOf(group);
    const answers = fresh.map(answerNew);
    const isWritten = await database.append([
      ...assumingKeysStand(keyIdsOf(group)),
      ...assumingUnused(tenantId, repeatables),
      ...optimistic.loads,
      ...answerLoads(tenantId, repeatables, answers),
    ]);
    return isWritten ? answers : undefined;
  }

  function commitInTransaction(
    group: readonly SingleEvent[],
    tenantId: string,
    answerEarly: AnswerEarly<SingleEvent, Result>,
  ) {
    let due = group;
    return database.transaction(tenantId, async (tx) => {
      const screened = await screen(tx, due, { lock: true });
      for (const [index, result] of screened.entries()) if (result) answerEarly(present(due[index], 'request'), result);
      due = due.filter((_, index) => !screened[index]);
      const results = due.length > 0 ? await answerOutcomes(tx, await writer.record(tx, eventsOf(due))) : [];
      await tx.copyAll(answerLoads(tenantId, repeatablesOf(due), results));
      return results;
    });
  }

  const commit = (group: SingleEvent[], tenantId: string, answerEarly: AnswerEarly<SingleEvent, Result>) =>
    unblockingWriters(
      database,
      tenantId,
      async () => (await commitOptimistically(group, tenantId)) ?? commitInTransaction(group, tenantId, answerEarly),
    );
  const blamesOne = (error: unknown) => !isDatabaseOutage(error);
  const plain = inGroups(commit, { maxSize: EVENTS_PER_GROUP, blamesOne });
  const keyed = inGroups(commit, { maxSize: IDEMPOTENCY_KEYS_PER_GROUP, blamesOne });
  const keysInFlight = new Set<string>();

  return async (request) => {
    const { tenantId } = request.event;
    if (!request.repeatable) return plain(tenantId, request);
    const name = `${tenantId}/${request.repeatable.key}`;
    // The key's lock would not stop this twin: the first may still be queued, or end up in the same transaction.
    if (keysInFlight.has(name))
      return present((await screen(database.session(tenantId), [request]))[0], 'result of a twin');
    keysInFlight.add(name);
    return keyed(tenantId, request).finally(() => keysInFlight.delete(name));
  };
}
