import type { Incident } from '../../domain/alerts/alert.ts';
import { LevyError } from '../../domain/errors.ts';
import { incidentsOf } from '../../domain/events/doubts.ts';
import type { Event } from '../../domain/events/event.ts';
import { kindOf } from '../../domain/events/kinds.ts';
import { isLinked } from '../../domain/events/link.ts';
import type { PriceBook } from '../../domain/events/price-book.ts';
import { indexBy } from '../../domain/kernel/collections.ts';
import type { Database } from '../../store/database/database.ts';
import { type Draft, draft } from '../../store/database/draft.ts';
import type { Transaction } from '../../store/database/session.ts';
import { findEvents, insertEvents } from '../../store/events/events.ts';
import { appendAtVersion } from '../../store/events/price-book.ts';
import { lockAllowances, saveAllowances } from '../../store/schedules/allowances.ts';
import { raiseAlerts } from '../alerts/raise-alerts.ts';
import { noteIfLate } from '../periods/note-late.ts';
import { announceEvents } from './announce-events.ts';
import { loadFamilies } from './families.ts';
import { type Accepted, type Outcome, type PricingSetup, priceEvents } from './price-events.ts';

function gapsAmong(outcomes: readonly Outcome[]): Incident[] {
  return outcomes
    .filter((outcome): outcome is LevyError => outcome instanceof LevyError && outcome.problem.code === 'billing_gap')
    .map(({ problem: { detail, accountId } }) => ({
      code: 'billing_gap',
      detail,
      accountId: typeof accountId === 'string' ? accountId : null,
    }));
}

/** Outcomes are in the given order. */
export async function recordEvents(
  tx: Transaction,
  book: PriceBook,
  events: readonly (Event | LevyError)[],
): Promise<Outcome[]> {
  const ids = events.filter((event): event is Event => !(event instanceof LevyError)).map(({ id }) => id);
  // The families first, so that a repeat which waited for them finds its first attempt stored.
  const families = await loadFamilies(tx, events, { lock: true });
  return recordUnlessKnown(tx, book, events, { families, known: indexBy(await findEvents(tx, ids), ({ id }) => id) });
}

export function someRefusedByPricing(events: readonly (Event | LevyError)[], outcomes: readonly Outcome[]): boolean {
  return outcomes.some((outcome, index) => outcome instanceof LevyError && outcome !== events[index]);
}

/** Events priced without the database, whose rows may be written only while the prices are at `version`. */
interface DraftedEvents<Kept> extends Draft<Kept> {
  readonly version: number;
}

/**
 * Takes the book for current and the events for new, as they nearly always are, and leaves it to the commit to check
 * both. Undefined if pricing needs a query. Only what `keep` makes of the outcomes stays in memory during the commit.
 */
export async function draftEvents<Kept>(
  book: PriceBook,
  events: readonly (Event | LevyError)[],
  keep: (outcomes: Outcome[]) => Kept,
): Promise<DraftedEvents<Kept> | undefined> {
  const { tenant, version } = book;
  if (events.some(isLinked)) return undefined;
  const drafted = await draft(tenant.id, (tx) =>
    recordUnlessKnown(tx, book, events, { families: undefined, known: new Map() }),
  );
  // A refusal has no row for the commit to check, and may be of a repeat, or for want of a price that exists by now.
  if (!drafted || someRefusedByPricing(events, drafted.result)) return undefined;
  return { result: keep(drafted.result), loads: drafted.loads, version };
}

/** One round trip instead of five. Undefined, with nothing written, if the draft cannot be made or was wrong. */
export async function recordOptimistically<Kept>(
  database: Database,
  book: PriceBook,
  events: readonly (Event | LevyError)[],
  keep: (outcomes: Outcome[]) => Kept,
): Promise<Kept | undefined> {
  const drafted = await draftEvents(book, events, keep);
  const isWritten = drafted && (await appendAtVersion(database, book.tenant.id, drafted.version, drafted.loads));
  return isWritten ? drafted.result : undefined;
}

/** The one write path: single events, batches, imports, refunds and transfers. */
async function recordUnlessKnown(
  tx: Transaction,
  book: PriceBook,
  events: readonly (Event | LevyError)[],
  loaded: Pick<PricingSetup, 'known' | 'families'>,
): Promise<Outcome[]> {
  const { outcomes, allowances } = await priceEvents(tx, events, { book, ...loaded, loadAllowances: lockAllowances });
  const fresh = outcomes.filter((outcome) => 'fees' in outcome);
  await insertEvents(tx, fresh);
  await saveAllowances(tx, allowances);
  await announceEvents(tx, book, fresh);
  await noteIfLate(
    tx,
    book.tenant,
    fresh.map(({ event }) => event.occurredAt),
  );
  const doubts = fresh.filter(({ event }) => event.warnings).flatMap(({ event }) => incidentsOf(event));
  await raiseAlerts(tx, [...gapsAmong(outcomes), ...doubts], book.outlets.subscriptions);
  return outcomes;
}

/** All that a batch or an import reports of an outcome. */
export type Verdict = (Pick<Accepted, 'isNew'> & { readonly lacksOriginal?: boolean }) | LevyError;

function toVerdict(outcome: Outcome): Verdict {
  if (outcome instanceof LevyError) return outcome;
  const { isNew, event } = outcome;
  return { isNew, lacksOriginal: event.originalEventId === null && Boolean(kindOf(event.type)?.follows) };
}

export function toVerdicts(outcomes: readonly Outcome[]): Verdict[] {
  return outcomes.map(toVerdict);
}

export function countOutcomes(outcomes: readonly Verdict[]): { recorded: number; duplicates: number } {
  const accepted = outcomes.filter((outcome) => 'isNew' in outcome);
  const recorded = accepted.filter((outcome) => outcome.isNew).length;
  return { recorded, duplicates: accepted.length - recorded };
}
