import { knownNames } from '../../../domain/events/imports/columns.ts';
import type { ImportOptions } from '../../../domain/events/imports/options.ts';
import { createSurveyor, type Survey } from '../../../domain/events/imports/survey.ts';
import type { RunRef } from '../../../domain/kernel/runs/workflow.ts';
import { openTable } from '../../../files/table.ts';
import { findFilteredNames, findFilteredTypes } from '../../../store/events/imports/filtered-names.ts';
import { readUpload } from '../../../store/events/imports/uploads.ts';
import type { Database } from '../../../store/kernel/database/database.ts';
import { findRun, updateProgress } from '../../../store/kernel/runs/runs.ts';
import { loadTenant } from '../../../store/parties/tenants/tenants.ts';
import { currentInstant } from '../../kernel/clock.ts';
import { stillRunning } from '../../kernel/runs/runs.ts';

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
  const typesInUse = await findFilteredTypes(session);
  const surveyor = createSurveyor(table.layout, options, {
    assets,
    timeZone,
    namesInUse,
    typesInUse,
    now: currentInstant(),
  });
  let done = 0;
  for await (const rows of table.rows()) {
    for (const row of rows) surveyor.count(row);
    done += rows.length;
    if (done % ROWS_PER_REPORT < rows.length) await report(done);
  }
  return surveyor.conclude();
}
