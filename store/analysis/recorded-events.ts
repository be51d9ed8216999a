import type { RecordedEvent, Span } from '../../domain/analysis/stand-in.ts';
import type { Component } from '../../domain/events/fees/fee.ts';
import { present } from '../../domain/kernel/errors.ts';
import { EVENT_COLUMNS, NOT_VOIDED } from '../events/events.ts';
import { pagesOf, readingAhead } from '../kernel/database/cursor.ts';
import { inPeriod } from '../kernel/database/periods.ts';
import type { Transaction } from '../kernel/database/session.ts';
import { all, type Sql, sql } from '../kernel/database/sql.ts';

const PAGE_EVENTS = 1000;

/**
 * The events of a batch share their time of recording. Fee ids tell them apart: each is made as its event is priced,
 * and begins with that time in hexadecimal milliseconds.
 */
const ORDER_OF_RECORDING = sql`
  order by coalesce(c.first_id, lpad(to_hex((extract(epoch from e.recorded_at) * 1000)::bigint), 12, '0')) collate "C", e.id`;

function standingIn(tx: Transaction, span: Span): Sql {
  return all(tx.owns('e'), NOT_VOIDED, span === 'always' ? undefined : inPeriod('e.occurred_at', span));
}

export async function countStandingEvents(tx: Transaction, span: Span): Promise<number> {
  const [row] = await tx.query<{ count: number }>(sql`select count(*) from events e where ${standingIn(tx, span)}`);
  return present(row, 'count').count;
}

/** The events that were not voided, each with what it was charged for one component. */
export function pagesOfRecordedEvents(
  tx: Transaction,
  span: Span,
  component: Component,
  { inOrder }: { inOrder: boolean },
): AsyncGenerator<RecordedEvent[]> {
  const query = sql`
    select ${EVENT_COLUMNS}, coalesce(c.charges, '[]') as charges
    from events e, lateral (
      select min(replace(f.id::text, '-', '') collate "C") as first_id,
        json_agg(json_build_object('accountId', f.account_id, 'currency', f.currency, 'amount', f.amount::text,
          'sourceId', f.source_id, 'free', f.basis -> 'free')) as charges
      from (select f.* from unnest(e.charge_ids) as charge(id), lateral (select * from fees where id = charge.id offset 0) f
            union all select * from later_fees_of(e.tenant_id, e.id, e.charge_ids) where kind = 'charge') f
      where f.component = ${component}) c
    where ${standingIn(tx, span)} ${inOrder ? ORDER_OF_RECORDING : sql``}`;
  return readingAhead(pagesOf(tx, query, PAGE_EVENTS));
}
