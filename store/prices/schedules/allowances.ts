import { decimal, formatDecimal } from '../../../domain/kernel/decimal.ts';
import type { Allowances } from '../../../domain/prices/schedules/free-tier.ts';
import { type Load, statementLoad } from '../../kernel/database/copy.ts';
import type { Session, Transaction } from '../../kernel/database/session.ts';
import { digest, json, type Sql, sql } from '../../kernel/database/sql.ts';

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

/** For counters that the transaction has locked. */
export function allowanceLoads(tenantId: string, allowances: Allowances): Load[] {
  if (allowances.size === 0) return [];
  const rows = [...allowances].map(([counter, used]) => ({ counter: digest(counter), used: formatDecimal(used) }));
  return [
    statementLoad(sql`
      insert into free_tier_counters (tenant_id, counter, used)
      select ${tenantId}, counter::bytea, used from json_to_recordset(${json(rows)}) as c(counter text, used numeric)
      on conflict (tenant_id, counter) do update set used = excluded.used`),
  ];
}
