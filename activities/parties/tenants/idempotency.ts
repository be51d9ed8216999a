import { createHash, createHmac } from 'node:crypto';
import type { Answer } from '../../../domain/kernel/answer.ts';
import { indexBy } from '../../../domain/kernel/collections.ts';
import { LevyError, quote } from '../../../domain/kernel/errors.ts';
import { canonicalJson } from '../../../domain/kernel/json.ts';
import { LIMITS } from '../../../domain/kernel/limits.ts';
import type { Load } from '../../../store/kernel/database/copy.ts';
import { tryLocks } from '../../../store/kernel/database/locks.ts';
import type { Scope, Session, Transaction } from '../../../store/kernel/database/session.ts';
import {
  type FoundAnswer,
  findKeptAnswers,
  type KeptAnswer,
  keepAnswer,
  keptAnswerLoad,
} from '../../../store/parties/tenants/idempotency-keys.ts';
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
type Recalled = Answer | LevyError | undefined;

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

/**
 * For requests whose keys differ. With `lock`, a twin of any of them is refused until the transaction ends. Without it,
 * each key is known to be in use, and a request can never do the work in the other's place.
 */
export async function recallEach(
  session: Session,
  requests: readonly Repeatable[],
  { lock = false } = {},
): Promise<Recalled[]> {
  if (requests.length === 0) return [];
  const keys = requests.map(({ key }) => key);
  const taken = lock
    ? await tryLocks(
        session,
        keys.map((key) => `idempotency:${key}` as const),
      )
    : [];
  // A statement of its own, so that it sees what the last holder of each lock committed.
  const kept = indexBy(await findKeptAnswers(session, keys), ({ key }) => key);
  return requests.map((request, index) => judge(request, kept.get(request.key), taken[index] === true));
}

export async function recall(tx: Transaction<Scope>, request: Repeatable): Promise<Answer | undefined> {
  const [recalled] = await recallEach(tx, [request], { lock: true });
  if (recalled instanceof LevyError) throw recalled;
  return recalled;
}

function toKept({ key, requestHash, sealKey }: Repeatable, answer: Answer): KeptAnswer {
  const text = answer.json ? `{"status":${answer.status},"body":${answer.json}}` : JSON.stringify(answer);
  return { key, requestHash, answer: sealKey ? seal(text, sealKey) : text };
}

export function remember(session: Session, request: Repeatable, answer: Answer, heldSeconds?: number): Promise<void> {
  return keepAnswer(session, toKept(request, answer), heldSeconds);
}

/** As `remember`, for a group's results in the order of its requests. A refusal is not kept. */
export function answerLoads(tenantId: string, requests: readonly Repeatable[], results: readonly Recalled[]): Load[] {
  const kept = requests.flatMap((request, index) => {
    const result = results[index];
    return result && !(result instanceof LevyError) ? toKept(request, result) : [];
  });
  return kept.length > 0 ? [keptAnswerLoad(tenantId, kept)] : [];
}
