import { continueAsNew, setCurrentDetails, workflowInfo } from '@temporalio/workflow';
import type { CycleOutcome } from '../domain/billing/recurrent/cycles.ts';
import { decimal, formatDecimal, plus } from '../domain/kernel/decimal.ts';
import type { Interval } from '../domain/kernel/period.ts';
import { step } from './steps.ts';
import { now, setAlarm } from './waiting.ts';

/** Signals come with every change of an assignment, and each adds to the history. */
const HISTORY_EVENTS = 1000;

interface Input {
  readonly tenantId: string;
  readonly interval: Interval;
  /** What was last charged, for the Temporal UI. */
  readonly latest?: string;
}

/** Charges, page by page, whatever has fallen due by now. */
export async function chargeAllDue(tenantId: string, interval: Interval): Promise<CycleOutcome> {
  const at = now();
  const totals: Record<string, string> = {};
  for (let page = 1, charges = 0; ; page += 1) {
    const outcome = await step(`Charge the ${interval} fees that are due (page ${page})`).chargeDue(
      tenantId,
      interval,
      at,
    );
    charges += outcome.charges;
    for (const [currency, amount] of Object.entries(outcome.totals)) {
      const total = plus(decimal(totals[currency] ?? '0'), decimal(amount));
      totals[currency] = formatDecimal(total, Number(total.scale));
    }
    if (outcome.nextDue === null || outcome.nextDue > at) return { charges, totals, nextDue: outcome.nextDue };
  }
}

function describe({ charges, totals }: CycleOutcome): string {
  const amounts = Object.entries(totals).map(([currency, amount]) => `${amount} ${currency}`);
  return `Charged ${charges} fee${charges === 1 ? '' : 's'} at ${now()}: ${amounts.join(', ')}.`;
}

/** One for each tenant and interval. It ends when nothing more will fall due, and the next assignment starts it again. */
export async function recurrentCycle({ tenantId, interval, latest = 'Nothing charged yet.' }: Input): Promise<string> {
  const alarm = setAlarm();
  alarm.wasWoken();
  for (;;) {
    const outcome = await chargeAllDue(tenantId, interval);
    if (outcome.charges > 0) latest = describe(outcome);
    setCurrentDetails(`${latest} Next due: ${outcome.nextDue ?? 'nothing'}.`);
    if (outcome.nextDue === null && !alarm.wasWoken()) return latest;
    const hasSlept = outcome.nextDue !== null && (await alarm.sleepUntil(outcome.nextDue, `Until ${outcome.nextDue}`));
    if (hasSlept || workflowInfo().historyLength > HISTORY_EVENTS) {
      return continueAsNew<typeof recurrentCycle>({ tenantId, interval, latest });
    }
  }
}
