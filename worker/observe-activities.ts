import type { ActivityInterceptorsFactory } from '@temporalio/worker';
import type { Logger } from 'pino';
import type { Metrics } from '../activities/kernel/metrics.ts';

/** One line in the log and one measurement for each attempt. Temporal's own logger says why one failed. */
export function observeActivities(logger: Logger, metrics: Metrics): ActivityInterceptorsFactory {
  return ({ info: { activityType: activity, attempt, workflowExecution } }) => ({
    inbound: {
      async execute(input, next) {
        const started = performance.now();
        let outcome = 'failed';
        try {
          const result = await next(input);
          outcome = 'succeeded';
          return result;
        } finally {
          const elapsed = performance.now() - started;
          metrics.activities.observe({ activity, outcome }, elapsed / 1000);
          const workflowId = workflowExecution?.workflowId;
          logger.info({ workflowId, activity, attempt, outcome, ms: Math.round(elapsed) }, 'Activity');
        }
      },
    },
  });
}
