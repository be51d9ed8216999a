import type { Instant } from '../../domain/kernel/instant.ts';
import type { Tenant } from '../../domain/tenants/tenant.ts';
import type { Transaction } from '../../store/database/session.ts';
import { noteLateActivity } from '../../store/periods/late-activity.ts';

/** For records that have just been written or taken back. It costs no query unless one is dated in a closed month. */
export async function noteIfLate(tx: Transaction, { closedThrough }: Tenant, dates: readonly Instant[]): Promise<void> {
  if (!closedThrough) return;
  const late = dates.filter((at) => at < closedThrough).sort();
  if (late[0]) await noteLateActivity(tx, late[0], late.at(-1));
}
