import type { Difference } from '../../domain/audit/audit-entry.ts';
import type { Instant } from '../../domain/kernel/instant.ts';
import type { Caller } from '../../domain/tenants/api-key.ts';
import type { Tenant } from '../../domain/tenants/tenant.ts';
import { insertAuditEntries } from '../../store/audit/audit-entries.ts';
import { lock } from '../../store/database/locks.ts';
import type { Transaction } from '../../store/database/session.ts';
import { advancePricingVersion } from '../../store/events/price-book.ts';
import { loadTenant } from '../../store/tenants/tenants.ts';
import { currentInstant } from '../clock.ts';
import { newId } from '../ids.ts';

/** A change of configuration in progress. */
export interface Change {
  readonly tx: Transaction;
  readonly caller: Caller;
  /** As the change has left it so far. */
  tenant: Tenant;
  now: Instant;
  pricingVersion?: number;
  readonly differences: Difference[];
}

export function note(change: Change, action: string, subjectId: string, before: unknown, after: unknown): void {
  change.differences.push({ action, subjectId, before, after });
}

/**
 * Call before changing anything that price books hold. It waits for the events being priced and holds back new ones
 * until the commit. `now` moves on, so that a rate which starts now starts after every event priced without it.
 */
export async function changePrices(change: Change): Promise<number> {
  if (change.pricingVersion === undefined) {
    change.pricingVersion = await advancePricingVersion(change.tx);
    change.now = currentInstant();
  }
  return change.pricingVersion;
}

/** A tenant's changes take turns, so each may check what is there and then write. All reach the audit log. */
export async function makeChange<Result>(
  tx: Transaction,
  caller: Caller,
  work: (change: Change) => Promise<Result>,
): Promise<Result> {
  await lock(tx, 'configuration');
  const change: Change = { tx, caller, tenant: await loadTenant(tx), now: currentInstant(), differences: [] };
  const result = await work(change);
  const author = { at: change.now, keyId: caller.keyId, role: caller.role };
  await insertAuditEntries(
    tx,
    change.differences.map((difference) => ({ id: newId(), ...author, ...difference })),
  );
  return result;
}
