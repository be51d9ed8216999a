import type { Event } from '../../domain/events/event.ts';
import type { Follower } from '../../domain/events/family.ts';
import type { Session, Transaction } from '../kernel/database/session.ts';
import { sql } from '../kernel/database/sql.ts';

/** A stored event under one of the names that were sought. */
export interface Named {
  readonly name: string;
  readonly id: string;
  /** The first event of its family: the payment of a refund's reversal, or the event itself if it follows none. */
  readonly rootId: string;
}

/** Finds events by their ids and, among `references`, by what their providers call them. */
export function findNamed(
  session: Session<string>,
  ids: readonly string[],
  references: readonly string[] = [],
): Promise<Named[]> {
  const { tenantId } = session;
  return session.query(sql`
    select n.name, e.id, coalesce(o.refund_of, e.refund_of, e.id) as "rootId"
    from (select id as name, id from unnest(${ids}::text[]) id
          union all select reference::text collate "default", event_id::text collate "default"
          from events_referred_to(${tenantId}, ${references}::text[])) n
      cross join events_with_ids(${tenantId}, array[n.id]) e
      left join events_with_ids(${tenantId}, array[e.refund_of]) o on true
    order by e.occurred_at, e.id`);
}

/**
 * Whatever takes back part of an event holds the first event of its family, so two cannot both take what is left.
 * Row locks, since a page of a file needs more than PostgreSQL has room for of any other kind. Hold the prices first.
 */
export async function lockFamilies(tx: Transaction, named: readonly Named[]): Promise<void> {
  if (named.length > 0)
    await tx.query(sql`select lock_events(${tx.tenantId}, ${named.map(({ rootId }) => rootId)}::text[])`);
}

/** What follows these events, and what follows that, each with the event that it was found for. Oldest first. */
export function findFollowers(
  session: Session,
  events: readonly Pick<Event, 'tenantId' | 'id' | 'type' | 'originalEventId'>[],
): Promise<(Follower & { tenantId: string; foundFor: string })[]> {
  const column = (field: keyof (typeof events)[number]) => sql`${events.map((event) => event[field])}::text[]`;
  return session.query(sql`
    select e.tenant_id as "tenantId", e.id as "foundFor", f.id, lower(f.type) as type, f.amount,
      f.refund_of as "originalEventId", f.original_type as "originalType", f.payment_id as "paymentId"
    from unnest(${column('tenantId')}, ${column('id')}, ${column('type')}, ${column('originalEventId')}) as e(tenant_id, id, type, original_id)
      cross join followers_of(e.tenant_id, e.id) child, lateral (
        select child.id, child.type, child.amount, child.refund_of, child.occurred_at, child.recorded_at,
          e.type as original_type, e.original_id as payment_id
        union all
        select g.id, g.type, g.amount, g.refund_of, g.occurred_at, g.recorded_at, child.type::text collate "default", e.id
        from followers_of(e.tenant_id, child.id) g) f
    where ${session.owns('e')} order by f.occurred_at, f.recorded_at, f.id`);
}
