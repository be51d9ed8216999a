import type { Balance, BalanceQuery } from '../../../domain/events/fees/ledger.ts';
import type { Page } from '../../../domain/kernel/paging.ts';
import { pageOfRows } from '../../kernel/database/paging.ts';
import { ALL_TENANTS, type Session } from '../../kernel/database/session.ts';
import { equals, type Sql, sql } from '../../kernel/database/sql.ts';

const EVERY_BALANCE = 2 ** 31;
const POSTINGS_AT_ONCE = 500;

/**
 * The snapshot and the postings that it lacks, as rows to sum. A fee's posting commits with the fee, so the sum is
 * exact however far behind the worker is.
 */
export function balanceParts({ tenantId }: Session): Sql {
  const tenants = tenantId === ALL_TENANTS ? sql`tenants_with_postings()` : sql`(values (${tenantId}::text))`;
  return sql`(
    select tenant_id::text, account::text, currency::text, balance as amount from ledger_balances
    union all
    select t.id collate "C", e.account collate "C", e.currency collate "C", e.amount from ${tenants} t(id), pending_entries(t.id) e)`;
}

export function listBalances(session: Session, query: BalanceQuery): Promise<Page<Balance>> {
  return pageOfRows<Balance>(
    session,
    { ...query, limit: query.limit ?? EVERY_BALANCE },
    {
      select: sql`
      select b.tenant_id as "tenantId", b.account, b.currency, b.balance
      from (select tenant_id, account, currency, sum(amount) as balance from ${balanceParts(session)} p group by 1, 2, 3) b`,
      where: [session.owns('b'), equals('b.account', query.account), equals('b.currency', query.currency)],
      orderBy: [
        ['b.tenant_id', 'tenantId', 'text'],
        ['b.account', 'account', 'text'],
        ['b.currency', 'currency', 'text'],
      ],
    },
  );
}

/** Moves some postings of every tenant into its snapshot, a statement for each, and says whether there may be more. */
export async function foldPostings(session: Session<null>): Promise<boolean> {
  let hasMore = false;
  for (const { id } of await session.query<{ id: string }>(sql`select id from tenants_with_postings() id`)) {
    const [row] = await session.query<{ folded: number }>(
      sql`select fold_postings(${id}, ${POSTINGS_AT_ONCE}) as folded`,
    );
    hasMore ||= row?.folded === POSTINGS_AT_ONCE;
  }
  return hasMore;
}
