import { present } from '../../domain/kernel/errors.ts';
import type { Instant } from '../../domain/kernel/instant.ts';
import type { Page } from '../../domain/kernel/paging.ts';
import type { AccountQuery } from '../../domain/parties/accounts/account.ts';
import { type Account, spansOf } from '../../domain/parties/accounts/history.ts';
import { pageOfRows } from '../kernel/database/paging.ts';
import { replanKeyChecks } from '../kernel/database/plans.ts';
import type { Session, Transaction } from '../kernel/database/session.ts';
import { all, columns, equals, sql, when } from '../kernel/database/sql.ts';

const FIELDS = ['id', 'kind', 'name', 'ledgerId', 'merchantId', 'terminalId', 'opening'] as const;
const SPAN_FIELDS = [
  'accountId',
  'effectiveFrom',
  'effectiveTo',
  'isFirst',
  'status',
  'segmentId',
  'portfolioId',
] as const;

const SELECT = sql`
  select ${columns('a', ['tenantId', ...FIELDS])},
    array(select json_build_object(
            'effectiveFrom', to_char(c.effective_from at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"'), 'change', c.change)
          from account_changes c where c.tenant_id = a.tenant_id and c.account_id = a.id order by c.sequence) as changes
  from accounts a`;

export function findAccounts(session: Session<string>, ids: readonly string[]): Promise<Account[]> {
  return session.query(sql`${SELECT} where ${session.owns('a')} and a.id = any(${ids}::text[])`);
}

export function listAccounts(session: Session, query: AccountQuery, now: Instant): Promise<Page<Account>> {
  const standing = [
    equals('s.status', query.status),
    equals('s.segment_id', query.segmentId),
    equals('s.portfolio_id', query.portfolioId),
  ];
  const standsSo = sql`exists (
    select from account_spans s where s.tenant_id = a.tenant_id and s.account_id = a.id and ${all(...standing)}
      and (s.is_first or s.effective_from <= ${now}) and coalesce(s.effective_to > ${now}, true))`;
  return pageOfRows<Account>(session, query, {
    select: SELECT,
    where: [
      session.owns('a'),
      equals('a.kind', query.kind),
      standing.some(Boolean) ? standsSo : undefined,
      when(
        query.search,
        (part) => sql`strpos(lower(concat_ws(' ', a.id, a.name) collate "default"), lower(${part})) > 0`,
      ),
    ],
    orderBy: [
      ['a.tenant_id', 'tenantId', 'text'],
      ['a.id', 'id', 'text'],
    ],
  });
}

function insertSpans(tx: Transaction, accounts: readonly Account[]): Promise<void> {
  const spans = accounts.flatMap((account) =>
    spansOf(account).map((span, index) => ({ ...span, accountId: account.id, isFirst: index === 0 })),
  );
  return tx.copy('account_spans', SPAN_FIELDS, spans);
}

export async function insertAccounts(
  tx: Transaction,
  accounts: readonly Account[],
  pricingVersion?: number,
): Promise<void> {
  const rows = accounts.map((account) => ({
    ...account,
    pricingVersion: account.kind === 'channel' ? pricingVersion : null,
  }));
  await tx.copy('accounts', [...FIELDS, 'pricingVersion'], rows);
  await insertSpans(tx, accounts);
}

/** Each account already holds its new change, as the last. */
export async function insertStandingChanges(tx: Transaction, accounts: readonly Account[]): Promise<void> {
  if (accounts.length === 0) return;
  const changes = accounts.map(({ id, changes }) => ({ accountId: id, ...present(changes.at(-1), 'change') }));
  await replanKeyChecks(tx, changes.length);
  await tx.copy('account_changes', ['accountId', 'effectiveFrom', 'change'], changes);
  const ids = accounts.map(({ id }) => id);
  await tx.query(sql`delete from account_spans s where ${tx.owns('s')} and s.account_id = any(${ids}::text[])`);
  await insertSpans(tx, accounts);
}

/** Without a join, which on stale statistics would compare every name with every account. */
export async function renameAccounts(tx: Transaction, accounts: readonly Account[]): Promise<void> {
  if (accounts.length === 0) return;
  const names = Object.fromEntries(accounts.map(({ id, name }) => [id, name]));
  await tx.query(sql`
    update accounts a set name = ${JSON.stringify(names)}::jsonb ->> a.id
    where ${tx.owns('a')} and a.id = any(${Object.keys(names)}::text[])`);
}
