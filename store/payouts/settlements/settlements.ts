import { present } from '../../../domain/kernel/errors.ts';
import { FORMAT } from '../../../domain/kernel/format.ts';
import type { Page } from '../../../domain/kernel/paging.ts';
import type { AccountSettlement, SettlementQuery } from '../../../domain/payouts/settlements/settlement.ts';
import { pageOfRows } from '../../kernel/database/paging.ts';
import type { Session, Transaction } from '../../kernel/database/session.ts';
import { columns, equals, sql } from '../../kernel/database/sql.ts';
import type { VersionsRead } from './unsettled.ts';

const FIELDS = ['id', 'settlementRunId', 'accountId', 'currency', 'through', 'figures', 'createdAt'] as const;
const SELECT = sql`select ${columns('s', ['tenantId', ...FIELDS])} from settlements s`;

export function insertSettlements(
  tx: Transaction,
  settlements: readonly (AccountSettlement & VersionsRead & { pricingVersion: number })[],
): Promise<void> {
  const rows = settlements.map((each) => ({ ...each, reread: `{${each.reread.join()}}`, format: FORMAT }));
  return tx.copy('settlements', [...FIELDS, 'pricingVersion', 'settledBelow', 'readFrom', 'reread', 'format'], rows);
}

export async function findSettlement(session: Session<string>, id: string): Promise<AccountSettlement | undefined> {
  const [found] = await session.query<AccountSettlement>(sql`${SELECT} where ${session.owns('s')} and s.id = ${id}`);
  return found;
}

export function listSettlements(session: Session, query: SettlementQuery): Promise<Page<AccountSettlement>> {
  return pageOfRows<AccountSettlement>(session, query, {
    select: SELECT,
    where: [
      session.owns('s'),
      equals('s.account_id', query.accountId),
      equals('s.settlement_run_id', query.settlementRunId),
      equals('s.currency', query.currency),
    ],
    orderBy: [
      ['s.created_at', 'createdAt', 'instant'],
      ['s.id', 'id', 'text'],
      ['s.tenant_id', 'tenantId', 'text'],
    ],
    descending: query.order === 'desc',
  });
}

export async function sumSettlementRun(session: Session<string>, id: string): Promise<{ count: number; net: string }> {
  const [total] = await session.query<{ count: number; net: string }>(sql`
    select count(*), coalesce(sum((s.figures ->> 'netToMerchant')::numeric), 0) as net
    from settlements s where ${session.owns('s')} and s.settlement_run_id = ${id}`);
  return present(total, 'sum');
}
