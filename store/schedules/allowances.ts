import { decimal, formatDecimal } from '../../domain/kernel/decimal.ts';
import type { Allowances } from '../../domain/schedules/free-tier.ts';
import type { Session, Transaction } from '../database/session.ts';
import { digest, type Sql, sql } from '../database/sql.ts';

async function read(
  session: Session<string>,
  counters: readonly string[],
  statement: (digests: string[]) => Sql,
): Promise<Allowances> {
  if (counters.length === 0) return new Map();
  const byDigest = new Map(counters.map((counter) => [digest(counter), counter]));
  const rows = await session.query<{ counter: string; used: string }>(statement([...byDigest.keys()]));
  return new Map(rows.map(({ counter, used }) => [byDigest.get(counter) ?? counter, decimal(used)]));
}

export function findAllowances(session: Session<string>, counters: readonly string[]): Promise<Allowances> {
  return read(
    session,
    counters,
    (digests) => sql`
    select c.counter::text, c.used from free_tier_counters c where ${session.owns('c')} and c.counter = any(${digests}::bytea[])`,
  );
}

/** Makes the counters that are missing and locks them all, in one order, so that instances take turns and never deadlock. */
export function lockAllowances(tx: Transaction, counters: readonly string[]): Promise<Allowances> {
  return read(
    tx,
    counters,
    (digests) => sql`
    insert into free_tier_counters as c (tenant_id, counter, used)
    select ${tx.tenantId}, counter, 0 from unnest(${digests}::bytea[]) counter order by counter
    on conflict (tenant_id, counter) do update set used = c.used
    returning c.counter::text, c.used`,
  );
}

export async function saveAllowances(tx: Transaction, allowances: Allowances): Promise<void> {
  if (allowances.size === 0) return;
  await tx.query(sql`
    insert into free_tier_counters (tenant_id, counter, used)
    select ${tx.tenantId}, * from unnest(${[...allowances.keys()].map(digest)}::bytea[], ${[...allowances.values()].map((used) => formatDecimal(used))}::numeric[])
    on conflict (tenant_id, counter) do update set used = excluded.used`);
}
