import { type Backtest, type BacktestRequest, spellComparison } from '../../domain/analysis/backtest.ts';
import { addReplay, type BacktestTally, emptyTally } from '../../domain/analysis/backtest-tally.ts';
import {
  allowanceSpan,
  countersKept,
  planReplay,
  priceReplay,
  type StandIn,
  standIn,
} from '../../domain/analysis/stand-in.ts';
import { addNeedsOf, contextOf, NO_FACTS, noNeeds } from '../../domain/events/facts.ts';
import type { Plan } from '../../domain/events/plan.ts';
import type { PriceBook } from '../../domain/events/price-book.ts';
import { LevyError } from '../../domain/kernel/errors.ts';
import { LIMITS } from '../../domain/kernel/limits.ts';
import { type Period, parsePeriod } from '../../domain/kernel/period.ts';
import type { Run } from '../../domain/kernel/runs/run.ts';
import type { RunRef } from '../../domain/kernel/runs/workflow.ts';
import type { Tenant } from '../../domain/parties/tenants/tenant.ts';
import type { Allowances } from '../../domain/prices/schedules/free-tier.ts';
import {
  countPayers,
  createScratch,
  findAllowancesSetAside,
  findLargestChanges,
  setAllowancesAside,
  setSumsAside,
  sumByCurrency,
} from '../../store/analysis/backtest-scratch.ts';
import { countStandingEvents, pagesOfRecordedEvents } from '../../store/analysis/recorded-events.ts';
import type { Database } from '../../store/kernel/database/database.ts';
import type { Transaction } from '../../store/kernel/database/session.ts';
import { loadNeeds } from '../events/load-facts.ts';
import { readWholeBook } from '../events/price-books.ts';
import { type Report, readOnlyRun } from '../kernel/runs/read-only-run.ts';
import { startRun } from '../kernel/runs/runs.ts';
import { loadSchedule } from '../prices/schedules/schedules.ts';

/** Of accounts' sums, and of allowances. More than this are set aside in the database. */
const HELD_IN_MEMORY = 25_000;

export async function requestBacktest(tx: Transaction, tenant: Tenant, request: BacktestRequest): Promise<Run> {
  const period = parsePeriod(request.period, tenant.timeZone);
  const tried = await loadSchedule(tx, request.scheduleId);
  const replaced = await loadSchedule(tx, request.replacesScheduleId);
  return startRun(tx, {
    kind: 'backtest',
    subject: ['backtest', period.name],
    summary: `Backtest ${tried.name} in place of ${replaced.name} for ${period.name}`,
    searchAttributes: { Period: period.name },
    input: { request: { period: period.name, scheduleId: tried.id, replacesScheduleId: replaced.id } },
  });
}

/** Allowances that begin unused, and never touch the real counters. */
function createTrialAllowances(
  tx: Transaction,
  heldInMemory: number,
): (counters: readonly string[]) => Promise<Allowances> {
  const held: Allowances = new Map();
  let someAreAside = false;
  return async (counters) => {
    if (held.size > heldInMemory) {
      await setAllowancesAside(tx, held);
      held.clear();
      someAreAside = true;
    }
    const missing = someAreAside ? counters.filter((counter) => !held.has(counter)) : [];
    if (missing.length > 0)
      for (const [counter, used] of await findAllowancesSetAside(tx, missing)) held.set(counter, used);
    return held;
  };
}

async function replayEvents(
  tx: Transaction,
  tried: StandIn,
  period: Period,
  book: PriceBook,
  report: Report,
  heldInMemory: number,
): Promise<BacktestTally> {
  const shared = allowanceSpan(tried, period, book);
  const span = shared ?? period;
  const progress = {
    step: 'Pricing events again',
    done: 0,
    total: await countStandingEvents(tx, span),
    unit: 'events',
  };
  await report(progress);
  const allowancesFor = createTrialAllowances(tx, heldInMemory);
  const tally = emptyTally();
  for await (const events of pagesOfRecordedEvents(tx, span, tried.component, { inOrder: shared !== undefined })) {
    const replays = events.map((event) => planReplay(event, tried, book));
    const plans = replays
      .map(({ plan }) => plan)
      .filter((plan): plan is Plan => !!plan && !(plan instanceof LevyError));
    const needs = noNeeds();
    for (const plan of plans) addNeedsOf(plan, book, NO_FACTS, needs);
    // The allowances are the trial's own, and not the stored ones.
    const allowances = await allowancesFor([...needs.allowances, ...replays.flatMap(countersKept)]);
    const facts = await loadNeeds(tx, NO_FACTS, { ...needs, allowances: new Set() });
    const context = { ...contextOf(book, facts, () => 'never stored'), allowances };
    for (const replay of replays) {
      const proposed = priceReplay(replay, context);
      const { occurredAt } = replay.event;
      if (period.start <= occurredAt && occurredAt < period.end) addReplay(tally, replay, proposed);
    }
    if (tally.sums.size > heldInMemory) {
      await setSumsAside(tx, tally.sums.values());
      tally.sums.clear();
    }
    progress.done += events.length;
    await report(progress);
  }
  await setSumsAside(tx, tally.sums.values());
  return tally;
}

/** `tx` must be repeatable read, so that events which arrive meanwhile are in none of the figures. */
export async function backtest(
  tx: Transaction,
  runId: string,
  request: BacktestRequest,
  report: Report,
  heldInMemory = HELD_IN_MEMORY,
): Promise<Backtest> {
  const book = await readWholeBook(tx);
  const { assets, timeZone } = book.tenant;
  const tried = standIn(await loadSchedule(tx, request.scheduleId), request.replacesScheduleId, book);
  await createScratch(tx);
  const { events, repriced, refused } = await replayEvents(
    tx,
    tried,
    parsePeriod(request.period, timeZone),
    book,
    report,
    heldInMemory,
  );
  const totals = await sumByCurrency(tx);
  const accounts = await findLargestChanges(tx, LIMITS.backtestAccountsListed);
  return {
    runId,
    ...request,
    component: tried.component,
    events,
    repriced,
    totals: Object.fromEntries(totals.map((each) => [each.currency, spellComparison(each, assets)])),
    payers: await countPayers(tx),
    accounts: accounts.map((each) => ({ ...each, ...spellComparison(each, assets) })),
    refused: [...refused.values()],
  };
}

/** Temporal is told only the summary, since the whole result can be larger than it takes. */
export async function backtestEvents(database: Database, run: RunRef, request: BacktestRequest) {
  const { events, totals } = await readOnlyRun(database, run, (tx, report) => backtest(tx, run.runId, request, report));
  return { events, totals };
}
