import type { Event } from '../../domain/events/event.ts';
import { type Facts, type Needs, NO_FACTS } from '../../domain/events/facts.ts';
import { noteRegistered, type PriceBook } from '../../domain/events/price-book.ts';
import { type Planner, type PricedEvents, priceEvents } from '../../domain/events/price-events.ts';
import { indexBy } from '../../domain/kernel/collections.ts';
import { ZERO } from '../../domain/kernel/decimal.ts';
import { LevyError } from '../../domain/kernel/errors.ts';
import { toRateTable } from '../../domain/prices/rates/conversion.ts';
import { findEvents } from '../../store/events/events.ts';
import type { Transaction } from '../../store/kernel/database/session.ts';
import { findAccounts } from '../../store/parties/accounts.ts';
import { findRates } from '../../store/prices/rates.ts';
import { findAllowances, lockAllowances } from '../../store/prices/schedules/allowances.ts';
import { newId } from '../kernel/ids.ts';
import { loadFamilies } from './families.ts';

function extended<Value>(
  had: ReadonlyMap<string, Value>,
  keys: Set<string>,
  found: ReadonlyMap<string, Value>,
  absent: Value,
) {
  return keys.size === 0 ? had : new Map([...had, ...[...keys].map((key) => [key, found.get(key) ?? absent] as const)]);
}

/** With `lock`, the free tiers' counters are held until the commit. */
export async function loadNeeds(tx: Transaction, facts: Facts, needs: Needs, { lock = false } = {}): Promise<Facts> {
  const rates = toRateTable(await findRates(tx, [...needs.rates]));
  const accounts = indexBy(needs.accounts.size > 0 ? await findAccounts(tx, [...needs.accounts]) : [], ({ id }) => id);
  const allowances = await (lock ? lockAllowances : findAllowances)(tx, [...needs.allowances]);
  return {
    ...facts,
    rates: extended(facts.rates, needs.rates, rates, []),
    accounts: extended(facts.accounts, needs.accounts, accounts, undefined),
    allowances: extended(facts.allowances, needs.allowances, allowances, ZERO),
  };
}

/** Loads what pricing asks for until it asks no more. A preview takes no lock, and takes its event for new. */
export async function loadAndPrice(
  tx: Transaction,
  book: PriceBook,
  events: readonly (Event | LevyError)[],
  { isPreview = false, planner }: { isPreview?: boolean; planner?: Planner | undefined } = {},
): Promise<PricedEvents> {
  // The families first, so that a repeat which waited for them finds its first attempt stored.
  const families = await loadFamilies(tx, events, { lock: !isPreview });
  const ids = events.flatMap((event) => (event instanceof LevyError ? [] : event.id));
  let facts: Facts = {
    ...NO_FACTS,
    families,
    stored: indexBy(isPreview ? [] : await findEvents(tx, ids), ({ id }) => id),
  };
  for (;;) {
    const priced = priceEvents(events, book, facts, { newId, planner });
    if (!('needs' in priced)) return priced;
    facts = await loadNeeds(tx, facts, priced.needs, { lock: !isPreview });
    noteRegistered(book, facts.accounts);
  }
}
