import { alertsAbout } from '../../domain/settlements/misstatement.ts';
import type { Database } from '../../store/database/database.ts';
import { ALL_TENANTS, type Transaction } from '../../store/database/session.ts';
import { claimUnreported, findTenantsWithUnreported } from '../../store/settlements/misstatements.ts';
import { loadTenant } from '../../store/tenants/tenants.ts';
import { raiseAlerts } from '../alerts/raise-alerts.ts';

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
