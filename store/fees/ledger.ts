import type { Balance, BalanceQuery } from '../../domain/fees/ledger.ts';
import type { Page } from '../../domain/kernel/paging.ts';
import { pageOfRows } from '../database/paging.ts';
import type { Session } from '../database/session.ts';
import { equals, sql } from '../database/sql.ts';

const EVERY_BALANCE = 2 ** 31;

export function listBalances(session: Session, query: BalanceQuery): Promise<Page<Balance>> {
  return pageOfRows<Balance>(
    session,
    { ...query, limit: query.limit ?? EVERY_BALANCE },
    {
      select: sql`
      select b.tenant_id as "tenantId", b.account, b.currency, b.balance
      from (select tenant_id, account, currency, sum(amount) as balance from ledger_entries group by 1, 2, 3) b`,
      where: [session.owns('b'), equals('b.account', query.account), equals('b.currency', query.currency)],
      orderBy: [
        ['b.tenant_id', 'tenantId', 'text'],
        ['b.account', 'account', 'text'],
        ['b.currency', 'currency', 'text'],
      ],
    },
  );
}
