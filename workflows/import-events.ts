import type { RunRef } from '../domain/runs/workflow.ts';
import { asRun } from './as-run.ts';
import { step } from './steps.ts';

export function importEvents(run: RunRef) {
  return asRun(run, async () => {
    const survey = await step('Check the whole file').surveyFile(run);
    await step(`Record ${survey.rows} rows`).recordFile(run, survey);
    return step('Report the outcome').finishImport(run);
  });
}
