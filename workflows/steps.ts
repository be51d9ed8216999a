import { type ActivityOptions, proxyActivities, setCurrentDetails } from '@temporalio/workflow';
import type { Activities } from '../activities/index.ts';
import { asPlainText } from '../domain/runs/workflow.ts';

/** A dead worker is noticed by its heartbeat. Outages are retried for as long as they last. */
const OPTIONS: ActivityOptions = {
  startToCloseTimeout: '6 hours',
  heartbeatTimeout: '15 seconds',
  retry: { initialInterval: '500 milliseconds', maximumInterval: '15 seconds' },
};

/** The activities, under a summary that the Temporal UI shows on the timeline and as the workflow's live progress. */
export function step(summary: string): Activities {
  const text = asPlainText(summary);
  setCurrentDetails(text);
  return proxyActivities<Activities>({ ...OPTIONS, summary: text });
}
