import type { Event, EventQuery } from '../../domain/events/event.ts';
import type { Accepted, Outcome } from '../../domain/events/price-events.ts';
import { type Priced, pricedFor, viewPriced } from '../../domain/events/priced.ts';
import type { Answer } from '../../domain/kernel/answer.ts';
import { groupBy, indexBy } from '../../domain/kernel/collections.ts';
import { LevyError, notFound, present } from '../../domain/kernel/errors.ts';
import type { Page } from '../../domain/kernel/paging.ts';
import { type Caller, narrowToOwn } from '../../domain/parties/tenants/api-key.ts';
import { findEvents, listEvents } from '../../store/events/events.ts';
import { findFollowers } from '../../store/events/families.ts';
import { findFeesOfEvents } from '../../store/events/fees/fees.ts';
import type { Session } from '../../store/kernel/database/session.ts';
import { loadSources, sourcesIn } from './fees/sources.ts';

export async function loadEvent(session: Session<string>, id: string): Promise<Event> {
  const [event] = await findEvents(session, [id]);
  if (!event) throw notFound('event', id);
  return event;
}

async function viewEvents(session: Session, events: readonly Event[]): Promise<Priced[]> {
  const fees = await findFeesOfEvents(session, events);
  const sources = await loadSources(
    session,
    fees,
    events.map((event) => event.tenantId),
  );
  const feesOf = groupBy(fees, (fee) => `${fee.tenantId}/${fee.eventId}`);
  const followersOf = groupBy(await findFollowers(session, events), (each) => `${each.tenantId}/${each.foundFor}`);
  return events.map((event) => {
    const key = `${event.tenantId}/${event.id}`;
    return viewPriced(event, feesOf.get(key) ?? [], sources, followersOf.get(key));
  });
}

export async function viewEvent(session: Session, event: Event): Promise<Priced> {
  return present((await viewEvents(session, [event]))[0], 'view of an event');
}

export function viewTransfer({ id, transferResult }: Event) {
  if (!transferResult) throw notFound('transfer', id);
  return { id, ...transferResult };
}

/** From memory. */
export function viewNew({ event, fees, book }: Extract<Accepted, { isNew: true }>): Priced {
  return viewPriced(event, fees, sourcesIn(book));
}

export function answerNew(accepted: Extract<Accepted, { isNew: true }>): Answer {
  const { event } = accepted;
  return { status: 201, json: JSON.stringify(event.transferResult ? viewTransfer(event) : viewNew(accepted)) };
}

/** A repeat is answered with what was stored. */
export async function answerOutcomes(session: Session, outcomes: readonly Outcome[]): Promise<(Answer | LevyError)[]> {
  const repeats = outcomes.flatMap((each) =>
    each instanceof LevyError || each.isNew || each.event.transferResult ? [] : each.event,
  );
  const distinct = [...indexBy(repeats, ({ id }) => id).values()];
  const stored = indexBy(distinct.length > 0 ? await viewEvents(session, distinct) : [], ({ id }) => id);
  return outcomes.map((outcome) => {
    if (outcome instanceof LevyError) return outcome;
    return outcome.isNew
      ? answerNew(outcome)
      : { status: 200, body: stored.get(outcome.event.id) ?? viewTransfer(outcome.event) };
  });
}

export async function readPriced(session: Session<string>, caller: Caller, id: string): Promise<Priced> {
  const priced = pricedFor(caller, await viewEvent(session, await loadEvent(session, id)));
  if (!priced) throw notFound('event', id);
  return priced;
}

export async function browseEvents(session: Session, caller: Caller, query: EventQuery): Promise<Page<Priced>> {
  const own = narrowToOwn(caller, query);
  if (!own) return { items: [], nextCursor: null };
  const { items, nextCursor } = await listEvents(session, own);
  return { items: (await viewEvents(session, items)).flatMap((priced) => pricedFor(caller, priced) ?? []), nextCursor };
}
