import { notFound, present } from '../../domain/errors.ts';
import type { Event, EventQuery } from '../../domain/events/event.ts';
import { type Priced, pricedFor, viewPriced } from '../../domain/events/priced.ts';
import { groupBy } from '../../domain/kernel/collections.ts';
import type { Page } from '../../domain/kernel/paging.ts';
import { type Caller, narrowToOwn } from '../../domain/tenants/api-key.ts';
import type { Session } from '../../store/database/session.ts';
import { findEvents, listEvents } from '../../store/events/events.ts';
import { findFollowers } from '../../store/events/families.ts';
import { findFeesOfEvents } from '../../store/fees/fees.ts';
import { loadSources, sourcesIn } from '../fees/sources.ts';
import type { Accepted } from './price-events.ts';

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

/** A new event is answered from memory, and a repeat from what was stored. */
export function viewAccepted(session: Session, accepted: Accepted): Priced | Promise<Priced> {
  return accepted.isNew
    ? viewPriced(accepted.event, accepted.fees, sourcesIn(accepted.book))
    : viewEvent(session, accepted.event);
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
