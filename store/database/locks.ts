import { ALL_TENANTS, type Scope, type Transaction } from './session.ts';
import { type Sql, sql } from './sql.ts';

/**
 * Locks last until the transaction ends, so a crash releases them, and they are granted in the order asked.
 * Take them in the order of this list.
 */
type LockName =
  | 'migration'
  | `idempotency:${string}`
  | 'configuration'
  | `close:${string}`
  | `billing:${string}`
  | 'settlement'
  | 'recurrent'
  | `event:${string}`
  | 'pricing';

export function lockKey(tenantId: Scope, name: LockName): Sql {
  return sql`hashtextextended(${`${tenantId === ALL_TENANTS ? '' : tenantId}/${name}`}, 0)`;
}

export async function lock(tx: Transaction<Scope>, name: LockName): Promise<void> {
  await tx.query(sql`select pg_advisory_xact_lock(${lockKey(tx.tenantId, name)})`);
}

/** In one order, so that two holders of many cannot deadlock. */
export async function lockAll(tx: Transaction, names: readonly LockName[]): Promise<void> {
  for (const name of [...new Set(names)].sort()) await lock(tx, name);
}

export async function tryLock(tx: Transaction<Scope>, name: LockName): Promise<boolean> {
  const [row] = await tx.query<{ taken: boolean }>(
    sql`select pg_try_advisory_xact_lock(${lockKey(tx.tenantId, name)}) as taken`,
  );
  return row?.taken === true;
}
