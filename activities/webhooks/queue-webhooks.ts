import { type Subscription, subscribersTo, type WebhookType } from '../../domain/webhooks/endpoint.ts';
import type { Transaction } from '../../store/database/session.ts';
import { insertDeliveries } from '../../store/webhooks/deliveries.ts';
import { findSubscriptions } from '../../store/webhooks/endpoints.ts';
import { currentInstant } from '../clock.ts';
import { newId } from '../ids.ts';

/**
 * One webhook for each object, sent if and only if the transaction commits. `view` gives the objects as the API
 * shows them to an operator, and is called only if an endpoint subscribes. With a price book's `subscriptions`,
 * finding that out costs no query.
 */
export async function queueWebhooks(
  tx: Transaction,
  type: WebhookType,
  view: () => readonly object[] | Promise<readonly object[]>,
  subscriptions?: readonly Subscription[],
): Promise<void> {
  const endpoints = subscribersTo(type, subscriptions ?? (await findSubscriptions(tx)));
  if (endpoints.length === 0) return;
  const timestamp = currentInstant();
  const deliveries = (await view()).flatMap((data) => {
    const body = JSON.stringify({ type, timestamp, data });
    return endpoints.map(({ id: endpointId }) => ({ id: newId(), endpointId, type, body }));
  });
  await insertDeliveries(tx, deliveries);
}
