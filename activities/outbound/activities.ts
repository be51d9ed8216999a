import type { BillingRequest } from '../../domain/billing/selection.ts';
import type { CollectorJob } from '../../domain/collectors/job.ts';
import type { RunRef } from '../../domain/runs/workflow.ts';
import type { Database } from '../../store/database/database.ts';
import { fetchReadings } from '../billing/readings.ts';
import { downloadFile } from '../collectors/collect-file.ts';
import { queryCollector } from '../collectors/read-number.ts';
import { collectDueFees } from '../connector/collect-fees.ts';
import { deliverDueWebhooks } from '../webhooks/deliver-webhooks.ts';
import type { Outbound } from './client.ts';

/** The activities that call third parties. They take ids and read URLs and secrets themselves, out of the history. */
export function createOutboundActivities(database: Database, outbound: Outbound) {
  return {
    collectDueFees: (tenantId: string) => collectDueFees(database, outbound, tenantId),
    deliverDueWebhooks: (tenantId: string, endpointId: string) =>
      deliverDueWebhooks(database, outbound, tenantId, endpointId),

    downloadFile: (run: RunRef, job: CollectorJob, isLastTry: boolean) =>
      downloadFile(database, outbound, run, job, isLastTry),
    queryCollector: (run: RunRef, job: CollectorJob, isLastTry: boolean) =>
      queryCollector(database, outbound, run, job, isLastTry),
    fetchReadings: (run: RunRef, request: BillingRequest, isLastTry: boolean) =>
      fetchReadings(database, outbound, run, request, isLastTry),
  };
}

export type OutboundActivities = ReturnType<typeof createOutboundActivities>;
