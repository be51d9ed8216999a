import { knownNames } from '../../domain/imports/columns.ts';
import type { ImportOptions } from '../../domain/imports/options.ts';
import { createSurveyor, type Survey } from '../../domain/imports/survey.ts';
import type { RunRef } from '../../domain/runs/workflow.ts';
import { openTable } from '../../files/table.ts';
import type { Database } from '../../store/database/database.ts';
import { findFilteredNames } from '../../store/imports/filtered-names.ts';
import { readUpload } from '../../store/imports/uploads.ts';
import { findRun, updateProgress } from '../../store/runs/runs.ts';
import { loadTenant } from '../../store/tenants/tenants.ts';
import { currentInstant } from '../clock.ts';
import { stillRunning } from '../runs/runs.ts';

const ROWS_PER_REPORT = 25_000;

/** Reads the whole upload before any of it is recorded, so that a file which is refused leaves nothing behind. */
export async function surveyFile(
  database: Database,
  { tenantId, runId }: RunRef,
  options: ImportOptions,
): Promise<Survey> {
  const session = database.session(tenantId);
  async function report(done: number): Promise<void> {
    stillRunning(await findRun(session, runId));
    await updateProgress(session, runId, { step: 'Checking the file', done, total: null, unit: 'rows' });
  }
  await report(0);
  const { assets, timeZone } = await loadTenant(session);
  const table = await openTable(() => readUpload(session, runId), { ...options, knows: knownNames(options) });
  const namesInUse = await findFilteredNames(session);
  const surveyor = createSurveyor(table.layout, options, { assets, timeZone, namesInUse, now: currentInstant() });
  let done = 0;
  for await (const rows of table.rows()) {
    for (const row of rows) surveyor.count(row);
    done += rows.length;
    if (done % ROWS_PER_REPORT < rows.length) await report(done);
  }
  return surveyor.conclude();
}
