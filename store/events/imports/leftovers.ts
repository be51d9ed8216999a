import { KEPT_DAYS } from '../../../domain/kernel/retention.ts';
import type { Transaction } from '../../kernel/database/session.ts';
import { sql } from '../../kernel/database/sql.ts';
import { daysAgo, hasNoRows, sweep, sweepStaging } from '../../kernel/sweeps.ts';
import { deleteUpload } from './uploads.ts';
import { deleteWaitingRows } from './waiting-rows.ts';

export async function deleteImportWork(tx: Transaction, runId: string): Promise<void> {
  await deleteUpload(tx, runId);
  await deleteWaitingRows(tx, runId);
}

const OLD_IMPORTS = sql`any(array(
  select c.run_id from import_checkpoints c join runs r on r.id = c.run_id
  where r.finished_at < ${daysAgo(KEPT_DAYS.rejectedRows)}))`;

export const IMPORT_SWEEPS = [
  sweepStaging('waiting_rows'),
  sweep('rejected_rows', sql`t.run_id = ${OLD_IMPORTS}`),
  sweep('import_checkpoints', sql`t.run_id = ${OLD_IMPORTS} and ${hasNoRows('rejected_rows', sql`t.run_id`)}`),
];
