import { createHash, createHmac } from 'node:crypto';
import { LevyError, quote } from '../../domain/errors.ts';
import { indexBy } from '../../domain/kernel/collections.ts';
import { canonicalJson } from '../../domain/kernel/json.ts';
import { LIMITS } from '../../domain/limits.ts';
import { tryLocks } from '../../store/database/locks.ts';
import type { Scope, Session, Transaction } from '../../store/database/session.ts';
import { type FoundAnswer, findKeptAnswers, keepAnswers } from '../../store/tenants/idempotency-keys.ts';
import type { Answer } from './answer.ts';
import { seal, unseal } from './seal.ts';

/** A request that came with an `Idempotency-Key`. */
export interface Repeatable {
  readonly key: string;
  readonly requestHash: string;
  /** Set where the answer holds a secret. It derives from the caller's API key, which the database never has. */
  readonly sealKey: Buffer | undefined;
}

export function toRepeatable(key: string, request: unknown, sealWith: string | undefined): Repeatable {
  if (key === '' || key.length > LIMITS.idChars) {
    throw new LevyError('unreadable_request', `An Idempotency-Key has 1 to ${LIMITS.idChars} characters.`);
  }
  const sealKey = sealWith === undefined ? undefined : createHmac('sha256', sealWith).update(key).digest();
  const hash = createHash('sha256').update(canonicalJson(request));
  return { key, sealKey, requestHash: hash.update(sealKey ?? '').digest('hex') };
}

/** The answer that a request was given before, or why it gets none. Undefined if it is still to be served. */
export type Recalled = Answer | LevyError | undefined;

function judge({ key, requestHash, sealKey }: Repeatable, kept: FoundAnswer | undefined, isOnlyOne: boolean): Recalled {
  const inFlight = () =>
    new LevyError('idempotency_key_in_flight', `A request with the key ${quote(key)} is still being served.`);
  if (!kept) return isOnlyOne ? undefined : inFlight();
  if (kept.requestHash !== requestHash) {
    return new LevyError(
      'idempotency_key_reused',
      `The key ${quote(key)} was used for another request. Use a new key.`,
    );
  }
  if (kept.inFlight) return inFlight();
  const first: Answer = JSON.parse(sealKey ? unseal(kept.answer, sealKey) : kept.answer);
  return { ...first, headers: { ...first.headers, 'idempotent-replayed': 'true' } };
}

/** For requests whose keys differ. Until `tx` ends, a twin of any of them is refused. */
export async function recallEach(tx: Transaction<Scope>, requests: readonly Repeatable[]): Promise<Recalled[]> {
  const keys = requests.map(({ key }) => key);
  const taken = await tryLocks(
    tx,
    keys.map((key) => `idempotency:${key}` as const),
  );
  // A statement of its own, so that it sees what the last holder of each lock committed.
  const kept = indexBy(await findKeptAnswers(tx, keys), ({ key }) => key);
  return requests.map((request, index) => judge(request, kept.get(request.key), taken[index] === true));
}

/** For a request whose key is known to be in use. It takes no lock, so it can never do the work in the other's place. */
export async function recallTwin(session: Session, request: Repeatable): Promise<Recalled> {
  const [kept] = await findKeptAnswers(session, [request.key]);
  return judge(request, kept, false);
}

export async function recall(tx: Transaction<Scope>, request: Repeatable): Promise<Answer | undefined> {
  const [recalled] = await recallEach(tx, [request]);
  if (recalled instanceof LevyError) throw recalled;
  return recalled;
}

export function remember(
  session: Session,
  answers: readonly (readonly [Repeatable, Answer])[],
  heldSeconds?: number,
): Promise<void> {
  const kept = answers.map(([{ key, requestHash, sealKey }, answer]) => {
    const text = JSON.stringify(answer);
    return { key, requestHash, answer: sealKey ? seal(text, sealKey) : text };
  });
  return keepAnswers(session, kept, heldSeconds);
}
