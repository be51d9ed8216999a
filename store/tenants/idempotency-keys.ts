import type { Session } from '../database/session.ts';
import { sql } from '../database/sql.ts';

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

/** With `heldSeconds` an answer is provisional: its key counts as in flight for that long, or until kept again. */
export async function keepAnswers(
  session: Session,
  kept: readonly KeptAnswer[],
  heldSeconds: number | null = null,
): Promise<void> {
  if (kept.length === 0) return;
  const column = (field: keyof KeptAnswer) => sql`${kept.map((each) => each[field])}::text[]`;
  await session.query(
    sql`insert into idempotency_keys (tenant_id, key, request_hash, answer, held_until)
        select ${session.tenantId ?? ''}::text, kept.*, now() + make_interval(secs => ${heldSeconds})
        from unnest(${column('key')}, ${column('requestHash')}, ${column('answer')}) kept
        on conflict (tenant_id, key) do update set answer = excluded.answer, held_until = excluded.held_until`,
    'keep answers',
  );
}
