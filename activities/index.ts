import type { PeriodRef } from '../domain/billing/periods/period-workflow.ts';
import type { Survey } from '../domain/events/imports/survey.ts';
import { addMilliseconds, type Instant } from '../domain/kernel/instant.ts';
import type { Interval } from '../domain/kernel/period.ts';
import type { RunRef } from '../domain/kernel/runs/workflow.ts';
import type { Caller } from '../domain/parties/tenants/api-key.ts';
import { findCycles } from '../store/billing/recurrent/assignments.ts';
import type { Database } from '../store/kernel/database/database.ts';
import type { Transaction } from '../store/kernel/database/session.ts';
import { backtestEvents } from './analysis/backtest.ts';
import { verifyFees } from './analysis/verify.ts';
import { finishPeriod, registerCommit } from './billing/periods/close.ts';
import { planClose } from './billing/periods/plan-close.ts';
import { beginPeriodRun } from './billing/periods/request-close.ts';
import { scheduleNextPeriod, timePeriod } from './billing/periods/schedule.ts';
import { chargeDue } from './billing/recurrent/charge-due.ts';
import { chargeTopUps } from './billing/recurrent/charge-top-ups.ts';
import { measureUsage } from './billing/runs/freeze.ts';
import { priceBillingPage } from './billing/runs/price-page.ts';
import { publishBilling } from './billing/runs/publish.ts';
import { fetchReadings } from './billing/runs/readings.ts';
import { createEventWriter } from './events/event-writer.ts';
import { finishImport } from './events/imports/finish-import.ts';
import { recordFile } from './events/imports/record-file.ts';
import { surveyFile } from './events/imports/survey-file.ts';
import {
  downloadFile,
  finishCollectedFile,
  recordCollectedFile,
  surveyCollectedFile,
} from './integrations/collectors/collect-file.ts';
import { queryCollector } from './integrations/collectors/read-number.ts';
import { registerDueCollector } from './integrations/collectors/start-collector.ts';
import { collectDueFees } from './integrations/connector/collect-fees.ts';
import type { Outbound } from './integrations/outbound/client.ts';
import { deliverDueWebhooks } from './integrations/webhooks/deliver-webhooks.ts';
import { abandonRun } from './kernel/runs/runs.ts';
import { fixCutOff, settlePage } from './payouts/settlements/settle.ts';

/**
 * All that workflows may call. Each is safe to repeat, also while an earlier attempt is still running. Workflows that
 * wait for the calendar pass the time, so none of their activities reads a clock.
 */
export function createActivities(database: Database) {
  const writer = createEventWriter(database);
  /** An activity that is one transaction, for the run that is its first argument. */
  const ofRun =
    <Rest extends unknown[], Result>(work: (tx: Transaction, runId: string, ...rest: Rest) => Promise<Result>) =>
    ({ tenantId, runId }: RunRef, ...rest: Rest) =>
      database.transaction(tenantId, (tx) => work(tx, runId, ...rest));
  const ofPeriod =
    <Result>(work: (tx: Transaction, period: string) => Promise<Result>) =>
    ({ tenantId, period }: PeriodRef) =>
      database.transaction(tenantId, (tx) => work(tx, period));

  return {
    abandonRun: ofRun(abandonRun),

    surveyFile: surveyFile.bind(null, database),
    recordFile: (run: RunRef, survey: Survey, caller?: Caller) => recordFile(database, writer, run, survey, { caller }),
    finishImport: ofRun(finishImport),
    registerDueCollector: ofRun(registerDueCollector),
    surveyCollectedFile: surveyCollectedFile.bind(null, database),
    recordCollectedFile: recordCollectedFile.bind(null, database, writer),
    finishCollectedFile: ofRun(finishCollectedFile),

    freezeBilling: measureUsage.bind(null, database),
    priceBillingPage: ofRun(priceBillingPage),
    publishBilling: ofRun(publishBilling),

    chargeDue: (tenantId: string, interval: Interval, now: Instant) =>
      database.transaction(tenantId, (tx) => chargeDue(tx, interval, now)),
    findDueIntervals: async (tenantId: string, now: Instant) =>
      (await findCycles(database.session(tenantId), addMilliseconds(now, 1))).map(({ interval }) => interval),
    timePeriod: ofPeriod(timePeriod),
    scheduleNextPeriod: ofPeriod(scheduleNextPeriod),
    beginPeriodRun: ofPeriod(beginPeriodRun),
    planClose: planClose.bind(null, database),
    registerCommit: ofRun(registerCommit),
    chargeTopUps: ofRun((tx, _runId, month: string, after: string | null) => chargeTopUps(tx, month, after)),
    finishPeriod: finishPeriod.bind(null, database),

    fixCutOff: fixCutOff.bind(null, database),
    settlePage: ofRun(settlePage),

    backtestEvents: backtestEvents.bind(null, database),
    verifyFees: verifyFees.bind(null, database),
  };
}

/** Those that call third parties, on a queue of their own. They read URLs and secrets themselves, out of the history. */
export function createOutboundActivities(database: Database, outbound: Outbound) {
  return {
    collectDueFees: collectDueFees.bind(null, database, outbound),
    deliverDueWebhooks: deliverDueWebhooks.bind(null, database, outbound),
    downloadFile: downloadFile.bind(null, database, outbound),
    queryCollector: queryCollector.bind(null, database, outbound),
    fetchReadings: fetchReadings.bind(null, database, outbound),
  };
}

export type Activities = ReturnType<typeof createActivities>;
export type OutboundActivities = ReturnType<typeof createOutboundActivities>;
