import { LevyError } from '../../domain/errors.ts';
import type { Event } from '../../domain/events/event.ts';
import { type Facts, type Needs, NO_FACTS } from '../../domain/events/facts.ts';
import { noteRegistered, type PriceBook } from '../../domain/events/price-book.ts';
import { type Planner, type PricedEvents, priceEvents } from '../../domain/events/price-events.ts';
import { indexBy } from '../../domain/kernel/collections.ts';
import { ZERO } from '../../domain/kernel/decimal.ts';
import { toRateTable } from '../../domain/rates/conversion.ts';
import { findAccounts } from '../../store/accounts/accounts.ts';
import type { Transaction } from '../../store/database/session.ts';
import { findEvents } from '../../store/events/events.ts';
import { findRates } from '../../store/rates/rates.ts';
import { findAllowances, lockAllowances } from '../../store/schedules/allowances.ts';
import { newId } from '../ids.ts';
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
