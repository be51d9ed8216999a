import { ALL_TENANTS, type Scope, type Transaction } from './session.ts';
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
  | `billing:${string}`
  | 'settlement'
  | 'recurrent'
  | `event:${string}`
  | 'pricing';

const fullName = (tenantId: Scope, name: LockName) => `${tenantId === ALL_TENANTS ? '' : tenantId}/${name}`;
const keyOf = (name: Sql | string) => sql`hashtextextended(${name}, 0)`;

export function lockKey(tenantId: Scope, name: LockName): Sql {
  return keyOf(fullName(tenantId, name));
}

export async function lock(tx: Transaction<Scope>, name: LockName): Promise<void> {
  await tx.query(sql`select pg_advisory_xact_lock(${lockKey(tx.tenantId, name)})`);
}

/** In one order, so that two holders of many cannot deadlock. */
export async function lockAll(tx: Transaction, names: readonly LockName[]): Promise<void> {
  for (const name of [...new Set(names)].sort()) await lock(tx, name);
}

/** Waits for none of them, and says of each whether it was taken. */
export async function tryLocks(tx: Transaction<Scope>, names: readonly LockName[]): Promise<boolean[]> {
  const rows = await tx.query<{ taken: boolean }>(
    sql`select pg_try_advisory_xact_lock(${keyOf(sql`name`)}) as taken
        from unnest(${names.map((name) => fullName(tx.tenantId, name))}::text[]) with ordinality as wanted(name, place)
        order by place`,
    'try locks',
  );
  return rows.map(({ taken }) => taken);
}
