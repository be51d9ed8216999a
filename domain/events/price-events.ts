import { awaitingCollection } from '../integrations/connector/collection.ts';
import { LevyError, orRefusal, present } from '../kernel/errors.ts';
import type { Allowances } from '../prices/schedules/free-tier.ts';
import { doubtsAbout, unknownAccount } from './doubts.ts';
import type { Event } from './event.ts';
import { addNeedsOf, contextOf, type Facts, isUnregistered, lacksAny, type Needs, noNeeds } from './facts.ts';
import { addToFamilies, copyOfFamilies, type Families } from './family.ts';
import type { TrackedFee } from './fees/fee.ts';
import { inFollowingOrder } from './following-order.ts';
import { isLinked, joinOriginal, type Linked } from './link.ts';
import { type Plan, planEvent } from './plan.ts';
import type { PriceBook } from './price-book.ts';
import { type PricingContext, priceEvent } from './price-event.ts';
import { checkRepeatedEvent } from './repeat.ts';

export type Accepted =
  | { readonly isNew: true; readonly event: Event; readonly fees: readonly TrackedFee[]; readonly book: PriceBook }
  | { readonly isNew: false; readonly event: Event };

/** A refusal is a value here, so that one bad event fails only itself. */
export type Outcome = Accepted | LevyError;

export interface PricedEvents {
  /** In the order of the events. */
  readonly outcomes: Outcome[];
  /** As the events have left them. */
  readonly allowances: Allowances;
}

export type Planner = (event: Event, book: PriceBook) => Plan;

/** One go at a batch. It works on copies, so the facts are as they were if it turns out to need more. */
interface Pass {
  readonly facts: Facts;
  readonly needs: Needs;
  readonly context: PricingContext;
  readonly known: Map<string, Event>;
  readonly families: Families | undefined;
  readonly planner: Planner;
}

function asRepeat(event: Event, { known, context }: Pass): Outcome | undefined {
  const stored = known.get(event.id);
  return (
    stored &&
    (orRefusal(() => checkRepeatedEvent(stored, event, context.book.tenant)) ?? { isNew: false, event: stored })
  );
}

function plan(event: Event, { facts, needs, context: { book }, planner }: Pass): Plan | LevyError {
  if (isUnregistered(event, book, facts, needs)) return unknownAccount(event);
  const planned = orRefusal(() => planner(event, book));
  if (!(planned instanceof LevyError)) addNeedsOf(planned, book, facts, needs);
  return planned;
}

function accept(planned: Plan | LevyError, { context, known, families, needs }: Pass, original?: Event): Outcome {
  if (planned instanceof LevyError) return planned;
  const { book } = context;
  // Once something is missing, the pass goes on unpriced, only to learn what the other events need.
  const priced = lacksAny(needs)
    ? { event: planned.event, fees: [] }
    : orRefusal(() => priceEvent(planned, context, (event, fees) => doubtsAbout(event, fees, book, original)));
  if (priced instanceof LevyError) return priced;
  const { event, fees } = priced;
  known.set(event.id, event);
  if (families) addToFamilies(families, event);
  return { isNew: true, event, fees: book.outlets.hasConnector ? awaitingCollection(fees) : fees, book };
}

function acceptLinked(sent: Linked, pass: Pass): Outcome {
  const joined = orRefusal(() => joinOriginal(sent, present(pass.families, 'families'), pass.context.book.tenant));
  return joined instanceof LevyError ? joined : accept(plan(joined.event, pass), pass, joined.original);
}

/**
 * Prices a batch, or says what it must be given first. Recording and previewing both come through here, so they cannot
 * differ. Linked events come last, so an original may stand anywhere; the facts must hold their families.
 */
export function priceEvents(
  events: readonly (Event | LevyError)[],
  book: PriceBook,
  facts: Facts,
  { newId, planner = planEvent }: { newId(): string; planner?: Planner | undefined },
): PricedEvents | { readonly needs: Needs } {
  const [needs, context] = [noNeeds(), contextOf(book, facts, newId)];
  const families = facts.families && copyOfFamilies(facts.families);
  const pass = { facts, needs, context, known: new Map(facts.stored), families, planner };
  const outcomes = events.map((event) => {
    if (event instanceof LevyError) return event;
    return event.link ? undefined : (asRepeat(event, pass) ?? accept(plan(event, pass), pass));
  });
  const linked = families ? events.flatMap((event, index) => (isLinked(event) ? { event, index } : [])) : [];
  for (const { event, index } of linked.length > 1 ? inFollowingOrder(linked) : linked)
    outcomes[index] = asRepeat(event, pass) ?? acceptLinked(event, pass);
  if (lacksAny(needs)) return { needs };
  return { outcomes: outcomes.map((outcome) => present(outcome, 'outcome')), allowances: context.allowances };
}
