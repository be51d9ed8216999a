import { type ImportCounts, type ImportResult, readingOf } from '../../../domain/events/imports/import.ts';
import type { Survey } from '../../../domain/events/imports/survey.ts';
import { LevyError } from '../../../domain/kernel/errors.ts';
import { LIMITS } from '../../../domain/kernel/limits.ts';
import { openTable } from '../../../files/table.ts';
import { loadCheckpoint } from '../../../store/events/imports/checkpoints.ts';
import { listRejections } from '../../../store/events/imports/rejected-rows.ts';
import { deleteUpload, readUpload } from '../../../store/events/imports/uploads.ts';
import type { Transaction } from '../../../store/kernel/database/session.ts';
import { endRun, lockRun } from '../../../store/kernel/runs/runs.ts';
import { loadTenant } from '../../../store/parties/tenants/tenants.ts';
import { stillRunning } from '../../kernel/runs/runs.ts';
import { createRecordReader } from './read-records.ts';

const ROWS_SHOWN = 10;
const ROWS_SEARCHED = 1000;
const BOOKKEEPING = /^(tenantId|recordedAt|timeDefaulted|format|link|references|formerly|changing)$/;

async function firstRows(tx: Transaction, runId: string, survey: Survey): Promise<ImportResult['firstRows']> {
  const read = createRecordReader(survey, await loadTenant(tx))[survey.options.kind];
  const table = await openTable(() => readUpload(tx, runId), survey.layout);
  const shown = [];
  let searched = 0;
  for await (const rows of table.rows()) {
    const records = read(rows);
    for (const [index, { line }] of rows.entries()) {
      const record = records[index];
      if (typeof record !== 'object' || record instanceof LevyError) continue;
      // A linked row's amount may be waiting for its original's currency.
      const amount = 'link' in record && record.link && { amount: record.amount ?? record.link.input.amount ?? null };
      const fields = Object.entries({ ...record, ...amount }).filter(
        ([name, value]) => value !== null && !BOOKKEEPING.test(name),
      );
      shown.push({ line, record: Object.fromEntries(fields) });
    }
    searched += rows.length;
    if (shown.length >= ROWS_SHOWN || searched >= ROWS_SEARCHED) break;
  }
  return shown.slice(0, ROWS_SHOWN);
}

/** Ends the run with an `ImportResult`, and deletes its upload. */
export async function finishImport(tx: Transaction, runId: string, survey: Survey): Promise<ImportCounts> {
  const run = await lockRun(tx, runId);
  const { rowsDone: _rowsDone, ...counts } = await loadCheckpoint(tx, runId);
  if (run?.status === 'succeeded') return counts;
  stillRunning(run);
  const { dryRun = false } = survey.options;
  const result: ImportResult = {
    runId,
    dryRun,
    ...counts,
    rejected: await listRejections(tx, runId, LIMITS.rejectedRowsListed),
    reading: readingOf(survey),
    firstRows: dryRun ? await firstRows(tx, runId, survey) : undefined,
  };
  await endRun(tx, runId, { status: 'succeeded', result });
  await deleteUpload(tx, runId);
  return counts;
}
