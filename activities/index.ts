import type { BillingPage } from '../domain/billing/pages.ts';
import type { CalculateRequest } from '../domain/billing/selection.ts';
import type { Problem } from '../domain/errors.ts';
import type { RunRef } from '../domain/runs/workflow.ts';
import type { Database } from '../store/database/database.ts';
import { updateProgress } from '../store/runs/runs.ts';
import { freezeBilling } from './billing/freeze.ts';
import { priceBillingPage } from './billing/price-page.ts';
import { publishBilling } from './billing/publish.ts';
import { createRecorder } from './events/recorder.ts';
import { finishImport, recordFile, type Survey, surveyFile } from './imports/import-events.ts';
import { abandonRun } from './runs/runs.ts';

/** What workflows may call. Each is safe to repeat, also while an earlier attempt is still running. */
export function createActivities(database: Database) {
  const recorder = createRecorder(database);
  return {
    async freezeBilling({ tenantId, runId }: RunRef, request: CalculateRequest, round: number): Promise<BillingPage[]> {
      await updateProgress(database.session(tenantId), runId, {
        step: 'Measuring usage',
        done: 0,
        total: null,
        unit: 'lines',
      });
      const frozen = await database.transaction(
        tenantId,
        (tx) => freezeBilling(tx, runId, request, round),
        'repeatable read',
      );
      return frozen.pages;
    },
    priceBillingPage: ({ tenantId, runId }: RunRef, page: BillingPage) =>
      database.transaction(tenantId, (tx) => priceBillingPage(tx, runId, page)),
    publishBilling: ({ tenantId, runId }: RunRef) => database.transaction(tenantId, (tx) => publishBilling(tx, runId)),

    surveyFile: (run: RunRef) => surveyFile(database, run),
    recordFile: (run: RunRef, survey: Survey) => recordFile(database, recorder, run, survey),
    finishImport: ({ tenantId, runId }: RunRef) => database.transaction(tenantId, (tx) => finishImport(tx, runId)),

    abandonRun: ({ tenantId, runId }: RunRef, error: Problem) =>
      database.transaction(tenantId, (tx) => abandonRun(tx, runId, error)),
  };
}

export type Activities = ReturnType<typeof createActivities>;
