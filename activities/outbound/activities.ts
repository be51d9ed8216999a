import type { Database } from '../../store/database/database.ts';
import { collectDueFees } from '../connector/collect-fees.ts';
import { deliverDueWebhooks } from '../webhooks/deliver-webhooks.ts';
import type { Outbound } from './client.ts';

/** The activities that call third parties. They take ids and read URLs and secrets themselves, out of the history. */
export function createOutboundActivities(database: Database, outbound: Outbound) {
  return {
    collectDueFees: (tenantId: string) => collectDueFees(database, outbound, tenantId),
    deliverDueWebhooks: (tenantId: string, endpointId: string) =>
      deliverDueWebhooks(database, outbound, tenantId, endpointId),
  };
}

export type OutboundActivities = ReturnType<typeof createOutboundActivities>;
