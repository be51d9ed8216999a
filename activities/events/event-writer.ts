import type { Event } from '../../domain/events/event.ts';
import { NO_FACTS } from '../../domain/events/facts.ts';
import type { PriceBook } from '../../domain/events/price-book.ts';
import { type Outcome, priceEvents } from '../../domain/events/price-events.ts';
import { toVerdict, type Verdict } from '../../domain/events/verdict.ts';
import { findCurrency } from '../../domain/kernel/currency.ts';
import { LevyError } from '../../domain/kernel/errors.ts';
import { assumingPrices } from '../../store/events/price-book.ts';
import type { Load } from '../../store/kernel/database/copy.ts';
import type { Database } from '../../store/kernel/database/database.ts';
import { isEndedSession } from '../../store/kernel/database/failures.ts';
import { lockIfSoon } from '../../store/kernel/database/locks.ts';
import type { Transaction } from '../../store/kernel/database/session.ts';
import { markBusy } from '../../store/kernel/database/silent-sessions.ts';
import { newId } from '../kernel/ids.ts';
import { rowsOf } from './event-rows.ts';
import { loadAndPrice } from './load-facts.ts';
import { createPriceBooks, type PriceBooks } from './price-books.ts';

const RACES_LOST_BEFORE_WRITING_ALONE = 3;

/** Refusals pass through to the outcomes. */
type Events = readonly (Event | LevyError)[];

/** Events priced without a query. Their loads begin with a check of the prices, and a key refuses an id that is taken. */
export interface Optimistic<Kept> {
  readonly outcomes: Kept[];
  readonly loads: readonly Load[];
}

/**
 * The one write path. Events are first priced optimistically: from the cached book, as if all were new. If that cannot
 * be done, or its commit finds it wrong, nothing has been written and they go through `record`, which looks first.
 */
export interface EventWriter {
  readonly openBook: PriceBooks['open'];
  /** Only what `keep` makes of each outcome stays in memory. */
  priceOptimistically<Kept>(
    tenantId: string,
    events: Events,
    keep: (outcome: Outcome) => Kept,
  ): Optimistic<Kept> | undefined;
  /** In the caller's transaction. */
  record(tx: Transaction, events: Events): Promise<Outcome[]>;
  /** In a commit of its own. */
  recordBatch(tenantId: string, events: Events): Promise<Verdict[]>;
}

/** A linked event needs its family, and an asset that the book lacks shows that it is stale. */
function isBeyond({ tenant }: PriceBook, event: Event | LevyError): boolean {
  if (event instanceof LevyError) return false;
  return event.link !== undefined || (event.currency !== null && !findCurrency(event.currency, tenant.assets));
}

export function createEventWriter(database: Database): EventWriter {
  const books = createPriceBooks();

  const priceOptimistically: EventWriter['priceOptimistically'] = (tenantId, events, keep) => {
    const book = books.cached(tenantId);
    const priced =
      book && !events.some((event) => isBeyond(book, event)) && priceEvents(events, book, NO_FACTS, { newId });
    if (!priced || 'needs' in priced) return undefined;
    // A refusal has no row for the commit to check, and may be of a repeat, or for want of a price that exists by now.
    if (priced.outcomes.some((outcome, index) => outcome instanceof LevyError && outcome !== events[index]))
      return undefined;
    return { outcomes: priced.outcomes.map(keep), loads: [assumingPrices(book), ...rowsOf(priced, book)] };
  };

  const record: EventWriter['record'] = async (tx, events) => {
    // A batch can lose a race for each of its ids in turn. Every writer shares this lock, so holding it ends the racing.
    if (tx.racesLost >= RACES_LOST_BEFORE_WRITING_ALONE) await lockIfSoon(tx, 'pricing');
    const book = await books.open(tx);
    const priced = await loadAndPrice(tx, book, events);
    await tx.copyAll(rowsOf(priced, book));
    return priced.outcomes;
  };

  const recordBatch: EventWriter['recordBatch'] = async (tenantId, events) => {
    const verdicts = await database.admitted(tenantId, async () => {
      const optimistic = priceOptimistically(tenantId, events, toVerdict);
      return optimistic && (await database.append(optimistic.loads)) && optimistic.outcomes;
    });
    const inTransaction = (isBusy: boolean) =>
      database.transaction(tenantId, async (tx) => {
        if (isBusy) await markBusy(tx);
        return (await record(tx, events)).map(toVerdict);
      });
    // Pricing a large batch can take so long that a payment which needs one of its counters takes it for frozen.
    return (
      verdicts ||
      inTransaction(false).catch((error) => (isEndedSession(error) ? inTransaction(true) : Promise.reject(error)))
    );
  };

  return { openBook: books.open, priceOptimistically, record, recordBatch };
}
