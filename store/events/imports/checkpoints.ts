import type { ImportCounts } from '../../../domain/events/imports/import.ts';
import type { Session, Transaction } from '../../kernel/database/session.ts';
import { json, sql } from '../../kernel/database/sql.ts';

/** How far an import has come. It commits with the rows that it counts, so a resumed import counts none twice. */
export interface Checkpoint extends ImportCounts {
  rowsDone: number;
}

export async function loadCheckpoint(session: Session<string>, runId: string): Promise<Checkpoint> {
  const [found] = await session.query<{ counts: Checkpoint }>(
    sql`select c.counts from import_checkpoints c where ${session.owns('c')} and c.run_id = ${runId}`,
  );
  return { rowsDone: 0, recorded: 0, duplicates: 0, unlinked: 0, skipped: {}, rejectedCount: 0, ...found?.counts };
}

/** The file's headers are kept for its rejected rows, which outlive the upload. */
export async function saveCheckpoint(
  tx: Transaction,
  runId: string,
  checkpoint: Checkpoint,
  headers: readonly string[],
): Promise<void> {
  await tx.query(sql`
    insert into import_checkpoints (tenant_id, run_id, counts, headers)
    values (${tx.tenantId}, ${runId}, ${json(checkpoint)}, ${json(headers)})
    on conflict (run_id) do update set counts = excluded.counts`);
}
