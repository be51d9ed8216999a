import { laterOf } from '../../domain/kernel/timeline.ts';
import type { Tenant } from '../../domain/tenants/tenant.ts';
import { lock } from '../../store/database/locks.ts';
import type { Transaction } from '../../store/database/session.ts';
import { loadTenant } from '../../store/tenants/tenants.ts';
import type { Change } from '../audit/change.ts';
import { currentInstant } from '../clock.ts';

/** Whoever charges, or changes an assignment, holds this, so that each sees all that the other did. */
export async function holdCycles(tx: Transaction): Promise<Tenant> {
  await lock(tx, 'recurrent');
  return loadTenant(tx);
}

/** Waits for the page being charged. `now` moves on, so that no cycle which began after it has been charged. */
export async function changeCycles(change: Change): Promise<void> {
  await lock(change.tx, 'recurrent');
  change.now = laterOf(change.now, currentInstant());
}
