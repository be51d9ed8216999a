import type { Instant } from '../../domain/kernel/instant.ts';
import { addMilliseconds } from '../../domain/kernel/instant.ts';
import type { Interval } from '../../domain/kernel/period.ts';
import type { Commit, PeriodRef } from '../../domain/periods/period-workflow.ts';
import type { Progress } from '../../domain/runs/run.ts';
import type { RunRef } from '../../domain/runs/workflow.ts';
import type { Database } from '../../store/database/database.ts';
import { findCycles } from '../../store/recurrent/assignments.ts';
import { chargeDue } from '../recurrent/charge-due.ts';
import { chargeTopUps } from '../recurrent/charge-top-ups.ts';
import { finishPeriod, registerCommit } from './close.ts';
import { planClose } from './plan-close.ts';
import { beginPeriodRun } from './request-close.ts';
import { scheduleNextPeriod, timePeriod } from './schedule.ts';

/** What the workflows that wait for the calendar may call. They pass the time, so none of these reads a clock. */
export function calendarActivities(database: Database) {
  return {
    chargeDue: (tenantId: string, interval: Interval, now: Instant) =>
      database.transaction(tenantId, (tx) => chargeDue(tx, interval, now)),
    timePeriod: ({ tenantId, period }: PeriodRef) => database.transaction(tenantId, (tx) => timePeriod(tx, period)),
    scheduleNextPeriod: ({ tenantId, period }: PeriodRef) =>
      database.transaction(tenantId, (tx) => scheduleNextPeriod(tx, period)),
    beginPeriodRun: ({ tenantId, period }: PeriodRef) =>
      database.transaction(tenantId, (tx) => beginPeriodRun(tx, period)),
    async findDueIntervals(tenantId: string, now: Instant): Promise<Interval[]> {
      return (await findCycles(database.session(tenantId), addMilliseconds(now, 1))).map(({ interval }) => interval);
    },
    planClose: (run: RunRef, period: string) => planClose(database, run, period),
    registerCommit: ({ tenantId, runId }: RunRef, commit: Commit, progress: Progress) =>
      database.transaction(tenantId, (tx) => registerCommit(tx, runId, commit, progress)),
    chargeTopUps: ({ tenantId }: RunRef, month: string, after: string | null) =>
      database.transaction(tenantId, (tx) => chargeTopUps(tx, month, after)),
    finishPeriod: (run: RunRef, period: string, now: Instant) => finishPeriod(database, run, period, now),
  };
}
