import type { Alert, AlertQuery, Incident } from '../../domain/alerts/alert.ts';
import type { Page } from '../../domain/kernel/paging.ts';
import { statementLoad } from '../database/copy.ts';
import { isUuid } from '../database/entity.ts';
import { pageOfRows } from '../database/paging.ts';
import type { Session, Transaction } from '../database/session.ts';
import { columns, equals, json, type Sql, sql } from '../database/sql.ts';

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

type Cause = Incident & { id: string; count: number };

/** Adds to each cause's open alert, or opens one under the given id. In one order, so that writers never deadlock. */
function upsert(tenantId: string, causes: readonly Cause[]): Sql {
  return sql`
    insert into alerts as a (id, tenant_id, code, detail, account_id, count, first_at, last_at)
    select id, ${tenantId}, code, detail, "accountId", count, now(), now()
    from json_to_recordset(${json(causes)}) as c(id uuid, code text, detail text, "accountId" text, count bigint)
    order by code, detail
    on conflict (tenant_id, code, md5(detail)) where resolved_at is null
      do update set count = a.count + excluded.count, last_at = excluded.last_at`;
}

export function upsertAlerts(tx: Transaction, causes: readonly Cause[]): Promise<Alert[]> {
  return tx.query(sql`${upsert(tx.tenantId, causes)} returning ${COLUMNS}`);
}

/** As `upsertAlerts` without an answer, so that it can share a round trip with the events that raised them. */
export function appendAlerts(tx: Transaction, causes: readonly Cause[]): Promise<void> {
  return tx.copyAll([statementLoad(upsert(tx.tenantId, causes))]);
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
