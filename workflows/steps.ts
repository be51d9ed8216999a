import { type ActivityOptions, proxyActivities, setCurrentDetails, workflowInfo } from '@temporalio/workflow';
import type { Activities, OutboundActivities } from '../activities/index.ts';
import { outboundQueueOf } from '../domain/integrations/outbound/outlets.ts';
import { asPlainText } from '../domain/kernel/runs/workflow.ts';

/** A dead worker is noticed by its heartbeat. Outages are retried for as long as they last. */
const OPTIONS: ActivityOptions = {
  startToCloseTimeout: '6 hours',
  heartbeatTimeout: '15 seconds',
  retry: { initialInterval: '500 milliseconds', maximumInterval: '15 seconds' },
};

function under(summary: string): ActivityOptions {
  const text = asPlainText(summary);
  setCurrentDetails(text);
  return { ...OPTIONS, summary: text };
}

/** The activities, under a summary that the Temporal UI shows on the timeline and as the workflow's live progress. */
export function step(summary: string): Activities {
  return proxyActivities<Activities>(under(summary));
}

/** As `step`, for the activities that call third parties. */
export function outboundStep(summary: string): OutboundActivities {
  const taskQueue = outboundQueueOf(workflowInfo().taskQueue);
  return proxyActivities<OutboundActivities>({ ...under(summary), taskQueue });
}
