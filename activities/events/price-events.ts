import { awaitingCollection } from '../../domain/connector/collection.ts';
import { LevyError, orRefusal, present } from '../../domain/errors.ts';
import { checkRepeatedEvent, type Event } from '../../domain/events/event.ts';
import { type Plan, planEvent } from '../../domain/events/plan.ts';
import type { PriceBook } from '../../domain/events/price-book.ts';
import { priceEvent } from '../../domain/events/price-event.ts';
import type { TrackedFee } from '../../domain/fees/fee.ts';
import type { Allowances } from '../../domain/schedules/free-tier.ts';
import type { Transaction } from '../../store/database/session.ts';
import { type LoadAllowances, loadPricingContext } from './pricing-context.ts';

export type Accepted =
  | { readonly isNew: true; readonly event: Event; readonly fees: readonly TrackedFee[]; readonly book: PriceBook }
  | { readonly isNew: false; readonly event: Event };

/** A refusal is a value here, so that one bad event fails only itself. */
export type Outcome = Accepted | LevyError;

export interface PricingSetup {
  readonly book: PriceBook;
  /** Events already recorded, by id. New ones are added. */
  readonly known: Map<string, Event>;
  readonly loadAllowances: LoadAllowances;
  readonly plan?: (event: Event, book: PriceBook) => Plan;
}

/** Prices events in order, and writes nothing. Recording and previewing both come through here, so they cannot differ. */
export async function priceEvents(
  tx: Transaction,
  events: readonly (Event | LevyError)[],
  { book, known, loadAllowances, plan = planEvent }: PricingSetup,
): Promise<{ outcomes: Outcome[]; allowances: Allowances }> {
  const plans = events.map((event) =>
    event instanceof LevyError || known.has(event.id) ? undefined : orRefusal(() => plan(event, book)),
  );
  const context = await loadPricingContext(
    tx,
    book,
    plans.filter((each): each is Plan => each !== undefined && !(each instanceof LevyError)),
    loadAllowances,
  );

  const accept = (event: Event, index: number): Outcome => {
    const stored = known.get(event.id);
    if (stored) {
      checkRepeatedEvent(stored, event);
      return { isNew: false, event: stored };
    }
    const planned = present(plans[index], 'plan of a new event');
    if (planned instanceof LevyError) return planned;
    const priced = priceEvent(planned, context);
    known.set(event.id, priced.event);
    const fees = book.outlets.hasConnector ? awaitingCollection(priced.fees) : priced.fees;
    return { isNew: true, event: priced.event, fees, book };
  };
  const outcomes = events.map((event, index) =>
    event instanceof LevyError ? event : orRefusal(() => accept(event, index)),
  );
  return { outcomes, allowances: context.allowances };
}
