import type { Alert, Incident } from '../../domain/integrations/alert.ts';
import type { Subscription } from '../../domain/integrations/webhooks/endpoint.ts';
import { groupBy } from '../../domain/kernel/collections.ts';
import { present } from '../../domain/kernel/errors.ts';
import { alertLoad } from '../../store/integrations/alerts.ts';
import { findSubscriptions } from '../../store/integrations/webhooks/endpoints.ts';
import type { Load } from '../../store/kernel/database/copy.ts';
import type { Transaction } from '../../store/kernel/database/session.ts';
import { currentInstant } from '../kernel/clock.ts';
import { newId } from '../kernel/ids.ts';
import { deliveriesOf } from './webhooks/queue-webhooks.ts';

export function alertLoads(
  tenantId: string,
  incidents: readonly Incident[],
  subscriptions: readonly Subscription[],
): Load[] {
  if (incidents.length === 0) return [];
  const now = currentInstant();
  const alerts = [...groupBy(incidents, ({ code, detail }) => code + detail).values()].map((group): Alert => {
    const { code, detail, accountId } = present(group[0], 'incident');
    return {
      id: newId(),
      tenantId,
      code,
      detail,
      accountId,
      count: group.length,
      firstAt: now,
      lastAt: now,
      resolvedAt: null,
    };
  });
  const deliveries = alerts.flatMap((alert) =>
    deliveriesOf('alert.raised', [alert], subscriptions).map((delivery) => ({ ...delivery, subjectId: alert.id })),
  );
  return [alertLoad(tenantId, alerts, deliveries)];
}

export async function raiseAlerts(tx: Transaction, incidents: readonly Incident[]): Promise<void> {
  if (incidents.length > 0) await tx.copyAll(alertLoads(tx.tenantId, incidents, await findSubscriptions(tx)));
}
