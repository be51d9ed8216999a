import type { ImportCounts } from '../../../domain/events/imports/import.ts';
import type { Survey } from '../../../domain/events/imports/survey.ts';
import type { RetryReason } from '../../../domain/integrations/collectors/backoff.ts';
import { type Collector, collectorFailed, type FileTerms } from '../../../domain/integrations/collectors/collector.ts';
import { importOptionsFor } from '../../../domain/integrations/collectors/file-periods.ts';
import type { CollectorJob } from '../../../domain/integrations/collectors/job.ts';
import { LevyError, quote } from '../../../domain/kernel/errors.ts';
import { LIMITS } from '../../../domain/kernel/limits.ts';
import type { RunRef } from '../../../domain/kernel/runs/workflow.ts';
import { loadCheckpoint } from '../../../store/events/imports/checkpoints.ts';
import { listRejections } from '../../../store/events/imports/rejected-rows.ts';
import { adoptUpload, deleteUpload, readUpload, storeUpload } from '../../../store/events/imports/uploads.ts';
import { loadHeaders, markCollected } from '../../../store/integrations/collectors.ts';
import type { Database } from '../../../store/kernel/database/database.ts';
import type { Session, Transaction } from '../../../store/kernel/database/session.ts';
import { findRun, lockRun, updateProgress } from '../../../store/kernel/runs/runs.ts';
import type { EventWriter } from '../../events/event-writer.ts';
import { finishImport } from '../../events/imports/finish-import.ts';
import { recordFile } from '../../events/imports/record-file.ts';
import { surveyFile } from '../../events/imports/survey-file.ts';
import { newId } from '../../kernel/ids.ts';
import { stillRunning } from '../../kernel/runs/runs.ts';
import type { Outbound } from '../outbound/client.ts';
import { readStart } from '../outbound/excerpt.ts';
import { raiseAlerts } from '../raise-alerts.ts';
import { askCollector, toRetryReason, whatCameBack, withoutSecrets } from './ask-collector.ts';
import { loadCollector } from './collectors.ts';

async function loadFileCollector(session: Session, id: string): Promise<Collector<FileTerms>> {
  const { terms, ...collector } = await loadCollector(session, id);
  if (terms.kind !== 'file') throw new Error(`Collector ${id} has no file`);
  return { ...collector, terms };
}

/**
 * Stores the file as the run's upload, so that a crash resumes in the same bytes and not in a newer file.
 * Each attempt downloads under an id of its own, and only a whole file is handed to the run.
 */
export async function downloadFile(
  database: Database,
  outbound: Outbound,
  { tenantId, runId }: RunRef,
  { collectorId, period }: CollectorJob,
  isLastTry: boolean,
): Promise<RetryReason> {
  const session = database.session(tenantId);
  stillRunning(await findRun(session, runId));
  await updateProgress(session, runId, { step: 'Fetching the file', done: 0, total: null, unit: 'rows' });
  const collector = await loadFileCollector(session, collectorId);
  const call = {
    url: collector.terms.url.replaceAll('{period}', period.name),
    headers: await loadHeaders(session, collectorId),
    timeoutMs: LIMITS.collectorDownloadMinutes * 60_000,
    maxBytes: LIMITS.uploadBytes,
  };
  const downloadId = newId();
  try {
    await askCollector(outbound, call, (body) => storeUpload(session, downloadId, body));
    await database.transaction(tenantId, async (tx) => {
      stillRunning(await lockRun(tx, runId));
      await adoptUpload(tx, downloadId, runId);
    });
    return null;
  } catch (error) {
    return toRetryReason(error, collector, isLastTry);
  } finally {
    await deleteUpload(session, downloadId);
  }
}

async function nonsense(session: Session<string>, runId: string, collector: Collector, fault: string) {
  const headers = await loadHeaders(session, collector.id);
  const answer = whatCameBack(await readStart(readUpload(session, runId)), headers);
  // The reader names an import's options.
  const cause = withoutSecrets(fault, headers).replaceAll('`map.', '`mapping.');
  return collectorFailed(collector, `${cause} Nothing was billed. ${answer}`);
}

export async function surveyCollectedFile(database: Database, run: RunRef, job: CollectorJob): Promise<Survey> {
  const session = database.session(run.tenantId);
  const collector = await loadFileCollector(session, job.collectorId);
  try {
    return await surveyFile(database, run, importOptionsFor(collector, job.period));
  } catch (error) {
    if (!(error instanceof LevyError)) throw error;
    stillRunning(await findRun(session, run.runId));
    throw await nonsense(session, run.runId, collector, error.message);
  }
}

/** A card that has changed since an earlier run is still a card that was charged: a duplicate, and no conflict. */
export function recordCollectedFile(database: Database, writer: EventWriter, run: RunRef, survey: Survey) {
  return recordFile(database, writer, run, survey, { idsSuffice: true });
}

/** A file of which no row could be used is a failure, and one of which some could not is an alert. */
export async function finishCollectedFile(
  tx: Transaction,
  runId: string,
  { collectorId, period }: CollectorJob,
  survey: Survey,
): Promise<ImportCounts> {
  const isRepeat = (await lockRun(tx, runId))?.status === 'succeeded';
  const collector = await loadFileCollector(tx, collectorId);
  const { recorded, duplicates, rejectedCount } = await loadCheckpoint(tx, runId);
  const [first] = await listRejections(tx, runId, 1);
  if (first && recorded + duplicates === 0) {
    const place = `Line ${first.line}${first.column ? `, column ${quote(first.column)}` : ''}`;
    throw await nonsense(tx, runId, collector, `Every row was rejected. ${place}: ${first.detail}`);
  }
  if (first && !isRepeat) {
    const { name, accountId } = collector.terms;
    const detail = `Collector ${quote(name)} left ${rejectedCount} of its rows for ${period.name} uncharged. See /v1/runs/${runId}/rejected-rows, then run it again.`;
    await raiseAlerts(tx, [{ code: 'collector_rows_rejected', detail, accountId }]);
  }
  await markCollected(tx, collectorId, period.name);
  return finishImport(tx, runId, survey);
}
