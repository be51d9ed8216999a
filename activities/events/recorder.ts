import { LevyError, present } from '../../domain/errors.ts';
import type { Event } from '../../domain/events/event.ts';
import type { PriceBook } from '../../domain/events/price-book.ts';
import type { Database } from '../../store/database/database.ts';
import { isDatabaseOutage } from '../../store/database/failures.ts';
import { lock } from '../../store/database/locks.ts';
import type { Transaction } from '../../store/database/session.ts';
import { findAllowances } from '../../store/schedules/allowances.ts';
import { inGroups } from '../in-groups.ts';
import { loadFamilies } from './families.ts';
import { createPriceBooks, type OpenBook } from './price-books.ts';
import { type Accepted, type Outcome, type PricingSetup, priceEvents } from './price-events.ts';
import {
  countOutcomes,
  draftEvents,
  recordEvents,
  recordOptimistically,
  someRefusedByPricing,
  toVerdicts,
  type Verdict,
} from './record-events.ts';

const EVENTS_PER_SHARED_COMMIT = 1000;
const RACES_LOST_BEFORE_WRITING_ALONE = 3;

/** The outcome of an event that was to be recorded only at a version of the prices that is no longer theirs. */
export const VERSION_PASSED = new LevyError('unauthorized', 'The key must be looked up again.');

interface Submission {
  readonly event: Event;
  readonly onlyAtVersion: number | undefined;
  /** May be told what the outcome will be if the commit in progress succeeds, so as to use the wait. */
  whileCommitting(expected: Accepted): void;
}

function eventsAt({ version }: PriceBook, group: readonly Submission[]): (Event | LevyError)[] {
  return group.map(({ event, onlyAtVersion = version }) => (onlyAtVersion === version ? event : VERSION_PASSED));
}

/** In the next turn, when the rows are on their way. */
const telling = (group: readonly Submission[]) => (expected: Outcome[]) => {
  setImmediate(() => {
    for (const [index, each] of expected.entries()) if ('fees' in each) group[index]?.whileCommitting(each);
  });
  return expected;
};

export interface Recorder {
  readonly openBook: OpenBook;
  /**
   * As part of the caller's transaction, which must not hold the prices yet: two that both raised that lock would
   * deadlock. Refusals among `events` pass through to the outcomes.
   */
  record(tx: Transaction, events: readonly (Event | LevyError)[]): Promise<Outcome[]>;
  /**
   * Prices events that are likely to be new, while others are being written, and gives the function that writes them.
   * That answers undefined if they must go through `record` after all.
   */
  priceAhead(tenantId: string, events: readonly Event[]): Promise<(tx: Transaction) => Promise<Verdict[] | undefined>>;
  /** In a transaction of its own. Refusals among `events` pass through to the outcomes. */
  recordBatch(tenantId: string, events: readonly (Event | LevyError)[]): Promise<Verdict[]>;
  /** Shares a commit with the tenant's other waiting events, and resolves once that commit is on disk. */
  recordOne(tenantId: string, submission: Submission): Promise<Outcome>;
  /** What recording the event would charge now. */
  preview(tx: Transaction, event: Event, plan?: PricingSetup['plan']): Promise<Outcome>;
}

export function createRecorder(database: Database): Recorder {
  const { open: openBook, lastSeen } = createPriceBooks();
  /** Tenants whose last batch had repeats or refusals. Their next is likely to as well, and would be priced twice. */
  const untidy = new Set<string>();

  async function openForWriting(tx: Transaction): Promise<PriceBook> {
    // A batch can lose a race for each of its ids in turn. Every writer of events shares this lock, so it ends the racing.
    if (tx.racesLost >= RACES_LOST_BEFORE_WRITING_ALONE) await lock(tx, 'pricing');
    return openBook(tx);
  }

  async function recordGroup(group: readonly Submission[], tenantId: string): Promise<Outcome[]> {
    const presumed = lastSeen(tenantId);
    const outcomes =
      presumed && (await recordOptimistically(database, presumed, eventsAt(presumed, group), telling(group)));
    if (outcomes) return outcomes;
    return database.transaction(tenantId, async (tx) => {
      const book = await openForWriting(tx);
      return recordEvents(tx, book, eventsAt(book, group));
    });
  }

  const record: Recorder['record'] = async (tx, events) => recordEvents(tx, await openForWriting(tx), events);

  const recordBatch: Recorder['recordBatch'] = async (tenantId, events) => {
    const presumed = untidy.has(tenantId) ? undefined : lastSeen(tenantId);
    const hoped =
      presumed && (await database.inTurn(tenantId, () => recordOptimistically(database, presumed, events, toVerdicts)));
    if (hoped) return hoped;
    const outcomes = await database.transaction(tenantId, (tx) => record(tx, events));
    if (countOutcomes(outcomes).duplicates > 0 || someRefusedByPricing(events, outcomes)) untidy.add(tenantId);
    else untidy.delete(tenantId);
    return outcomes;
  };

  return {
    openBook,
    record,
    recordBatch,
    async priceAhead(tenantId, events) {
      const book = lastSeen(tenantId);
      const drafted = book && (await draftEvents(book, events, toVerdicts));
      return async (tx) => {
        // An id that was taken has made the first attempt lose.
        if (!drafted || tx.racesLost > 0 || (await openBook(tx)).version !== drafted.version) return undefined;
        await tx.copyAll(drafted.loads);
        return drafted.result;
      };
    },
    recordOne: inGroups(recordGroup, {
      maxSize: EVENTS_PER_SHARED_COMMIT,
      blamesOne: (error) => !isDatabaseOutage(error),
    }),
    async preview(tx, event, plan) {
      const { outcomes } = await priceEvents(tx, [event], {
        book: await openBook(tx),
        known: new Map(),
        families: await loadFamilies(tx, [event]),
        loadAllowances: findAllowances,
        plan,
      });
      return present(outcomes[0], 'outcome');
    },
  };
}
