import { type WorkflowStart, workflowIdOf } from '../domain/kernel/runs/workflow.ts';
import { findConnectorsWithWork } from '../store/integrations/connector/connectors.ts';
import { findEndpointsWithWork } from '../store/integrations/webhooks/endpoints.ts';
import type { Database } from '../store/kernel/database/database.ts';
import { ALL_TENANTS } from '../store/kernel/database/session.ts';
import { startUnlessRunning, type Temporal } from './relay.ts';

/** Pending fees and deliveries are their own outbox: wherever one is due and no batch is at work, one is started. */
export async function startBatches(database: Database, temporal: Temporal): Promise<void> {
  const session = database.session(ALL_TENANTS);
  const starts: WorkflowStart[] = [
    ...(await findConnectorsWithWork(session)).map(({ tenantId }) => ({
      workflowType: 'collectFees',
      workflowId: workflowIdOf(tenantId, 'connector'),
      summary: 'Collect instant fees',
      searchAttributes: { TenantId: tenantId },
      input: { tenantId },
    })),
    ...(await findEndpointsWithWork(session)).map(({ tenantId, id }) => ({
      workflowType: 'deliverWebhooks',
      workflowId: workflowIdOf(tenantId, 'webhook', id),
      summary: 'Deliver webhooks',
      searchAttributes: { TenantId: tenantId },
      input: { tenantId, endpointId: id },
    })),
  ];
  for (const start of starts) await startUnlessRunning(temporal, start);
}
