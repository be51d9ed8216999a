import { ALL_TENANTS, type Scope, type Session, type Transaction } from './session.ts';
import { type Sql, sql } from './sql.ts';

/**
 * Locks last until the transaction ends, so a crash releases them, and they are granted in the order asked.
 * Take them in the order of this list.
 */
type LockName =
  | 'migrator'
  | `idempotency:${string}`
  | 'configuration'
  | `close:${string}`
  | 'closing'
  | `billing:${string}`
  | 'settlement'
  | 'recurrent'
  | 'packages'
  | `event:${string}`
  /** Shared by every writer of events and fees. Nothing may wait long to hold it alone, since payments would queue. */
  | 'pricing';

export const fullName = (tenantId: Scope, name: LockName) => `${tenantId === ALL_TENANTS ? '' : tenantId}/${name}`;
const keyOf = (name: Sql | string) => sql`hashtextextended(${name}, 0)`;

export function lockKey(tenantId: Scope, name: LockName): Sql {
  return keyOf(fullName(tenantId, name));
}

export async function lock(tx: Transaction<Scope>, name: LockName): Promise<void> {
  await tx.query(sql`select pg_advisory_xact_lock(${lockKey(tx.tenantId, name)})`);
}

export async function lockShared(tx: Transaction, name: LockName): Promise<void> {
  await tx.query(sql`select pg_advisory_xact_lock_shared(${lockKey(tx.tenantId, name)})`);
}

/** Goes on without the lock if it is not granted within 200 ms. */
export async function lockIfSoon(tx: Transaction, name: LockName): Promise<void> {
  await tx.query(sql`select lock_if_soon(${lockKey(tx.tenantId, name)})`);
}

/** The transactions that hold a lock, or wait for it. */
export function holdersOf(tenantId: string, name: LockName): Sql {
  return sql`
    select l.pid, l.virtualtransaction as transaction from pg_locks l
    where l.locktype = 'advisory' and l.database = (select oid from pg_database where datname = current_database())
      and (l.classid::bigint << 32 | l.objid::bigint) = ${lockKey(tenantId, name)}`;
}

/** In one order, so that two holders of many cannot deadlock. */
export async function lockAll(tx: Transaction, names: readonly LockName[]): Promise<void> {
  for (const name of [...new Set(names)].sort()) await lock(tx, name);
}

/** Waits for none of them, and says of each whether it was taken. */
export async function tryLocks(tx: Session, names: readonly LockName[]): Promise<boolean[]> {
  const rows = await tx.query<{ taken: boolean }>(
    sql`select pg_try_advisory_xact_lock(${keyOf(sql`name`)}) as taken
        from unnest(${names.map((name) => fullName(tx.tenantId, name))}::text[]) with ordinality as wanted(name, place)
        order by place`,
    'try locks',
  );
  return rows.map(({ taken }) => taken);
}
