import { LevyError, present } from '../../domain/errors.ts';
import type { Event } from '../../domain/events/event.ts';
import type { Row } from '../../domain/files/table.ts';
import type { ImportCounts } from '../../domain/imports/import.ts';
import type { RejectedRow } from '../../domain/imports/rejected-rows.ts';
import type { Survey } from '../../domain/imports/survey.ts';
import type { RunRef } from '../../domain/runs/workflow.ts';
import type { Caller } from '../../domain/tenants/api-key.ts';
import type { Database } from '../../store/database/database.ts';
import { rehearse } from '../../store/database/rehearse.ts';
import type { Transaction } from '../../store/database/session.ts';
import { loadCheckpoint, saveCheckpoint } from '../../store/imports/checkpoints.ts';
import { insertRejectedRows } from '../../store/imports/rejected-rows.ts';
import { readUpload } from '../../store/imports/uploads.ts';
import { lockRun, updateProgress } from '../../store/runs/runs.ts';
import { loadTenant } from '../../store/tenants/tenants.ts';
import type { Verdict } from '../events/record-events.ts';
import type { Recorder } from '../events/recorder.ts';
import { openTable } from '../files/table.ts';
import { stillRunning } from '../runs/runs.ts';
import { importAccounts } from './import-accounts.ts';
import { withoutConflicts } from './lenient-recorder.ts';
import { createRecordReader, type Read } from './read-records.ts';

const ROWS_PER_COMMIT = 2500;
/** Rows can be wide, and two pages are in memory at once. */
const BATCHES_PER_COMMIT = 400;

/** Undefined if what was prepared no longer holds. */
type Write = (tx: Transaction) => Promise<Verdict[] | undefined>;

/** What is particular to events or to accounts. */
interface Importer<Item> {
  read(rows: readonly Row[]): Read<Item>[];
  write(tx: Transaction, items: readonly Item[]): Promise<Verdict[]>;
  /** As `write`, with all that needs no database done beforehand. It pays only if the items are new. */
  prepare?(items: readonly Item[]): Promise<Write>;
}

interface Job {
  readonly database: Database;
  readonly run: RunRef;
  readonly survey: Survey;
  readonly reader: ReturnType<typeof createRecordReader>;
}

interface Entry<Item> {
  /** Among the rows below the header, from 1. */
  readonly number: number;
  readonly row: Row;
  readonly read: Read<Item>;
}

const isRecord = <Item>(read: Read<Item>): read is Item => typeof read !== 'string' && !(read instanceof LevyError);

const recordsIn = <Item>(entries: readonly Entry<Item>[]) => entries.map(({ read }) => read).filter(isRecord);

/** Answers whether it found none of the rows recorded before. */
async function commitPage<Item>(
  tx: Transaction,
  { run: { runId }, survey, reader }: Job,
  importer: Importer<Item>,
  page: readonly Entry<Item>[],
  prepared: Write | undefined,
): Promise<boolean> {
  stillRunning(await lockRun(tx, runId));
  const counts = await loadCheckpoint(tx, runId);
  // An attempt that timed out may still be at work, and have got here first.
  const entries = page.filter(({ number }) => number > counts.rowsDone);
  if (entries.length === 0) return false;
  const isWhole = entries.length === page.length;
  const write = async () => (isWhole && (await prepared?.(tx))) || importer.write(tx, recordsIn(entries));
  const duplicatesBefore = counts.duplicates;
  const outcomes = (await (survey.options.dryRun ? rehearse(tx, write) : write())).values();

  const rejected: RejectedRow[] = [];
  for (const { row, read } of entries) {
    const outcome = isRecord(read) ? present(outcomes.next().value, 'outcome of a row') : read;
    if (outcome instanceof LevyError) rejected.push(reader.reject(row, outcome));
    else if (typeof outcome === 'string') counts.skipped[outcome] = (counts.skipped[outcome] ?? 0) + 1;
    else counts[outcome.isNew ? 'recorded' : 'duplicates'] += 1;
  }
  counts.rowsDone += entries.length;
  counts.rejectedCount += rejected.length;
  await saveCheckpoint(tx, runId, counts, survey.layout.headers);
  await insertRejectedRows(tx, runId, rejected);
  const step = survey.options.dryRun ? 'Trying the rows' : 'Recording';
  await updateProgress(tx, runId, { step, done: counts.rowsDone, total: survey.rows, unit: 'rows' });
  return counts.duplicates === duplicatesBefore;
}

/** The pages that are still to be recorded. */
async function* readPages<Item>({ database, run, survey, reader }: Job, importer: Importer<Item>) {
  const session = database.session(run.tenantId);
  const { rowsDone } = await loadCheckpoint(session, run.runId);
  const table = await openTable(() => readUpload(session, run.runId), survey.layout);
  let page: Entry<Item>[] = [];
  let batches = 0;
  let number = 0;
  for await (const rows of table.rows()) {
    const isDone = number + rows.length <= rowsDone;
    const reads = isDone && !reader.countsRows ? [] : importer.read(rows);
    for (const [index, row] of rows.entries()) {
      number += 1;
      if (number > rowsDone) page.push({ number, row, read: present(reads[index], 'record of a row') });
    }
    batches = page.length === 0 ? 0 : batches + 1;
    if (page.length < ROWS_PER_COMMIT && batches < BATCHES_PER_COMMIT) continue;
    yield page;
    page = [];
    batches = 0;
  }
  if (page.length > 0) yield page;
}

/** The next page is read and priced while PostgreSQL takes this one in. */
async function recordPages<Item>(job: Job, importer: Importer<Item>): Promise<void> {
  let committing = Promise.resolve(false);
  let looksNew = false;
  try {
    for await (const page of readPages(job, importer)) {
      const prepared: Write | undefined = looksNew ? await importer.prepare?.(recordsIn(page)) : undefined;
      looksNew = await committing;
      committing = job.database.transaction(job.run.tenantId, (tx) => commitPage(tx, job, importer, page, prepared));
      // A failure is thrown where it is awaited, and must not count as unhandled until then.
      committing.catch(() => {});
    }
  } finally {
    await committing;
  }
}

/** Carries on from the last commit. `caller` is who the audit log names for imported accounts. */
export async function recordFile(
  database: Database,
  recorder: Recorder,
  run: RunRef,
  survey: Survey,
  caller?: Caller,
): Promise<ImportCounts> {
  const session = database.session(run.tenantId);
  const reader = createRecordReader(survey, await loadTenant(session));
  const job = { database, run, survey, reader };
  if (survey.options.kind === 'events') {
    // Events with the same id from their content differ at most in the spelling of a property.
    const writer = reader.countsRows ? withoutConflicts(recorder) : recorder;
    await recordPages<Event>(job, {
      read: reader.events,
      write: writer.record,
      prepare: (events) => recorder.priceAhead(run.tenantId, events),
    });
  } else {
    const author = present(caller, 'caller of an import of accounts');
    await recordPages(job, { read: reader.accounts, write: (tx, inputs) => importAccounts(tx, author, inputs) });
  }
  const { rowsDone, ...counts } = await loadCheckpoint(session, run.runId);
  if (rowsDone !== survey.rows) throw new Error(`The upload had ${survey.rows} rows, and now has ${rowsDone}`);
  return counts;
}
