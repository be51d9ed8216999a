import { cancellationSignal } from '@temporalio/activity';
import type { BillingPage } from '../domain/billing/pages.ts';
import type { BillingRequest } from '../domain/billing/selection.ts';
import type { CollectorJob } from '../domain/collectors/job.ts';
import type { Problem } from '../domain/errors.ts';
import type { BacktestRequest } from '../domain/foresight/backtest.ts';
import type { ImportOptions } from '../domain/imports/options.ts';
import type { Survey } from '../domain/imports/survey.ts';
import type { RunRef } from '../domain/runs/workflow.ts';
import type { Caller } from '../domain/tenants/api-key.ts';
import type { Database } from '../store/database/database.ts';
import { updateProgress } from '../store/runs/runs.ts';
import { freezeBilling } from './billing/freeze.ts';
import { priceBillingPage } from './billing/price-page.ts';
import { publishBilling } from './billing/publish.ts';
import { finishCollectedFile, recordCollectedFile, surveyCollectedFile } from './collectors/collect-file.ts';
import { registerDueCollector } from './collectors/start-collector.ts';
import { createEventWriter } from './events/event-writer.ts';
import { backtest } from './foresight/backtest.ts';
import { verify } from './foresight/verify.ts';
import { finishImport } from './imports/finish-import.ts';
import { recordFile } from './imports/record-file.ts';
import { surveyFile } from './imports/survey-file.ts';
import { calendarActivities } from './periods/index.ts';
import { readOnlyRun } from './runs/read-only-run.ts';
import { abandonRun } from './runs/runs.ts';
import { settlementActivities } from './settlements/index.ts';

/** What workflows may call. Each is safe to repeat, also while an earlier attempt is still running. */
export function createActivities(database: Database) {
  const writer = createEventWriter(database);
  return {
    ...calendarActivities(database),
    ...settlementActivities(database),
    async freezeBilling(
      { tenantId, runId }: RunRef,
      request: BillingRequest,
      round: number,
    ): Promise<BillingPage[] | 'unread'> {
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
      return frozen === 'unread' ? frozen : frozen.pages;
    },
    priceBillingPage: ({ tenantId, runId }: RunRef, page: BillingPage) =>
      database.transaction(tenantId, (tx) => priceBillingPage(tx, runId, page)),
    publishBilling: ({ tenantId, runId }: RunRef) => database.transaction(tenantId, (tx) => publishBilling(tx, runId)),

    surveyFile: (run: RunRef, options: ImportOptions) => surveyFile(database, run, options),
    recordFile: (run: RunRef, survey: Survey, caller?: Caller) => recordFile(database, writer, run, survey, { caller }),
    finishImport: ({ tenantId, runId }: RunRef, survey: Survey) =>
      database.transaction(tenantId, (tx) => finishImport(tx, runId, survey)),

    // Temporal is told only the summary, since the whole result can be larger than it takes.
    async backtestEvents(run: RunRef, request: BacktestRequest) {
      const { events, totals } = await readOnlyRun(database, run, cancellationSignal(), (tx, report) =>
        backtest(tx, run.runId, request, report),
      );
      return { events, totals };
    },
    async verifyFees(run: RunRef, period: string) {
      const { checked, mismatchCount, ledgerBalanced } = await readOnlyRun(
        database,
        run,
        cancellationSignal(),
        (tx, report) => verify(tx, run.runId, period, report),
      );
      return { checked, mismatchCount, ledgerBalanced };
    },

    registerDueCollector: ({ tenantId, runId }: RunRef, month: string, fromId: string | null) =>
      database.transaction(tenantId, (tx) => registerDueCollector(tx, runId, month, fromId)),
    surveyCollectedFile: (run: RunRef, job: CollectorJob) => surveyCollectedFile(database, run, job),
    recordCollectedFile: (run: RunRef, survey: Survey) => recordCollectedFile(database, writer, run, survey),
    finishCollectedFile: ({ tenantId, runId }: RunRef, job: CollectorJob, survey: Survey) =>
      database.transaction(tenantId, (tx) => finishCollectedFile(tx, runId, job, survey)),

    abandonRun: ({ tenantId, runId }: RunRef, error: Problem) =>
      database.transaction(tenantId, (tx) => abandonRun(tx, runId, error)),
  };
}

export type Activities = ReturnType<typeof createActivities>;
