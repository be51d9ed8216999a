import { present } from '../../domain/errors.ts';
import type { BookUpdate, Channel, PriceBook } from '../../domain/events/price-book.ts';
import { findConnector } from '../connector/connectors.ts';
import type { Load } from '../database/copy.ts';
import type { Database } from '../database/database.ts';
import { lock, lockKey } from '../database/locks.ts';
import type { Transaction } from '../database/session.ts';
import { columns, sql } from '../database/sql.ts';
import { findFeePackagesChangedSince } from '../fee-packages/fee-packages.ts';
import { findAssignmentsChangedSince } from '../schedules/assignments.ts';
import { findSchedules } from '../schedules/schedules.ts';
import { loadTenant } from '../tenants/tenants.ts';
import { findSubscriptions } from '../webhooks/endpoints.ts';

/** Keeps the tenant's prices from changing until the transaction ends, and returns their version. Many may hold them at once. */
export async function holdPrices(tx: Transaction): Promise<number> {
  const [row] = await tx.query<{ version: number }>(
    sql`select hold_prices(${lockKey(tx.tenantId, 'pricing')}, ${tx.tenantId}) as version`,
    'hold prices',
  );
  return present(row?.version, `tenant ${tx.tenantId}`);
}

/** Commits rows that were priced at `version`. False, with nothing written, if the prices have changed or an id is taken. */
export function appendAtVersion(
  database: Database,
  tenantId: string,
  version: number,
  loads: readonly Load[],
): Promise<boolean> {
  return database.append(sql`select hold_prices_at(${lockKey(tenantId, 'pricing')}, ${tenantId}, ${version})`, loads);
}

/** Versions are given out under an exclusive lock, so they commit in order and "since version n" misses nothing. */
export async function advancePricingVersion(tx: Transaction): Promise<number> {
  await lock(tx, 'pricing');
  await tx.query(sql`update tenants set pricing_version = pricing_version + 1 where id = ${tx.tenantId}`);
  return holdPrices(tx);
}

/** What `book` lacks. Call it while holding the prices. */
export async function loadBookUpdate(
  tx: Transaction,
  book: PriceBook | undefined,
  version: number,
): Promise<BookUpdate> {
  const since = book?.version ?? 0;
  const assignments = await findAssignmentsChangedSince(tx, since);
  return {
    version,
    assignments,
    tenant: await loadTenant(tx),
    outlets: { subscriptions: await findSubscriptions(tx), hasConnector: (await findConnector(tx)) !== undefined },
    schedules: await findSchedules(
      tx,
      assignments.map(({ scheduleId }) => scheduleId).filter((id) => !book?.schedules.has(id)),
    ),
    feePackages: await findFeePackagesChangedSince(tx, since),
    channels: await tx.query<Channel>(sql`
      select ${columns('a', ['id', 'merchantId', 'terminalId'])} from accounts a where ${tx.owns('a')} and a.pricing_version > ${since}`),
  };
}
