import type { Event } from '../../../domain/events/event.ts';
import type { Transaction } from '../../kernel/database/session.ts';
import { sql } from '../../kernel/database/sql.ts';

const ROWS_PER_PAGE = 2500;
/** A page ends with a whole family, unless that would make it longer than this. */
const MOST_ROWS_PER_PAGE = 10_000;

export interface WaitingRow {
  readonly line: number;
  /** Beside the linked rows wait the possible originals that are not stored. Those have been counted already. */
  readonly role: 'linked' | 'rejected' | 'tried';
  readonly event: Event;
  /** To list it by, should it be rejected. */
  readonly cells: readonly string[] | null;
}

/** `family` is the id or the reference that it shares with the rows that it may follow, or that may follow it. */
export function insertWaitingRows(
  tx: Transaction,
  runId: string,
  rows: readonly (WaitingRow & { family: string })[],
): Promise<void> {
  return tx.copy(
    'waiting_rows',
    ['runId', 'line', 'eventId', 'family', 'role', 'event', 'cells'],
    rows.map((row) => ({ ...row, runId, eventId: row.event.id })),
  );
}

/** Brings each payment's rows together. The reversal of a refund joins them through that refund, waiting or stored. */
export async function gatherFamilies(tx: Transaction, runId: string): Promise<void> {
  // The planner takes the table for empty, and would read it once for each of its rows.
  await tx.query(sql`set local enable_nestloop = off; set local jit = off`);
  await tx.query(sql`
    with waiting as (
      select line, event_id, family, role from waiting_rows w
      where ${tx.owns('w')} and w.run_id = ${runId} and w.position is null
    ), placed as (
      select w.line, min(w.line) filter (where w.role = 'linked') over (partition by coalesce(
        p.family, (select e.refund_of from events_with_ids(${tx.tenantId}, array[w.family]) e), w.family)) as position
      from waiting w
      left join (select event_id, min(family) as family from waiting where role = 'linked' group by 1) p on p.event_id = w.family
    )
    update waiting_rows w set position = coalesce(p.position, 0) from placed p where w.run_id = ${runId} and w.line = p.line`);
}

/** Takes the next families out, in the order of their lines. Hold the run's row. */
export async function takeWaitingRows(tx: Transaction, runId: string): Promise<WaitingRow[]> {
  const placed = sql`waiting_rows w where w.run_id = ${runId} and w.position > 0`;
  await tx.query(sql`set local enable_sort = off; set local enable_seqscan = off`);
  const rows = await tx.query<WaitingRow>(sql`
    delete from waiting_rows t where ${tx.owns('t')} and t.ctid = any(array(
      select w.ctid from ${placed} and w.position <= coalesce(
        (select w.position from ${placed} order by w.position offset ${ROWS_PER_PAGE - 1} limit 1), ${2 ** 31 - 1})
      order by w.position, w.line limit ${MOST_ROWS_PER_PAGE}))
    returning t.line, t.role, t.event, t.cells`);
  await tx.query(sql`set local enable_sort to default; set local enable_seqscan to default`);
  return rows.sort((left, right) => left.line - right.line);
}

export async function deleteWaitingRows(tx: Transaction, runId: string): Promise<void> {
  await tx.query(sql`delete from waiting_rows w where ${tx.owns('w')} and w.run_id = ${runId}`);
}
