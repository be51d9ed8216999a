import type { RejectedRow } from '../../domain/imports/import.ts';
import type { Page, PageRequest } from '../../domain/kernel/paging.ts';
import { mapPage } from '../../domain/kernel/paging.ts';
import { pageOfRows } from '../database/paging.ts';
import type { Session, Transaction } from '../database/session.ts';
import { columns, sql } from '../database/sql.ts';

/** How far an import has come. It commits with the rows that it counts, so a resumed import counts none twice. */
export interface Checkpoint {
  readonly rowsDone: number;
  readonly recorded: number;
  readonly duplicates: number;
}

export async function loadCheckpoint(session: Session<string>, runId: string): Promise<Checkpoint> {
  const [checkpoint] = await session.query<Checkpoint>(sql`
    select ${columns('c', ['rowsDone', 'recorded', 'duplicates'])} from import_checkpoints c
    where ${session.owns('c')} and c.run_id = ${runId}`);
  return checkpoint ?? { rowsDone: 0, recorded: 0, duplicates: 0 };
}

export async function saveCheckpoint(
  tx: Transaction,
  runId: string,
  checkpoint: Checkpoint,
  rejected: readonly RejectedRow[],
): Promise<void> {
  await tx.query(sql`
    insert into import_checkpoints (tenant_id, run_id, rows_done, recorded, duplicates)
    values (${tx.tenantId}, ${runId}, ${checkpoint.rowsDone}, ${checkpoint.recorded}, ${checkpoint.duplicates})
    on conflict (run_id) do update
      set rows_done = excluded.rows_done, recorded = excluded.recorded, duplicates = excluded.duplicates`);
  const rows = rejected.map((row) => ({ ...row, runId, header: row.column }));
  await tx.copy('rejected_rows', ['runId', 'line', 'header', 'code', 'detail'], rows);
}

export async function listRejectedRows(
  session: Session,
  runId: string,
  request: PageRequest,
): Promise<Page<RejectedRow>> {
  const page = await pageOfRows<RejectedRow & { header: string | null }>(session, request, {
    select: sql`select r.line, r.header, r.code, r.detail from rejected_rows r`,
    where: [session.owns('r'), sql`r.run_id = ${runId}`],
    orderBy: [['r.line', 'line', 'integer']],
  });
  return mapPage(page, ({ line, header, code, detail }) => ({ line, column: header ?? undefined, code, detail }));
}
