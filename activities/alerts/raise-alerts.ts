import type { Incident } from '../../domain/alerts/alert.ts';
import { present } from '../../domain/errors.ts';
import { groupBy } from '../../domain/kernel/collections.ts';
import { type Subscription, subscribersTo } from '../../domain/webhooks/endpoint.ts';
import { appendAlerts, upsertAlerts } from '../../store/alerts/alerts.ts';
import type { Transaction } from '../../store/database/session.ts';
import { newId } from '../ids.ts';
import { queueWebhooks } from '../webhooks/queue-webhooks.ts';

/** With a price book's `subscriptions`, a tenant without a webhook for alerts pays no query. */
export async function raiseAlerts(
  tx: Transaction,
  incidents: readonly Incident[],
  subscriptions?: readonly Subscription[],
): Promise<void> {
  if (incidents.length === 0) return;
  const causes = [...groupBy(incidents, ({ code, detail }) => code + detail).values()].map((group) => ({
    ...present(group[0], 'incident'),
    id: newId(),
    count: group.length,
  }));
  if (subscriptions && subscribersTo('alert.raised', subscriptions).length === 0) return appendAlerts(tx, causes);
  const newIds = new Set(causes.map(({ id }) => id));
  const opened = (await upsertAlerts(tx, causes)).filter(({ id }) => newIds.has(id));
  if (opened.length > 0) await queueWebhooks(tx, 'alert.raised', () => opened);
}
