import type { Incident } from '../../domain/alerts/alert.ts';
import { present } from '../../domain/errors.ts';
import { groupBy } from '../../domain/kernel/collections.ts';
import { upsertAlerts } from '../../store/alerts/alerts.ts';
import type { Transaction } from '../../store/database/session.ts';
import { newId } from '../ids.ts';
import { queueWebhooks } from '../webhooks/queue-webhooks.ts';

export async function raiseAlerts(tx: Transaction, incidents: readonly Incident[]): Promise<void> {
  if (incidents.length === 0) return;
  const causes = [...groupBy(incidents, ({ code, detail }) => code + detail).values()].map((group) => ({
    ...present(group[0], 'incident'),
    id: newId(),
    count: group.length,
  }));
  const newIds = new Set(causes.map(({ id }) => id));
  const opened = (await upsertAlerts(tx, causes)).filter(({ id }) => newIds.has(id));
  if (opened.length > 0) await queueWebhooks(tx, 'alert.raised', () => opened);
}
