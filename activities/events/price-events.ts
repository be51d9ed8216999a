import { awaitingCollection } from '../../domain/connector/collection.ts';
import { LevyError, orRefusal, present } from '../../domain/errors.ts';
import { accountToCheck, doubtsAbout, unknownAccount } from '../../domain/events/doubts.ts';
import type { Event } from '../../domain/events/event.ts';
import { addToFamilies, type Families } from '../../domain/events/family.ts';
import { inFollowingOrder } from '../../domain/events/following-order.ts';
import { isLinked, joinOriginal, type Linked } from '../../domain/events/link.ts';
import { type Plan, planEvent } from '../../domain/events/plan.ts';
import type { PriceBook } from '../../domain/events/price-book.ts';
import { type PricingContext, priceEvent } from '../../domain/events/price-event.ts';
import { checkRepeatedEvent } from '../../domain/events/repeat.ts';
import type { TrackedFee } from '../../domain/fees/fee.ts';
import type { Allowances } from '../../domain/schedules/free-tier.ts';
import { findRegisteredIds } from '../../store/accounts/accounts.ts';
import type { Transaction } from '../../store/database/session.ts';
import { extendPricingContext, type LoadAllowances, loadPricingContext } from './pricing-context.ts';

export type Accepted =
  | { readonly isNew: true; readonly event: Event; readonly fees: readonly TrackedFee[]; readonly book: PriceBook }
  | { readonly isNew: false; readonly event: Event };

/** A refusal is a value here, so that one bad event fails only itself. */
export type Outcome = Accepted | LevyError;

export interface PricingSetup {
  readonly book: PriceBook;
  /** Events already recorded, by id. New ones are added. */
  readonly known: Map<string, Event>;
  /** Absent if no event is linked. New ones are added. */
  readonly families: Families | undefined;
  readonly loadAllowances: LoadAllowances;
  readonly plan?: (event: Event, book: PriceBook) => Plan;
}

const REGISTERED_KEPT = 100_000;

/** The accounts that these events name and a strict tenant has not registered. */
async function findUnregistered(tx: Transaction, book: PriceBook, events: readonly Event[]): Promise<Set<string>> {
  const named = book.tenant.strict ? events.flatMap((event) => accountToCheck(event, book) ?? []) : [];
  const unseen = new Set(named.filter((id) => !book.registered.has(id)));
  if (unseen.size === 0) return unseen;
  if (book.registered.size > REGISTERED_KEPT) book.registered.clear();
  for (const id of await findRegisteredIds(tx, [...unseen])) {
    book.registered.add(id);
    unseen.delete(id);
  }
  return unseen;
}

function refuseUnregistered(event: Event, book: PriceBook, unregistered: ReadonlySet<string>): void {
  const id = accountToCheck(event, book);
  if (id !== undefined && unregistered.has(id)) throw unknownAccount(id);
}

function asRepeat(event: Event, { known, book }: PricingSetup): Outcome | undefined {
  const stored = known.get(event.id);
  if (!stored) return undefined;
  return orRefusal(() => checkRepeatedEvent(stored, event, book.tenant)) ?? { isNew: false, event: stored };
}

function accept(
  plan: Plan,
  context: PricingContext,
  { book, known, families }: PricingSetup,
  original?: Event,
): Outcome {
  const priced = orRefusal(() => priceEvent(plan, context, (event, fees) => doubtsAbout(event, fees, book, original)));
  if (priced instanceof LevyError) return priced;
  known.set(priced.event.id, priced.event);
  if (families) addToFamilies(families, priced.event);
  const fees = book.outlets.hasConnector ? awaitingCollection(priced.fees) : priced.fees;
  return { isNew: true, event: priced.event, fees, book };
}

/** Prices the events that follow no other. Those that do are left without an outcome. */
async function priceUnlinked(tx: Transaction, events: readonly (Event | LevyError)[], setup: PricingSetup) {
  const { book, known, loadAllowances, plan = planEvent } = setup;
  const isDue = (event: Event | LevyError): event is Event =>
    !(event instanceof LevyError || event.link || known.has(event.id));
  const unregistered = await findUnregistered(tx, book, events.filter(isDue));
  const plans = events.map((event) =>
    isDue(event)
      ? orRefusal(() => {
          refuseUnregistered(event, book, unregistered);
          return plan(event, book);
        })
      : undefined,
  );
  const context = await loadPricingContext(
    tx,
    book,
    plans.filter((each): each is Plan => each !== undefined && !(each instanceof LevyError)),
    loadAllowances,
  );
  const outcomes = events.map((event, index): Outcome | undefined => {
    if (event instanceof LevyError) return event;
    if (event.link) return undefined;
    const planned = asRepeat(event, setup) ?? present(plans[index], 'plan of a new event');
    return 'feePackage' in planned ? accept(planned, context, setup) : planned;
  });
  return { outcomes, context };
}

/** One by one, since which rules price a linked event depends on its original, and so on those before it. */
async function priceLinked(tx: Transaction, sent: Linked, setup: PricingSetup, earlier: PricingContext) {
  const { book, families, loadAllowances } = setup;
  const joined =
    asRepeat(sent, setup) ?? orRefusal(() => joinOriginal(sent, present(families, 'families'), book.tenant));
  if (joined instanceof LevyError || 'isNew' in joined) return { outcome: joined, context: earlier };
  const unregistered = await findUnregistered(tx, book, [joined.event]);
  const plan = orRefusal(() => {
    refuseUnregistered(joined.event, book, unregistered);
    return planEvent(joined.event, book);
  });
  if (plan instanceof LevyError) return { outcome: plan, context: earlier };
  const context = await extendPricingContext(tx, earlier, plan, loadAllowances);
  return { outcome: accept(plan, context, setup, joined.original), context };
}

/**
 * Prices events and writes nothing. Recording and previewing both come through here, so they cannot differ.
 * Linked events come last, so an original may stand anywhere in the batch. Outcomes are in the given order.
 */
export async function priceEvents(
  tx: Transaction,
  events: readonly (Event | LevyError)[],
  setup: PricingSetup,
): Promise<{ outcomes: Outcome[]; allowances: Allowances }> {
  let { outcomes, context } = await priceUnlinked(tx, events, setup);
  const linked = setup.families ? events.flatMap((event, index) => (isLinked(event) ? { event, index } : [])) : [];
  for (const { event, index } of linked.length > 1 ? inFollowingOrder(linked) : linked)
    ({ outcome: outcomes[index], context } = await priceLinked(tx, event, setup, context));
  return { outcomes: outcomes.map((outcome) => present(outcome, 'outcome')), allowances: context.allowances };
}
