import type { Event, EventQuery } from '../../domain/events/event.ts';
import type { Fee } from '../../domain/events/fees/fee.ts';
import { kindOf, mayBeFollowed } from '../../domain/events/kinds.ts';
import { flatMapped } from '../../domain/kernel/collections.ts';
import { OWN_FIELDS } from '../../domain/kernel/filter.ts';
import type { Instant } from '../../domain/kernel/instant.ts';
import type { Page } from '../../domain/kernel/paging.ts';
import { inUse, type Load, toLoad } from '../kernel/database/copy.ts';
import { pageOfHistory } from '../kernel/database/history-paging.ts';
import { forListIndex, unindexed, unusual } from '../kernel/database/list-index.ts';
import { pageOfRows } from '../kernel/database/paging.ts';
import { inNamedPeriod } from '../kernel/database/periods.ts';
import type { Session, Transaction } from '../kernel/database/session.ts';
import { all, columns, equals, sql, when } from '../kernel/database/sql.ts';

const FIELDS = [
  ...OWN_FIELDS,
  'occurredAt',
  'recordedAt',
  'timeDefaulted',
  'properties',
  'details',
  'transferResult',
  'format',
  'warnings',
] as const;

/** `refund_of` holds the original of any linked event. It keeps its name for the release, which may run beside this. */
export const EVENT_COLUMNS = sql`${columns('e', ['tenantId', ...FIELDS])}, e.refund_of as "originalEventId",
  (select v.voided_at from voids v where v.tenant_id = e.tenant_id and v.event_id = e.id) as "voidedAt"`;

/** For a query over `events e`. */
export const NOT_VOIDED = sql`not exists (select from voids v where v.tenant_id = e.tenant_id and v.event_id = e.id)`;

export function findEvents(session: Session<string>, ids: readonly string[]): Promise<Event[]> {
  return session.query(
    sql`select ${EVENT_COLUMNS} from events_with_ids(${session.tenantId}, ${ids}::text[]) e`,
    'find events',
  );
}

function referencesOf({ id: eventId, type, references }: Event): { reference: string; eventId: string }[] {
  return references && mayBeFollowed(type) ? references.map((reference) => ({ reference, eventId })) : [];
}

/** In the order of their ids, so that two writers with ids in common wait for each other and do not deadlock. */
export function eventLoads(
  tenantId: string,
  priced: readonly { readonly event: Event; readonly fees: readonly Fee[] }[],
): Load[] {
  const ordered = priced.toSorted((left, right) => (left.event.id < right.event.id ? -1 : 1));
  const events = ordered.map(({ event }) => event);
  const chargeIds = ordered.map(({ fees }) => (fees.length === 0 ? null : `{${fees.map(({ id }) => id).join()}}`));
  const extras = [
    { field: 'chargeIds', values: chargeIds },
    { field: 'refundOf', values: events.map(({ originalEventId }) => originalEventId) },
  ].filter(({ values }) => values.some((value) => value !== null));
  const references = flatMapped(events, referencesOf);
  return [
    toLoad(tenantId, 'events', inUse(FIELDS, events), events, extras),
    ...(references.length > 0 ? [toLoad(tenantId, 'event_references', ['reference', 'eventId'], references)] : []),
  ];
}

export async function listEvents(session: Session, query: EventQuery): Promise<Page<Event>> {
  const { accountId, originalEventId, warning } = query;
  const type = query.type && (kindOf(query.type)?.type ?? query.type);
  const period = await inNamedPeriod(session, 'e', 'occurred_at', query.period);
  const filters = [
    equals('e.type', type),
    when(warning, (code) => sql`e.warnings::jsonb @> ${JSON.stringify([{ code }])}::jsonb`),
  ];
  const inOrder = (tenantColumn: string) =>
    ({
      orderBy: [
        ['e.occurred_at', 'occurredAt', 'instant'],
        ['e.id', 'id', 'text'],
        [tenantColumn, 'tenantId', 'text'],
      ],
      descending: query.order === 'desc',
    }) as const;
  if (originalEventId !== undefined) {
    const others = all(equals('e.account_id', accountId), period, ...filters);
    return pageOfRows<Event>(session, query, {
      select: sql`select ${EVENT_COLUMNS} from events e`,
      where: [session.owns('e'), equals('e.refund_of', originalEventId), unindexed(others)],
      ...inOrder('e.tenant_id'),
    });
  }
  const index = warning ? { among: 'warnings is not null' } : unusual('type', type, 'payment');
  return pageOfHistory<Event>(session, query, {
    select: sql`select ${EVENT_COLUMNS}`,
    from: ['events', 'e', 'occurred_at'],
    ...{ accountId, period, filters, index },
    ...inOrder(index ? forListIndex('e.tenant_id') : 'e.tenant_id'),
  });
}

export function insertVoid(tx: Transaction, { id, occurredAt, accountId }: Event, voidedAt: Instant): Promise<void> {
  return tx.copy(
    'voids',
    ['eventId', 'occurredAt', 'accountId', 'voidedAt'],
    [{ eventId: id, occurredAt, accountId, voidedAt }],
  );
}

export async function findFirstEventTime(session: Session<string>): Promise<Instant | null> {
  const [first] = await session.query<{ at: Instant | null }>(
    sql`select min(e.occurred_at) as at from events e where ${session.owns('e')}`,
  );
  return first?.at ?? null;
}
