import type { Charge, ChargeQuery } from '../../../domain/billing/recurrent/charge.ts';
import type { Fee } from '../../../domain/events/fees/fee.ts';
import type { Page } from '../../../domain/kernel/paging.ts';
import type { Period } from '../../../domain/kernel/period.ts';
import { FEE_FIELDS } from '../../events/fees/fees.ts';
import { pageOfRows } from '../../kernel/database/paging.ts';
import { inNamedPeriod, inPeriod } from '../../kernel/database/periods.ts';
import type { Session, Transaction } from '../../kernel/database/session.ts';
import { all, columns, equals, json, sql, when } from '../../kernel/database/sql.ts';

type ChargeRow = Fee & { readonly cycle: string; readonly ordinal: number };

const SELECT = sql`
  select c.cycle, c.ordinal, ${columns('f', ['tenantId', ...FEE_FIELDS])} from recurrent_charges c join fees f on f.id = c.fee_id`;

/** Leaves out any whose cycle was charged before, and returns the fees of the rest, which must then be posted. */
export async function claimCycles(tx: Transaction, charges: readonly Charge[]): Promise<Fee[]> {
  if (charges.length === 0) return [];
  const keys = charges.map(({ cycle, ordinal, fee }) => ({ assignment: fee.sourceId, cycle, ordinal, fee: fee.id }));
  const inserted = await tx.query<{ id: string }>(sql`
    insert into recurrent_charges (tenant_id, assignment_id, cycle, ordinal, fee_id)
    select ${tx.tenantId}, k.* from json_to_recordset(${json(keys)}) as k(assignment uuid, cycle text, ordinal integer, fee uuid)
    on conflict do nothing returning fee_id as id`);
  const fresh = new Set(inserted.map(({ id }) => id));
  return charges.map(({ fee }) => fee).filter(({ id }) => fresh.has(id));
}

export async function findCharges(
  session: Session<string>,
  assignmentIds: readonly string[],
  cycle?: string,
): Promise<Charge[]> {
  const rows = await session.query<ChargeRow>(sql`
    ${SELECT} where ${all(session.owns('c'), sql`c.assignment_id = any(${assignmentIds}::uuid[])`, equals('c.cycle', cycle))}
    order by c.ordinal`);
  return rows.map(({ cycle, ordinal, ...fee }) => ({ cycle, ordinal, fee }));
}

export async function listCharges(
  session: Session,
  query: ChargeQuery & { assignmentId?: string },
): Promise<Page<Fee>> {
  const ofAccount = (accountId: string) => sql`f.account_id = ${accountId} and c.assignment_id in (
    select a.id from recurrent_assignments a where ${session.owns('a')} and a.target_id = ${accountId})`;
  return pageOfRows<ChargeRow>(session, query, {
    select: SELECT,
    where: [
      session.owns('c'),
      equals('c.assignment_id', query.assignmentId),
      when(query.accountId, ofAccount),
      await inNamedPeriod(session, 'f', 'dated_at', query.period),
    ],
    // Months may close out of order. Across assignments there are too many charges to sort by date.
    orderBy: query.assignmentId
      ? [
          ['f.dated_at', 'datedAt', 'instant'],
          ['c.fee_id', 'id', 'uuid'],
        ]
      : [['c.fee_id', 'id', 'uuid']],
  });
}

/**
 * What counts towards a minimum: what is left of each account's `net` and `invoice` event fees of a month, whenever their
 * returns were made. Cashback is left out, or the minimum would take it back.
 */
export function sumEventFees(
  session: Session<string>,
  accountIds: readonly string[],
  month: Period,
): Promise<{ accountId: string; currency: string; amount: string }[]> {
  return session.query(sql`
    select f.account_id as "accountId", f.currency,
      sum(f.amount + coalesce((select sum(c.amount) from fees c where c.original_fee_id = f.id), 0)) as amount
    from fees f
    where ${session.owns('f')} and ${inPeriod('f.dated_at', month)} and f.account_id = any(${accountIds}::text[])
      and f.component = 'merchant' and f.settlement in ('net', 'invoice') and f.event_id is not null
      and f.original_fee_id is null and f.direction = 'charge'
    group by 1, 2`);
}
