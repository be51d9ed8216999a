import { outboundStep } from './steps.ts';

/** One batch for one endpoint, so that a slow endpoint delays no other. */
export function deliverWebhooks({ tenantId, endpointId }: { tenantId: string; endpointId: string }) {
  return outboundStep('Sign and send the webhooks that are due').deliverDueWebhooks(tenantId, endpointId);
}
