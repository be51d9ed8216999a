import { type Subscription, subscribersTo, type WebhookType } from '../../../domain/integrations/webhooks/endpoint.ts';
import { deliveryLoad, type NewDelivery } from '../../../store/integrations/webhooks/deliveries.ts';
import { findSubscriptions } from '../../../store/integrations/webhooks/endpoints.ts';
import type { Load } from '../../../store/kernel/database/copy.ts';
import type { Transaction } from '../../../store/kernel/database/session.ts';
import { currentInstant } from '../../kernel/clock.ts';
import { newId } from '../../kernel/ids.ts';

/** One for each object and each endpoint that subscribes. The objects are as the API shows them to an operator. */
export function deliveriesOf(
  type: WebhookType,
  objects: readonly object[],
  subscriptions: readonly Subscription[],
): NewDelivery[] {
  const endpoints = subscribersTo(type, subscriptions);
  const timestamp = currentInstant();
  return objects.flatMap((data) => {
    const body = JSON.stringify({ type, timestamp, data });
    return endpoints.map(({ id: endpointId }) => ({ id: newId(), endpointId, type, body }));
  });
}

/** `view` is called only if an endpoint subscribes. */
export function webhookLoads(
  tenantId: string,
  type: WebhookType,
  view: () => readonly object[],
  subscriptions: readonly Subscription[],
): Load[] {
  if (subscribersTo(type, subscriptions).length === 0) return [];
  return [deliveryLoad(tenantId, deliveriesOf(type, view(), subscriptions))];
}

/** They are sent if and only if the transaction commits. `view` is called only if an endpoint subscribes. */
export async function queueWebhooks(
  tx: Transaction,
  type: WebhookType,
  view: () => readonly object[] | Promise<readonly object[]>,
): Promise<void> {
  const subscriptions = subscribersTo(type, await findSubscriptions(tx));
  if (subscriptions.length > 0)
    await tx.copyAll([deliveryLoad(tx.tenantId, deliveriesOf(type, await view(), subscriptions))]);
}
