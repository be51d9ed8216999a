import { withJitter } from '../../../domain/integrations/outbound/attempts.ts';
import { type Delivery, GONE, judgeDelivery } from '../../../domain/integrations/webhooks/delivery.ts';
import { beginPriceChange, publishPriceChange } from '../../../store/events/price-book.ts';
import { type ClaimedDelivery, claimDeliveries, logAttempts } from '../../../store/integrations/webhooks/deliveries.ts';
import { findEndpoint, updateEndpoint } from '../../../store/integrations/webhooks/endpoints.ts';
import type { Database } from '../../../store/kernel/database/database.ts';
import { lock } from '../../../store/kernel/database/locks.ts';
import type { Transaction } from '../../../store/kernel/database/session.ts';
import { currentInstant } from '../../kernel/clock.ts';
import type { Outbound } from '../outbound/client.ts';
import { CLAIM_SECONDS, pump, type Sent } from '../outbound/pump.ts';
import { raiseAlerts } from '../raise-alerts.ts';

/** `url` is the one that answered: the endpoint may have been pointed elsewhere since. */
async function disableGone(tx: Transaction, endpointId: string, url: string): Promise<void> {
  await lock(tx, 'configuration');
  const endpoint = await findEndpoint(tx, endpointId);
  if (!endpoint?.enable || endpoint.url !== url) return;
  await publishPriceChange(tx, await beginPriceChange(tx));
  await updateEndpoint(tx, { ...endpoint, enable: false, goneAt: currentInstant() });
  const detail = `Webhook ${endpointId} answered ${GONE} and was disabled. Enable it again, or delete it.`;
  await raiseAlerts(tx, [{ code: 'webhook_disabled', detail, accountId: null }]);
}

async function recordAttempts(tx: Transaction, endpointId: string, sent: readonly Sent<ClaimedDelivery>[]) {
  const gone = sent.find(({ attempt }) => attempt.status === GONE);
  if (gone) await disableGone(tx, endpointId, gone.item.url);

  const outcomes = sent.map(({ item: { id, tries }, attempt }) => ({
    id,
    tries,
    attempt,
    ...withJitter(judgeDelivery(attempt.status, tries), Math.random(), attempt.retryAfterSeconds),
  }));
  await logAttempts(tx, outcomes);

  const detail = `Deliveries to webhook ${endpointId} failed at every attempt. Repair the receiver, then resend them.`;
  const givenUp = outcomes.filter(({ status, attempt }) => status === 'failed' && attempt.status !== GONE);
  await raiseAlerts(
    tx,
    givenUp.map(() => ({ code: 'webhook_failed', detail, accountId: null })),
  );
  return outcomes;
}

/** Returns how many attempts left their delivery in each status. */
export async function deliverDueWebhooks(
  database: Database,
  outbound: Outbound,
  tenantId: string,
  endpointId: string,
): Promise<Record<Delivery['status'], number>> {
  const tally = { delivered: 0, pending: 0, failed: 0 };
  await pump(outbound, {
    claim: (limit) => claimDeliveries(database.session(tenantId), endpointId, limit, CLAIM_SECONDS),
    messageOf: (delivery) => delivery,
    async recordAttempts(sent) {
      const outcomes = await database.transaction(tenantId, (tx) => recordAttempts(tx, endpointId, sent));
      for (const { status } of outcomes) tally[status] += 1;
    },
  });
  return tally;
}
