import { continueAsNew, defineSignal, setCurrentDetails, setHandler, workflowInfo } from '@temporalio/workflow';
import type { Commit, PeriodRef } from '../domain/billing/periods/period-workflow.ts';
import type { DueCollector } from '../domain/integrations/collectors/job.ts';
import type { RunRef } from '../domain/kernel/runs/workflow.ts';
import { asRun } from './as-run.ts';
import { startAsChild } from './children.ts';
import { chargeAllDue } from './recurrent-cycle.ts';
import { step } from './steps.ts';
import { now, setAlarm } from './waiting.ts';

/** Waits for the end and the grace time, and starts the next period in between. Answers whether to go on. */
async function waitUntilDue(ref: PeriodRef): Promise<boolean> {
  const alarm = setAlarm();
  let isHurried = false;
  let hasSuccessor = false;
  const hurry = () => {
    isHurried = true;
    alarm.wake();
  };
  setHandler(defineSignal('close'), hurry, { description: 'Skip the grace time, once the period has ended' });
  for (;;) {
    alarm.wasWoken();
    const timing = await step(`Read when ${ref.period} is due`).timePeriod(ref);
    if (!timing) return false;
    const hasEnded = now() >= timing.endsAt;
    if (hasEnded && !hasSuccessor) {
      // Before closing, so that a close which fails stops no later period.
      await step('Start the next period').scheduleNextPeriod(ref);
      hasSuccessor = true;
    }
    if (hasEnded && (isHurried || now() >= timing.dueAt)) return true;
    const [until, what] = hasEnded ? [timing.dueAt, 'the grace time'] : [timing.endsAt, ref.period];
    setCurrentDetails(`Waiting for ${what} to end, at ${until}`);
    await alarm.sleepUntil(until, `Until ${what} ends`);
  }
}

async function catchUpCollectors(run: RunRef, period: string): Promise<void> {
  for (let fromId: string | null = null; ; ) {
    const due: DueCollector | null = await step('Look for files that are still to be collected').registerDueCollector(
      run,
      period,
      fromId,
    );
    if (!due) return;
    await (await startAsChild(due.start))?.result();
    fromId = due.collectorId;
    // A month of daily files from hundreds of collectors would outgrow one history.
    if (workflowInfo().continueAsNewSuggested) await continueAsNew<typeof billingPeriod>({ ...run, period });
  }
}

async function commitAll(run: RunRef, commits: readonly Commit[]): Promise<void> {
  for (const [done, commit] of commits.entries()) {
    const title = `Commit ${commit.period}${commit.billedOnly ? ' again, for what came late' : ''}`;
    const progress = { step: title, done, total: commits.length, unit: 'periods' };
    let child: Awaited<ReturnType<typeof startAsChild>>;
    // Commits of one period may overlap, so another stands in for one that was started before it could be a child.
    while (!child) child = await startAsChild(await step(title).registerCommit(run, commit, progress));
    await child.result();
  }
}

async function topUp(run: RunRef, month: string): Promise<void> {
  let cursor: string | null = null;
  do cursor = await step(`Top up the monthly minimums of ${month}`).chargeTopUps(run, month, cursor);
  while (cursor !== null);
}

/** Bills a period that has ended, and closes it if it is a month. With a `runId`, someone has asked, and it does not wait. */
export async function billingPeriod({ runId: requested, ...ref }: PeriodRef & { runId?: string }): Promise<string> {
  const { tenantId, period } = ref;
  if (!requested && !(await waitUntilDue(ref))) return 'No longer scheduled';
  const runId = requested ?? (await step('Begin').beginPeriodRun(ref));
  if (!runId) return 'Nothing to do';
  const run = { tenantId, runId };
  return asRun(run, async () => {
    await catchUpCollectors(run, period);
    for (const interval of await step('Look for recurrent fees that are due').findDueIntervals(tenantId, now())) {
      await chargeAllDue(tenantId, interval);
    }
    const { commits, topUpMonths } = await step('Find the periods to commit').planClose(run, period);
    await commitAll(run, commits);
    for (const month of topUpMonths) await topUp(run, month);
    await step(`Finish ${period}`).finishPeriod(run, period, now());
    return 'Done';
  });
}
