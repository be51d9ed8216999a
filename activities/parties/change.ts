import { setTimeout as sleep } from 'node:timers/promises';
import { addMilliseconds, type Instant } from '../../domain/kernel/instant.ts';
import type { Difference } from '../../domain/parties/audit-entry.ts';
import type { Caller } from '../../domain/parties/tenants/api-key.ts';
import type { Tenant } from '../../domain/parties/tenants/tenant.ts';
import { beginPriceChange, type PriceChange, publishPriceChange } from '../../store/events/price-book.ts';
import { lock } from '../../store/kernel/database/locks.ts';
import type { Transaction } from '../../store/kernel/database/session.ts';
import { insertAuditEntries } from '../../store/parties/audit-entries.ts';
import { loadTenant } from '../../store/parties/tenants/tenants.ts';
import { currentInstant } from '../kernel/clock.ts';
import { newId } from '../kernel/ids.ts';

/** A change of configuration in progress. */
export interface Change {
  readonly tx: Transaction;
  readonly caller: Caller;
  /** As the change has left it so far. */
  tenant: Tenant;
  now: Instant;
  prices?: PriceChange;
  readonly differences: Difference[];
}

export function note(change: Change, action: string, subjectId: string, before: unknown, after: unknown): void {
  change.differences.push({ action, subjectId, before, after });
}

const LEAST_LEAD_MS = 250;

/**
 * Call before changing anything that price books hold. Payments go on meanwhile, at the old prices. So a rate that starts
 * "now" may be overtaken by one of them; the change then runs again, with a `now` so far ahead that it commits first.
 */
export async function changePrices(change: Change): Promise<PriceChange> {
  const { tx } = change;
  if (change.prices) return change.prices;
  change.prices = await beginPriceChange(tx);
  const leadMs = tx.racesLost === 0 ? 0 : Math.round(1.5 * tx.timing.priceChangeMs) + LEAST_LEAD_MS * tx.racesLost;
  change.now = addMilliseconds(currentInstant(), leadMs);
  // The answer says that the change holds, so it waits until then.
  if (leadMs > 0) tx.afterCommit.push(() => sleep(Math.max(0, Date.parse(change.now) + 1 - Date.now())));
  return change.prices;
}

/** The start or end of a price: the given time, or the moment of the change. */
export async function priceTime(change: Change, given: Instant | undefined): Promise<Instant> {
  const prices = await changePrices(change);
  if (given === undefined) prices.startsAt ??= change.now;
  return given ?? change.now;
}

export function audit(
  tx: Transaction,
  { keyId, role }: Caller,
  at: Instant,
  differences: readonly Difference[],
): Promise<void> {
  return insertAuditEntries(
    tx,
    differences.map((difference) => ({ id: newId(), at, keyId, role, ...difference })),
  );
}

/** A tenant's changes are serialised, so each may check what is there and then write. All reach the audit log. */
export async function makeChange<Result>(
  tx: Transaction,
  caller: Caller,
  work: (change: Change) => Promise<Result>,
): Promise<Result> {
  await lock(tx, 'configuration');
  const began = Date.now();
  const change: Change = { tx, caller, tenant: await loadTenant(tx), now: currentInstant(), differences: [] };
  const result = await work(change);
  await audit(tx, caller, change.now, change.differences);
  if (change.prices) await publishPriceChange(tx, change.prices);
  tx.timing.priceChangeMs = Date.now() - began;
  return result;
}
