import type { Line, Usage } from '../../../domain/billing/runs/lines.ts';
import type { BillingPage } from '../../../domain/billing/runs/pages.ts';
import type { Due } from '../../../domain/billing/runs/payload.ts';
import type { Page, PageRequest } from '../../../domain/kernel/paging.ts';
import { pageOfRows } from '../../kernel/database/paging.ts';
import type { Session, Transaction } from '../../kernel/database/session.ts';
import { columns, equals, sql } from '../../kernel/database/sql.ts';

const USAGE_FIELDS = [
  'lineNumber',
  'position',
  'accountId',
  'quantity',
  'events',
  'billedBefore',
  'billedQuantity',
] as const;
const LINE_FIELDS = [...USAGE_FIELDS, 'amount', 'due'] as const;

/** Removes a page's usage as it is priced, so pricing the page again finds nothing to do. */
export function takeUsage(tx: Transaction, runId: string, page: BillingPage): Promise<Usage[]> {
  return tx.query(sql`
    with taken as (
      delete from billing_usage u
      where ${tx.owns('u')} and u.run_id = ${runId} and u.line_number between ${page.firstLine} and ${page.lastLine}
      returning u.*)
    select ${columns('u', USAGE_FIELDS)} from taken u order by u.line_number`);
}

export function insertLines(tx: Transaction, runId: string, lines: readonly Line[]): Promise<void> {
  return tx.copy(
    'billing_lines',
    ['runId', ...LINE_FIELDS],
    lines.map((line) => ({ runId, ...line })),
  );
}

export function listLines(
  session: Session,
  runId: string,
  query: PageRequest & { accountId?: string },
): Promise<Page<Line>> {
  return pageOfRows<Line>(session, query, {
    select: sql`select ${columns('l', LINE_FIELDS)} from billing_lines l`,
    where: [session.owns('l'), sql`l.run_id = ${runId}`, equals('l.account_id', query.accountId)],
    orderBy: [['l.line_number', 'lineNumber', 'integer']],
  });
}

/** What each account owed, or was owed, by the results of these runs. */
export function findDues(
  session: Session,
  runIds: readonly string[],
): Promise<(Due & { runId: string; position: number })[]> {
  return session.query(sql`
    select ${columns('l', ['runId', 'position', 'accountId', 'due'])} from billing_lines l
    where ${session.owns('l')} and l.run_id = any(${runIds}::uuid[]) and l.due <> 0
    order by l.run_id, l.line_number`);
}
