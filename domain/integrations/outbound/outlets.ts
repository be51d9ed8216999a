import type { Subscription } from '../webhooks/endpoint.ts';

/** Who outside must hear of a tenant's events. Price books carry it, so that pricing never has to ask. */
export interface Outlets {
  readonly subscriptions: readonly Subscription[];
  readonly hasConnector: boolean;
}

export const NO_OUTLETS: Outlets = { subscriptions: [], hasConnector: false };

/** Activities that wait for third parties have a task queue of their own, so that they never hold up billing. */
export function outboundQueueOf(taskQueue: string): string {
  return `${taskQueue}-outbound`;
}
