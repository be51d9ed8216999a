import type { Fee } from '../../domain/events/fees/fee.ts';
import { present } from '../../domain/kernel/errors.ts';
import type { Period } from '../../domain/kernel/period.ts';
import { FEE_COLUMNS } from '../events/fees/fees.ts';
import { pagesOf } from '../kernel/database/cursor.ts';
import { inPeriod } from '../kernel/database/periods.ts';
import type { Transaction } from '../kernel/database/session.ts';
import { sql } from '../kernel/database/sql.ts';

const PAGE_FEES = 1000;

export const feesIn = (tx: Transaction, period: Period) =>
  sql`fees f where ${tx.owns('f')} and ${inPeriod('f.dated_at', period)}`;

export async function countFees(tx: Transaction, period: Period): Promise<number> {
  const [row] = await tx.query<{ count: number }>(sql`select count(*) from ${feesIn(tx, period)}`);
  return present(row, 'count').count;
}

export function pagesOfFees(tx: Transaction, period: Period): AsyncGenerator<Fee[]> {
  return pagesOf(tx, sql`select ${FEE_COLUMNS} from ${feesIn(tx, period)} order by f.dated_at, f.id`, PAGE_FEES);
}

/** For each correction: its charge, that charge's corrections, and, if it is a return, its refund's fees. */
export async function findRelatedFees(
  tx: Transaction,
  corrections: readonly Fee[],
): Promise<(Fee & { relatedTo: string })[]> {
  if (corrections.length === 0) return [];
  return tx.query(sql`
    select c.id as "relatedTo", ${FEE_COLUMNS}
    from fees c, lateral (
      select * from fees f where f.id = c.original_fee_id or f.original_fee_id = c.original_fee_id
      union all
      select * from fees_of_event(c.tenant_id, c.event_id) f
      where c.kind = 'return' and f.original_fee_id is distinct from c.original_fee_id) f
    where ${tx.owns('c')} and ${tx.owns('f')} and c.id = any(${corrections.map(({ id }) => id)}::uuid[])`);
}
