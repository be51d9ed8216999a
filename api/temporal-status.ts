import type { Client } from '@temporalio/client';

const DEADLINE_MS = 3000;
/** An idle worker renews its poll every minute. */
const POLL_SECONDS = 75;
const WORKFLOW_TASK_QUEUE = 1;

/** All that the API asks of Temporal. It starts no workflow itself: the outbox does. */
export interface TemporalStatus {
  isReachable(): Promise<boolean>;
  hasWorker(): Promise<boolean>;
  urlOf(workflowId: string): string | null;
}

export function createTemporalStatus(client: Client, taskQueue: string, uiUrl: string | undefined): TemporalStatus {
  const { namespace } = client.options;
  const ask = (question: () => Promise<boolean>) =>
    client.withDeadline(Date.now() + DEADLINE_MS, question).catch(() => false);
  return {
    isReachable: () => ask(() => client.workflowService.describeNamespace({ namespace }).then(() => true)),
    hasWorker: () =>
      ask(async () => {
        const { pollers } = await client.workflowService.describeTaskQueue({
          namespace,
          taskQueue: { name: taskQueue },
          taskQueueType: WORKFLOW_TASK_QUEUE,
        });
        return pollers.some((poller) => Date.now() / 1000 - Number(poller.lastAccessTime?.seconds) < POLL_SECONDS);
      }),
    urlOf: (workflowId) =>
      uiUrl ? `${uiUrl}/namespaces/${encodeURIComponent(namespace)}/workflows/${encodeURIComponent(workflowId)}` : null,
  };
}
