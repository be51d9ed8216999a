import type { Fee, TrackedFee } from '../../../domain/events/fees/fee.ts';
import type { FeeQuery } from '../../../domain/events/fees/fee-view.ts';
import type { Page } from '../../../domain/kernel/paging.ts';
import { inUse, type Load, toLoad } from '../../kernel/database/copy.ts';
import { isUuid } from '../../kernel/database/entity.ts';
import { pageOfHistory } from '../../kernel/database/history-paging.ts';
import { unusual } from '../../kernel/database/list-index.ts';
import { pageOfRows } from '../../kernel/database/paging.ts';
import { inNamedPeriod } from '../../kernel/database/periods.ts';
import { ALL_TENANTS, type Session, type Transaction } from '../../kernel/database/session.ts';
import { columnOf, columns, equals, raw, type Sql, sql } from '../../kernel/database/sql.ts';
import { holdPrices } from '../price-book.ts';

export const FEE_FIELDS = [
  'id',
  'kind',
  'component',
  'name',
  'amount',
  'currency',
  'settlement',
  'direction',
  'accountId',
  'debitAccount',
  'creditAccount',
  'eventId',
  'period',
  'datedAt',
  'sourceId',
  'basis',
  'originalFeeId',
  'description',
  'balanceId',
  'referenceTransactionId',
  'cost',
  'lines',
] as const satisfies readonly (keyof Fee)[];

export const FEE_COLUMNS = columns('f', ['tenantId', ...FEE_FIELDS]);

// A count and not `exists`, which the planner would answer for a page by first reading every fee.
const TRACKED = sql`
  select ${FEE_COLUMNS},
    case when f.settlement = 'instant' then (select k.status from collections k where k.fee_id = f.id) end as collection,
    (select f.amount + sum(c.amount) from fees c where c.original_fee_id = f.id) as remaining,
    (select count(*) > 0 from fees c where c.original_fee_id = coalesce(f.original_fee_id, f.id)
              and c.kind = 'reversal' and c.basis ->> 'feeId' = f.id::text) as reversed`;
const SELECT = sql`${TRACKED} from fees f`;

/** `isListed`: their event's own row has their ids, which spares them an index. */
export function feeLoad(tenantId: string, fees: readonly Fee[], isListed: boolean): Load {
  const extras = isListed ? [{ field: 'isListed', values: fees.map(() => 't') }] : [];
  return toLoad(tenantId, 'fees', inUse(FEE_FIELDS, fees), fees, extras);
}

/** Holds a run's fees out of sight until it publishes them all at once. */
export function stageFees(tx: Transaction, runId: string, fees: readonly Fee[]): Promise<void> {
  return tx.copy(
    'staged_fees',
    ['runId', ...FEE_FIELDS],
    fees.map((fee) => ({ runId, ...fee })),
  );
}

export async function publishStagedFees(tx: Transaction, runId: string): Promise<void> {
  await holdPrices(tx);
  const names = raw(['tenantId', ...FEE_FIELDS].map(columnOf).join(', '));
  await tx.query(sql`
    with published as (delete from staged_fees s where ${tx.owns('s')} and s.run_id = ${runId} returning *)
    insert into fees (${names}) select ${names} from published`);
}

export async function findFee(session: Session, id: string): Promise<TrackedFee | undefined> {
  if (!isUuid(id)) return undefined;
  const [fee] = await session.query<TrackedFee>(sql`${SELECT} where ${session.owns('f')} and f.id = ${id}`);
  return fee;
}

export function findFees(session: Session, ids: readonly string[]): Promise<TrackedFee[]> {
  return session.query(sql`
    select f.* from unnest(${ids}::uuid[]) as wanted(id),
      lateral (${SELECT} where ${session.owns('f')} and f.id = wanted.id offset 0) f`);
}

/** The owner asks all tenants, and several may have the id. */
function ofEvent({ tenantId }: Session, eventId: string): Sql {
  if (tenantId !== ALL_TENANTS) return sql`fees_of_event(${tenantId}, ${eventId}) f`;
  return sql`(select tenant_id from events where id = ${eventId}) e, fees_of_event(e.tenant_id, ${eventId}) f`;
}

export async function listFees(
  session: Session,
  query: FeeQuery & { creditAccount?: string | undefined },
): Promise<Page<TrackedFee>> {
  const { accountId, eventId, component, settlement, creditAccount } = query;
  const period = await inNamedPeriod(session, 'f', 'dated_at', query.period);
  const filters = [
    equals('f.component', component),
    equals('f.settlement', settlement),
    equals('f.credit_account', creditAccount),
  ];
  const inOrder = {
    orderBy: [
      ['f.dated_at', 'datedAt', 'instant'],
      ['f.id', 'id', 'uuid'],
    ],
    descending: query.order === 'desc',
  } as const;
  if (eventId !== undefined) {
    return pageOfRows<TrackedFee>(session, query, {
      select: sql`${TRACKED} from ${ofEvent(session, eventId)}`,
      where: [session.owns('f'), equals('f.account_id', accountId), period, ...filters],
      ...inOrder,
    });
  }
  // One partner's commissions have an index that the planner finds by itself.
  const index =
    creditAccount === undefined
      ? (unusual('settlement', settlement, 'net') ?? unusual('component', component, 'merchant'))
      : undefined;
  return pageOfHistory<TrackedFee>(session, query, {
    select: TRACKED,
    from: ['fees', 'f', 'dated_at'],
    ...{ accountId, period, filters, index },
    ...inOrder,
  });
}

export function findFeesOfEvents(
  session: Session,
  events: readonly { tenantId: string; id: string }[],
): Promise<TrackedFee[]> {
  return session.query(sql`
    ${TRACKED}, f.kind <> 'charge' or not f.is_listed and not exists (
      select from events_with_ids(e.tenant_id, array[e.id]) own where f.id = any(own.charge_ids)) as "joinedLater"
    from unnest(${events.map((event) => event.tenantId)}::text[], ${events.map((event) => event.id)}::text[]) as e(tenant_id, id),
      fees_of_event(e.tenant_id, e.id) f
    where ${session.owns('f')} order by f.id`);
}
