import { laterOf } from '../../../domain/kernel/timeline.ts';
import type { Tenant } from '../../../domain/parties/tenants/tenant.ts';
import { lock } from '../../../store/kernel/database/locks.ts';
import type { Transaction } from '../../../store/kernel/database/session.ts';
import { loadTenant } from '../../../store/parties/tenants/tenants.ts';
import { currentInstant } from '../../kernel/clock.ts';
import type { Change } from '../../parties/change.ts';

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
