import type { BookUpdate, Channel, PriceBook } from '../../domain/events/price-book.ts';
import { present } from '../../domain/kernel/errors.ts';
import { addMilliseconds, type Instant } from '../../domain/kernel/instant.ts';
import { findConnector } from '../integrations/connector/connectors.ts';
import { findSubscriptions } from '../integrations/webhooks/endpoints.ts';
import { type Load, statementLoad } from '../kernel/database/copy.ts';
import { lockKey } from '../kernel/database/locks.ts';
import type { Transaction } from '../kernel/database/session.ts';
import { columns, sql } from '../kernel/database/sql.ts';
import { loadTenant } from '../parties/tenants/tenants.ts';
import { findFeePackagesChangedSince } from '../prices/fee-packages.ts';
import { findAssignmentsChangedSince } from '../prices/schedules/assignments.ts';
import { findSchedules } from '../prices/schedules/schedules.ts';

/** Lets the transaction write events, voids and fees: it stamps them, and cut-offs wait for it. Returns the prices' version. */
export async function holdPrices(tx: Transaction): Promise<number> {
  const [row] = await tx.query<{ version: number }>(
    sql`select hold_prices(${lockKey(tx.tenantId, 'pricing')}, ${tx.tenantId}) as version`,
    'hold prices',
  );
  return present(row?.version, `tenant ${tx.tenantId}`);
}

/** As `holdPrices`, for rows that this book has priced already. It fails their commit if the prices have changed. */
export function assumingPrices({ tenant, version }: PriceBook): Load {
  return statementLoad(sql`select hold_prices_at(${lockKey(tenant.id, 'pricing')}, ${tenant.id}, ${version})`);
}

/** A change of something that price books hold. Hold the configuration lock, so that versions commit in order. */
export interface PriceChange {
  /** Marks the rows that it writes. No book has reached it yet. */
  readonly version: number;
  /** Set if a price starts or ends at the moment of the change. No event may have been priced past that without it. */
  startsAt?: Instant;
  needsNoFees?: boolean;
}

export async function beginPriceChange(tx: Transaction): Promise<PriceChange> {
  const [row] = await tx.query<{ version: number }>(
    sql`select pricing_version + 1 as version from tenants where id = ${tx.tenantId}`,
  );
  return present(row, `tenant ${tx.tenantId}`);
}

/** The commit raises the version, or loses a race if the change has been overtaken. Payments do not wait meanwhile. */
export async function publishPriceChange(
  tx: Transaction,
  { version, startsAt, needsNoFees = false }: PriceChange,
): Promise<void> {
  // The database's time is read first, so that it errs towards early.
  const [clock] = await tx.query<{ now: Instant }>(sql`select clock_timestamp() as now`);
  const dueAt = startsAt && addMilliseconds(present(clock, 'time').now, Date.parse(startsAt) - Date.now());
  await tx.query(sql`
    insert into price_changes (tenant_id, lock_key, from_version, starts_at, due_at, needs_no_fees)
    values (${tx.tenantId}, ${lockKey(tx.tenantId, 'pricing')}, ${version - 1}, ${startsAt}, ${dueAt}, ${needsNoFees})`);
}

/** What `book` lacks. */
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
