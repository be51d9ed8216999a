import type { RejectedRow } from '../../../domain/events/imports/rejected-rows.ts';
import { mapPage, type PageRequest } from '../../../domain/kernel/paging.ts';
import { pageOfRows } from '../../kernel/database/paging.ts';
import type { Session, Transaction } from '../../kernel/database/session.ts';
import { sql } from '../../kernel/database/sql.ts';

type Rejection = Omit<RejectedRow, 'cells'>;

export function insertRejectedRows(tx: Transaction, runId: string, rows: readonly RejectedRow[]): Promise<void> {
  const stored = rows.map(({ cells, ...rejection }) => ({ runId, line: rejection.line, rejection, cells }));
  return tx.copy('rejected_rows', ['runId', 'line', 'rejection', 'cells'], stored);
}

export async function listRejections(session: Session, runId: string, limit: number): Promise<Rejection[]> {
  const rows = await session.query<{ rejection: Rejection }>(sql`
    select r.rejection from rejected_rows r where ${session.owns('r')} and r.run_id = ${runId}
    order by r.line limit ${limit}`);
  return rows.map(({ rejection }) => rejection);
}

/** With the file's headers, under which the cells stand. */
export async function listRejectedRows(session: Session, runId: string, request: PageRequest) {
  const page = await pageOfRows<{ line: number; rejection: Rejection; cells: string[] }>(session, request, {
    select: sql`select r.line, r.rejection, r.cells from rejected_rows r`,
    where: [session.owns('r'), sql`r.run_id = ${runId}`],
    orderBy: [['r.line', 'line', 'integer']],
  });
  const [file] = await session.query<{ headers: string[] }>(
    sql`select c.headers from import_checkpoints c where ${session.owns('c')} and c.run_id = ${runId}`,
  );
  return { headers: file?.headers ?? [], ...mapPage(page, ({ rejection, cells }) => ({ ...rejection, cells })) };
}
