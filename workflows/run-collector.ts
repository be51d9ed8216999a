import { LONG_PAUSES, SHORT_PAUSES } from '../domain/integrations/collectors/backoff.ts';
import type { CollectorJob } from '../domain/integrations/collectors/job.ts';
import type { RunRef } from '../domain/kernel/runs/workflow.ts';
import { asRun } from './as-run.ts';
import { outboundStep, step } from './steps.ts';
import { withBackoff } from './with-backoff.ts';

/** One collector and period. Nothing of a file is recorded until all of it has come and been found readable. */
export function runCollector({ job, ...run }: RunRef & { job: CollectorJob }) {
  const pauses = job.isUnattended ? LONG_PAUSES : SHORT_PAUSES;
  return asRun(run, async () => {
    if (job.kind === 'http_query') {
      return withBackoff(pauses, (isLast) => outboundStep('Ask the collector').queryCollector(run, job, isLast));
    }
    await withBackoff(pauses, (isLast) => outboundStep('Fetch the file').downloadFile(run, job, isLast));
    const survey = await step('Check the whole file').surveyCollectedFile(run, job);
    await step(`Record ${survey.rows} rows`).recordCollectedFile(run, survey);
    return step('Report the outcome').finishCollectedFile(run, job, survey);
  });
}
