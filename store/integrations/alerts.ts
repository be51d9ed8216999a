import type { Alert, AlertQuery } from '../../domain/integrations/alert.ts';
import type { Page } from '../../domain/kernel/paging.ts';
import { type Load, statementLoad } from '../kernel/database/copy.ts';
import { isUuid } from '../kernel/database/entity.ts';
import { pageOfRows } from '../kernel/database/paging.ts';
import type { Session, Transaction } from '../kernel/database/session.ts';
import { columns, equals, json, sql } from '../kernel/database/sql.ts';
import type { NewDelivery } from './webhooks/deliveries.ts';

const COLUMNS = columns('a', [
  'id',
  'tenantId',
  'code',
  'detail',
  'accountId',
  'count',
  'firstAt',
  'lastAt',
  'resolvedAt',
]);

/**
 * Adds to each cause's open alert, or opens the given one. In one order, so that writers never deadlock.
 * A delivery is queued only if its alert is the one that opened.
 */
export function alertLoad(
  tenantId: string,
  alerts: readonly Alert[],
  deliveries: readonly (NewDelivery & { subjectId: string })[],
): Load {
  return statementLoad(sql`
    with raised as (
      insert into alerts as a (id, tenant_id, code, detail, account_id, count, first_at, last_at)
      select id, ${tenantId}, code, detail, "accountId", count, "firstAt", "firstAt"
      from json_to_recordset(${json(alerts)}) as c(id uuid, code text, detail text, "accountId" text, count bigint, "firstAt" timestamptz)
      order by code, detail
      on conflict (tenant_id, code, md5(detail)) where resolved_at is null
        do update set count = a.count + excluded.count, last_at = greatest(a.last_at, excluded.last_at)
      returning id)
    insert into webhook_deliveries (tenant_id, id, endpoint_id, type, body)
    select ${tenantId}, d.id, d."endpointId", d.type, d.body::json
    from json_to_recordset(${json(deliveries)}) as d(id uuid, "endpointId" uuid, type text, body text, "subjectId" uuid)
    join raised on raised.id = d."subjectId"`);
}

export async function resolveAlert(tx: Transaction, id: string): Promise<Alert | undefined> {
  if (!isUuid(id)) return undefined;
  const [alert] = await tx.query<Alert>(sql`
    update alerts a set resolved_at = coalesce(a.resolved_at, now()) where ${tx.owns('a')} and a.id = ${id} returning ${COLUMNS}`);
  return alert;
}

export function listAlerts(session: Session, query: AlertQuery): Promise<Page<Alert>> {
  return pageOfRows<Alert>(session, query, {
    select: sql`select ${COLUMNS} from alerts a`,
    where: [
      session.owns('a'),
      equals('(a.resolved_at is not null)', query.resolved),
      equals('a.code', query.code),
      equals('a.account_id', query.accountId),
    ],
    orderBy: [['a.id', 'id', 'uuid']],
    descending: true,
  });
}
