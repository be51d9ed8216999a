import { outboundStep } from './steps.ts';

/** One batch of a tenant's instant fees. Each fee's next attempt is kept beside it, and starts a batch when it is due. */
export function collectFees({ tenantId }: { tenantId: string }) {
  return outboundStep('Send the fees that are due to the connector').collectDueFees(tenantId);
}
