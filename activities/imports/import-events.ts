import { LevyError, orRefusal } from '../../domain/errors.ts';
import { type Column, type Row, readHeader, readRow, rejectRow } from '../../domain/imports/columns.ts';
import type { ImportResult } from '../../domain/imports/import.ts';
import { LIMITS } from '../../domain/limits.ts';
import type { RunRef } from '../../domain/runs/workflow.ts';
import type { Database } from '../../store/database/database.ts';
import type { Transaction } from '../../store/database/session.ts';
import { listRejectedRows, loadCheckpoint, saveCheckpoint } from '../../store/imports/checkpoints.ts';
import { deleteUpload, readUpload } from '../../store/imports/uploads.ts';
import { endRun, lockRun, updateProgress } from '../../store/runs/runs.ts';
import { loadTenant } from '../../store/tenants/tenants.ts';
import { currentInstant } from '../clock.ts';
import { countOutcomes } from '../events/record-events.ts';
import type { Recorder } from '../events/recorder.ts';
import { readCsv } from '../files/csv.ts';
import { stillRunning } from '../runs/runs.ts';

const ROWS_PER_COMMIT = 5000;

export interface Survey {
  readonly columns: Column[];
  readonly rows: number;
}

/** Reads the whole file before any of it is recorded, so that a file which is refused leaves nothing behind. */
export async function surveyFile(database: Database, { tenantId, runId }: RunRef): Promise<Survey> {
  const session = database.session(tenantId);
  await updateProgress(session, runId, { step: 'Checking the file', done: 0, total: null, unit: 'rows' });
  let columns: Column[] | undefined;
  let rows = 0;
  for await (const row of readCsv(readUpload(session, runId))) {
    if (columns) rows += 1;
    else columns = readHeader(row);
  }
  if (!columns) throw new LevyError('unreadable_file', 'The file is empty.');
  return { columns, rows };
}

async function recordPage(
  tx: Transaction,
  recorder: Recorder,
  runId: string,
  survey: Survey,
  page: readonly Row[],
  rowsDone: number,
): Promise<void> {
  stillRunning(await lockRun(tx, runId));
  const before = await loadCheckpoint(tx, runId);
  // An attempt that timed out may still be at work, and have got here first.
  if (before.rowsDone >= rowsDone) return;
  const tenant = await loadTenant(tx);
  const now = currentInstant();
  const outcomes = await recorder.record(
    tx,
    page.map((row) => orRefusal(() => readRow(row, survey.columns, tenant, now))),
  );
  const { recorded, duplicates } = countOutcomes(outcomes);
  const rejected = page.flatMap((row, index) => {
    const outcome = outcomes[index];
    return outcome instanceof LevyError ? rejectRow(row, survey.columns, outcome) : [];
  });
  await saveCheckpoint(
    tx,
    runId,
    { rowsDone, recorded: before.recorded + recorded, duplicates: before.duplicates + duplicates },
    rejected,
  );
  await updateProgress(tx, runId, { step: 'Recording', done: rowsDone, total: survey.rows, unit: 'rows' });
}

export async function recordFile(
  database: Database,
  recorder: Recorder,
  { tenantId, runId }: RunRef,
  survey: Survey,
): Promise<void> {
  const session = database.session(tenantId);
  const { rowsDone } = await loadCheckpoint(session, runId);
  let page: Row[] = [];
  let rowNumber = -1;
  for await (const row of readCsv(readUpload(session, runId))) {
    rowNumber += 1;
    if (rowNumber <= rowsDone) continue;
    page.push(row);
    if (page.length < ROWS_PER_COMMIT && rowNumber < survey.rows) continue;
    await database.transaction(tenantId, (tx) => recordPage(tx, recorder, runId, survey, page, rowNumber));
    page = [];
  }
}

export async function finishImport(tx: Transaction, runId: string): Promise<Omit<ImportResult, 'rejected'>> {
  const run = await lockRun(tx, runId);
  if (run?.status !== 'succeeded') stillRunning(run);
  const { rowsDone, recorded, duplicates } = await loadCheckpoint(tx, runId);
  const counts = { runId, recorded, duplicates, rejectedCount: rowsDone - recorded - duplicates };
  const { items: rejected } = await listRejectedRows(tx, runId, { limit: LIMITS.rejectedRowsListed });
  await endRun(tx, runId, { status: 'succeeded', result: { ...counts, rejected } });
  await deleteUpload(tx, runId);
  return counts;
}
