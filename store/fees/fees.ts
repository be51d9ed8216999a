import type { Fee } from '../../domain/fees/fee.ts';
import type { FeeQuery } from '../../domain/fees/fee-view.ts';
import type { Page } from '../../domain/kernel/paging.ts';
import { isUuid } from '../database/entity.ts';
import { pageOfRows } from '../database/paging.ts';
import { inNamedPeriod } from '../database/periods.ts';
import type { Session, Transaction } from '../database/session.ts';
import { columnOf, columns, equals, raw, sql } from '../database/sql.ts';

const FIELDS = [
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
] as const satisfies readonly (keyof Fee)[];

const SELECT = sql`select ${columns('f', ['tenantId', ...FIELDS])} from fees f`;

/** Holds a run's fees out of sight until it publishes them all at once. */
export function stageFees(tx: Transaction, runId: string, fees: readonly Fee[]): Promise<void> {
  return tx.copy(
    'staged_fees',
    ['runId', ...FIELDS],
    fees.map((fee) => ({ ...fee, runId })),
  );
}

export async function publishStagedFees(tx: Transaction, runId: string): Promise<void> {
  const names = raw(['tenantId', ...FIELDS].map(columnOf).join(', '));
  await tx.query(sql`
    with published as (delete from staged_fees s where ${tx.owns('s')} and s.run_id = ${runId} returning *)
    insert into fees (${names}) select ${names} from published`);
}

export async function findFee(session: Session, id: string): Promise<Fee | undefined> {
  if (!isUuid(id)) return undefined;
  const [fee] = await session.query<Fee>(sql`${SELECT} where ${session.owns('f')} and f.id = ${id}`);
  return fee;
}

export async function listFees(session: Session, query: FeeQuery): Promise<Page<Fee>> {
  return pageOfRows<Fee>(session, query, {
    select: SELECT,
    where: [
      session.owns('f'),
      equals('f.account_id', query.accountId),
      equals('f.event_id', query.eventId),
      await inNamedPeriod(session, 'f', 'dated_at', query.period),
    ],
    orderBy: [
      ['f.dated_at', 'datedAt', 'instant'],
      ['f.id', 'id', 'uuid'],
    ],
  });
}
