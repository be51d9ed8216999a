import type { Page } from '../../domain/kernel/paging.ts';
import type { ListedRate, Rate, RateQuery } from '../../domain/prices/rates/rate.ts';
import { pageOfRows } from '../kernel/database/paging.ts';
import type { Session, Transaction } from '../kernel/database/session.ts';
import { equals, sql } from '../kernel/database/sql.ts';

const FIELDS = ['date', 'base', 'quote', 'rate'] as const;

const COLUMNS = sql`r.date, r.base, r.quote, r.rate`;
const IS_LATEST = sql`not exists (
  select from rates later
  where (later.tenant_id, later.date, later.base, later.quote) = (r.tenant_id, r.date, r.base, r.quote) and later.sequence > r.sequence)`;

export function insertRates(tx: Transaction, rates: readonly Rate[]): Promise<void> {
  return tx.copy('rates', FIELDS, rates);
}

export async function findRates(session: Session<string>, days: readonly string[]): Promise<Rate[]> {
  if (days.length === 0) return [];
  return session.query(
    sql`select ${COLUMNS} from rates r where ${session.owns('r')} and r.date = any(${[...new Set(days)]}::date[]) and ${IS_LATEST}`,
  );
}

export function listRates(session: Session, query: RateQuery): Promise<Page<ListedRate>> {
  return pageOfRows<ListedRate>(session, query, {
    select: sql`select ${COLUMNS}, r.tenant_id as "tenantId" from rates r`,
    where: [
      session.owns('r'),
      IS_LATEST,
      equals('r.date', query.date),
      equals('r.base', query.base),
      equals('r.quote', query.quote),
    ],
    orderBy: [
      ['r.date', 'date', 'day'],
      ['r.base', 'base', 'text'],
      ['r.quote', 'quote', 'text'],
      ['r.tenant_id', 'tenantId', 'text'],
    ],
    descending: true,
  });
}
