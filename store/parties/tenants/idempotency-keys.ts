import { type Load, statementLoad, toLoad } from '../../kernel/database/copy.ts';
import { fullName } from '../../kernel/database/locks.ts';
import type { Session } from '../../kernel/database/session.ts';
import { json, sql } from '../../kernel/database/sql.ts';

export interface KeptAnswer {
  readonly key: string;
  readonly requestHash: string;
  readonly answer: string;
}

export interface FoundAnswer extends KeptAnswer {
  readonly inFlight: boolean;
}

export function findKeptAnswers(session: Session, keys: readonly string[]): Promise<FoundAnswer[]> {
  return session.query(sql`
    select key, request_hash as "requestHash", answer, coalesce(held_until > now(), false) as "inFlight"
    from idempotency_keys where tenant_id = ${session.tenantId ?? ''} and key = any(${keys}::text[])`);
}

/** Locks the keys until the commit, or fails it if one is used or in flight. */
export function assumingUnused(tenantId: string, requests: readonly { key: string }[]): Load[] {
  if (requests.length === 0) return [];
  const keys = json(requests.map(({ key }) => key));
  return [statementLoad(sql`select assume_unused(${tenantId}, ${fullName(tenantId, 'idempotency:')}, ${keys})`)];
}

/** For keys that the transaction has locked and found unused. */
export function keptAnswerLoad(tenantId: string, kept: readonly KeptAnswer[]): Load {
  return toLoad(tenantId, 'idempotency_keys', ['key', 'requestHash', 'answer'], kept);
}

/** With `heldSeconds` an answer is provisional: its key counts as in flight for that long, or until kept again. */
export async function keepAnswer(
  session: Session,
  { key, requestHash, answer }: KeptAnswer,
  heldSeconds: number | null = null,
): Promise<void> {
  await session.query(sql`
    insert into idempotency_keys (tenant_id, key, request_hash, answer, held_until)
    values (${session.tenantId ?? ''}, ${key}, ${requestHash}, ${answer}, now() + make_interval(secs => ${heldSeconds}))
    on conflict (tenant_id, key) do update set answer = excluded.answer, held_until = excluded.held_until`);
}
