import type { Attempt } from '../../../domain/integrations/outbound/attempts.ts';
import {
  ATTEMPTS_LOGGED,
  DELIVERIES_KEPT_DAYS,
  type Delivery,
  type DeliveryQuery,
  type DeliveryVerdict,
} from '../../../domain/integrations/webhooks/delivery.ts';
import type { Page } from '../../../domain/kernel/paging.ts';
import { type Load, toLoad } from '../../kernel/database/copy.ts';
import { isUuid } from '../../kernel/database/entity.ts';
import { pageOfRows } from '../../kernel/database/paging.ts';
import type { Session, Transaction } from '../../kernel/database/session.ts';
import { equals, json, sql } from '../../kernel/database/sql.ts';

const DELETED_AT_ONCE = 10_000;

const COLUMNS = sql`
  d.id, d.endpoint_id as "webhookId", d.type, d.status, d.body, d.attempts, d.due_at as "nextAttemptAt",
  d.body ->> 'timestamp' as "createdAt"`;

export type NewDelivery = Readonly<Record<'id' | 'endpointId' | 'type' | 'body', string>>;

export function deliveryLoad(tenantId: string, deliveries: readonly NewDelivery[]): Load {
  return toLoad(tenantId, 'webhook_deliveries', ['id', 'endpointId', 'type', 'body'], deliveries);
}

export interface ClaimedDelivery {
  readonly id: string;
  readonly url: string;
  readonly secret: string;
  readonly body: string;
  /** With this one. */
  readonly tries: number;
}

export function claimDeliveries(
  session: Session<string>,
  endpointId: string,
  limit: number,
  seconds: number,
): Promise<ClaimedDelivery[]> {
  return session.query(sql`
    with claimed as (
      update webhook_deliveries d set due_at = now() + make_interval(secs => ${seconds}), tries = d.tries + 1
      from webhook_endpoints w
      where ${session.owns('w')} and w.id = ${endpointId} and w.enable and d.id = any(array(
        select id from webhook_deliveries where endpoint_id = ${endpointId} and due_at <= now()
        order by due_at, id limit ${limit} for update skip locked))
      returning d.id, w.url, w.secret, d.body::text, d.tries)
    select * from claimed order by id`);
}

/** An attempt is always logged. Its verdict counts only if the delivery has not been claimed or resent since. */
export async function logAttempts(
  tx: Transaction,
  outcomes: readonly (DeliveryVerdict & { id: string; tries: number; attempt: Attempt })[],
): Promise<void> {
  await tx.query(sql`
    update webhook_deliveries d set
      attempts = (case when jsonb_array_length(d.attempts) < ${ATTEMPTS_LOGGED} then d.attempts else d.attempts - 0 end) || o.attempt,
      status = case when d.tries = o.tries then o.status else d.status end,
      due_at = case when d.tries = o.tries then now() + make_interval(secs => o."pauseSeconds") else d.due_at end
    from json_to_recordset(${json(outcomes)}) as o(id uuid, tries integer, status key, "pauseSeconds" float8, attempt jsonb)
    where ${tx.owns('d')} and d.id = o.id and d.id = any(${outcomes.map(({ id }) => id)}::uuid[])`);
}

/** With a whole new round of retries. */
export async function requeueDelivery(tx: Transaction, id: string): Promise<void> {
  await tx.query(sql`
    update webhook_deliveries d set status = 'pending', tries = 0, due_at = now(), queued_at = now()
    where ${tx.owns('d')} and d.id = ${id}`);
}

export async function findDelivery(session: Session, endpointId: string, id: string): Promise<Delivery | undefined> {
  if (!isUuid(id)) return undefined;
  const [delivery] = await session.query<Delivery>(sql`
    select ${COLUMNS} from webhook_deliveries d where ${session.owns('d')} and d.endpoint_id = ${endpointId} and d.id = ${id}`);
  return delivery;
}

export function listDeliveries(session: Session, endpointId: string, query: DeliveryQuery): Promise<Page<Delivery>> {
  return pageOfRows<Delivery>(session, query, {
    select: sql`select ${COLUMNS} from webhook_deliveries d`,
    where: [
      session.owns('d'),
      equals('d.endpoint_id', endpointId),
      equals('d.status', query.status),
      equals('d.type', query.type),
    ],
    orderBy: [['d.id', 'id', 'uuid']],
    descending: true,
  });
}

/** Returns whether there may be more to delete. */
export async function deleteExpiredDeliveries(session: Session): Promise<boolean> {
  const deleted = await session.query(sql`
    delete from webhook_deliveries where id = any(array(
      select d.id from webhook_deliveries d
      where ${session.owns('d')} and d.queued_at < now() - make_interval(days => ${DELIVERIES_KEPT_DAYS})
      limit ${DELETED_AT_ONCE} for update skip locked))
    returning 1`);
  return deleted.length === DELETED_AT_ONCE;
}
