import { alertsAbout } from '../../../domain/payouts/settlements/misstatement.ts';
import type { Database } from '../../../store/kernel/database/database.ts';
import { ALL_TENANTS, type Transaction } from '../../../store/kernel/database/session.ts';
import { loadTenant } from '../../../store/parties/tenants/tenants.ts';
import { claimUnreported, findTenantsWithUnreported } from '../../../store/payouts/settlements/misstatements.ts';
import { raiseAlerts } from '../../integrations/raise-alerts.ts';

async function reportSome(tx: Transaction): Promise<boolean> {
  const claimed = await claimUnreported(tx);
  await raiseAlerts(tx, alertsAbout(claimed, (await loadTenant(tx)).assets));
  return claimed.length > 0;
}

/** Raises alerts, once, for what an earlier version got wrong. The migration finds that, and nothing moves money for it. */
export async function reportMisstatements(database: Database): Promise<void> {
  for (const tenantId of await findTenantsWithUnreported(database.session(ALL_TENANTS))) {
    for (let hasMore = true; hasMore; ) hasMore = await database.transaction(tenantId, reportSome);
  }
}
