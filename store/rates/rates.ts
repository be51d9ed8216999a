import type { Page } from '../../domain/kernel/paging.ts';
import type { Rate, RateQuery } from '../../domain/rates/rate.ts';
import { pageOfRows } from '../database/paging.ts';
import type { Session, Transaction } from '../database/session.ts';
import { equals, sql } from '../database/sql.ts';

const FIELDS = ['date', 'base', 'quote', 'rate'] as const;

const SELECT = sql`select r.date, r.base, r.quote, r.rate from rates r`;
const IS_LATEST = sql`not exists (
  select from rates later
  where (later.tenant_id, later.date, later.base, later.quote) = (r.tenant_id, r.date, r.base, r.quote) and later.sequence > r.sequence)`;

export function insertRates(tx: Transaction, rates: readonly Rate[]): Promise<void> {
  return tx.copy('rates', FIELDS, rates);
}

export async function findRates(session: Session<string>, days: readonly string[]): Promise<Rate[]> {
  if (days.length === 0) return [];
  return session.query(
    sql`${SELECT} where ${session.owns('r')} and r.date = any(${[...new Set(days)]}::date[]) and ${IS_LATEST}`,
  );
}

export function listRates(session: Session<string>, query: RateQuery): Promise<Page<Rate>> {
  return pageOfRows<Rate>(session, query, {
    select: SELECT,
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
    ],
    descending: true,
  });
}
