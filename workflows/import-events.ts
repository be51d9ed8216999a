import type { ImportOptions } from '../domain/events/imports/options.ts';
import type { RunRef } from '../domain/kernel/runs/workflow.ts';
import type { Caller } from '../domain/parties/tenants/api-key.ts';
import { asRun } from './as-run.ts';
import { step } from './steps.ts';

/** Imports the upload that has the run's id. Nothing is recorded until the whole file has been found readable. */
export function importEvents({ options, caller, ...run }: RunRef & { options: ImportOptions; caller: Caller }) {
  return asRun(run, async () => {
    const survey = await step('Check the whole file').surveyFile(run, options);
    await step(`${options.dryRun ? 'Try' : 'Record'} ${survey.rows} rows`).recordFile(run, survey, caller);
    return step('Report the outcome').finishImport(run, survey);
  });
}
