import { createHash, createHmac } from 'node:crypto';
import { LevyError, quote } from '../../domain/errors.ts';
import { canonicalJson } from '../../domain/kernel/json.ts';
import { LIMITS } from '../../domain/limits.ts';
import { tryLock } from '../../store/database/locks.ts';
import type { Scope, Session, Transaction } from '../../store/database/session.ts';
import { findKeptAnswer, keepAnswer } from '../../store/tenants/idempotency-keys.ts';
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

/** The answer that this request was given before, if any. Until `tx` ends, a twin of the request is refused. */
export async function recall(
  tx: Transaction<Scope>,
  { key, requestHash, sealKey }: Repeatable,
): Promise<Answer | undefined> {
  const inFlight = () =>
    new LevyError('idempotency_key_in_flight', `A request with the key ${quote(key)} is still being served.`);
  const isOnlyOne = await tryLock(tx, `idempotency:${key}`);
  const kept = await findKeptAnswer(tx, key);
  if (!kept) {
    if (isOnlyOne) return undefined;
    throw inFlight();
  }
  if (kept.requestHash !== requestHash) {
    throw new LevyError('idempotency_key_reused', `The key ${quote(key)} was used for another request. Use a new key.`);
  }
  if (kept.inFlight) throw inFlight();
  const first: Answer = JSON.parse(sealKey ? unseal(kept.answer, sealKey) : kept.answer);
  return { ...first, headers: { ...first.headers, 'idempotent-replayed': 'true' } };
}

export function remember(
  session: Session,
  { key, requestHash, sealKey }: Repeatable,
  answer: Answer,
  heldSeconds?: number,
): Promise<void> {
  const text = JSON.stringify(answer);
  return keepAnswer(session, key, { requestHash, answer: sealKey ? seal(text, sealKey) : text }, heldSeconds);
}
