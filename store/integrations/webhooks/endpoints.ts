import type { Endpoint, Subscription } from '../../../domain/integrations/webhooks/endpoint.ts';
import type { Page, PageRequest } from '../../../domain/kernel/paging.ts';
import { isUuid } from '../../kernel/database/entity.ts';
import { pageOfRows } from '../../kernel/database/paging.ts';
import type { Session, Transaction } from '../../kernel/database/session.ts';
import { columns, json, sql } from '../../kernel/database/sql.ts';

const FIELDS = ['id', 'url', 'events', 'description', 'enable', 'goneAt', 'createdAt'] as const;

const SELECT = sql`
  select ${columns('w', ['tenantId', ...FIELDS])}, case when w.enable then 'enabled' else 'disabled' end as status
  from webhook_endpoints w`;

export function insertEndpoint(tx: Transaction, endpoint: Endpoint, secret: string): Promise<void> {
  return tx.copy('webhook_endpoints', [...FIELDS, 'secret'], [{ ...endpoint, secret }]);
}

export async function updateEndpoint(tx: Transaction, endpoint: Endpoint): Promise<void> {
  const { id, url, events, description, enable, goneAt } = endpoint;
  await tx.query(sql`
    update webhook_endpoints w
    set url = ${url}, events = ${events && json(events)}, description = ${description}, enable = ${enable}, gone_at = ${goneAt}
    where ${tx.owns('w')} and w.id = ${id}`);
}

export async function updateSecret(tx: Transaction, id: string, secret: string): Promise<void> {
  await tx.query(sql`update webhook_endpoints w set secret = ${secret} where ${tx.owns('w')} and w.id = ${id}`);
}

export async function removeEndpoint(tx: Transaction, id: string): Promise<void> {
  await tx.query(sql`delete from webhook_endpoints w where ${tx.owns('w')} and w.id = ${id}`);
}

export async function findEndpoint(session: Session, id: string): Promise<Endpoint | undefined> {
  if (!isUuid(id)) return undefined;
  return (await session.query<Endpoint>(sql`${SELECT} where ${session.owns('w')} and w.id = ${id}`))[0];
}

export function listEndpoints(session: Session, request: PageRequest): Promise<Page<Endpoint>> {
  return pageOfRows<Endpoint>(session, request, {
    select: SELECT,
    where: [session.owns('w')],
    orderBy: [['w.id', 'id', 'uuid']],
  });
}

export function findSubscriptions(session: Session<string>): Promise<Subscription[]> {
  return session.query(sql`select w.id, w.events from webhook_endpoints w where ${session.owns('w')} and w.enable`);
}

export function findEndpointsWithWork(session: Session): Promise<{ tenantId: string; id: string }[]> {
  // A probe of the index for each endpoint, however long its backlog.
  return session.query(sql`
    select w.tenant_id as "tenantId", w.id from webhook_endpoints w,
      lateral (select from webhook_deliveries d where d.endpoint_id = w.id and d.due_at <= now() order by d.due_at limit 1) due
    where ${session.owns('w')} and w.enable`);
}
