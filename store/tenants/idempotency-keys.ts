import type { Session } from '../database/session.ts';
import { sql } from '../database/sql.ts';

export interface KeptAnswer {
  readonly requestHash: string;
  readonly answer: string;
}

export async function findKeptAnswer(
  session: Session,
  key: string,
): Promise<(KeptAnswer & { inFlight: boolean }) | undefined> {
  const [kept] = await session.query<KeptAnswer & { inFlight: boolean }>(sql`
    select request_hash as "requestHash", answer, coalesce(held_until > now(), false) as "inFlight"
    from idempotency_keys where tenant_id = ${session.tenantId ?? ''} and key = ${key}`);
  return kept;
}

/** With `heldSeconds` the answer is provisional: the key counts as in flight for that long, or until kept again. */
export async function keepAnswer(
  session: Session,
  key: string,
  kept: KeptAnswer,
  heldSeconds: number | null = null,
): Promise<void> {
  await session.query(sql`
    insert into idempotency_keys (tenant_id, key, request_hash, answer, held_until)
    values (${session.tenantId ?? ''}, ${key}, ${kept.requestHash}, ${kept.answer},
            now() + make_interval(secs => ${heldSeconds}))
    on conflict (tenant_id, key) do update
      set answer = excluded.answer, held_until = excluded.held_until`);
}
