import type { Event } from '../../../domain/events/event.ts';
import type { ImportCounts } from '../../../domain/events/imports/import.ts';
import type { Survey } from '../../../domain/events/imports/survey.ts';
import { isLinked } from '../../../domain/events/link.ts';
import type { Outcome } from '../../../domain/events/price-events.ts';
import type { Row } from '../../../domain/events/tables/table.ts';
import { toVerdict, type Verdict } from '../../../domain/events/verdict.ts';
import { LevyError, present } from '../../../domain/kernel/errors.ts';
import type { RunRef } from '../../../domain/kernel/runs/workflow.ts';
import type { Caller } from '../../../domain/parties/tenants/api-key.ts';
import { openTable } from '../../../files/table.ts';
import { loadCheckpoint } from '../../../store/events/imports/checkpoints.ts';
import { readUpload } from '../../../store/events/imports/uploads.ts';
import type { Database } from '../../../store/kernel/database/database.ts';
import type { Transaction } from '../../../store/kernel/database/session.ts';
import { lockRun } from '../../../store/kernel/runs/runs.ts';
import { loadTenant } from '../../../store/parties/tenants/tenants.ts';
import { stillRunning } from '../../kernel/runs/runs.ts';
import type { EventWriter, Optimistic } from '../event-writer.ts';
import { type Counted, countRows, type Job, unlessDryRun } from './count-rows.ts';
import { importAccounts } from './import-accounts.ts';
import { recordLinkedRows, setAside } from './linked-rows.ts';
import { createRecordReader, type Read } from './read-records.ts';
import { withStoredSpellings } from './stored-spellings.ts';

const ROWS_PER_COMMIT = 2500;
/** Rows can be wide, and two pages are in memory at once. */
const BATCHES_PER_COMMIT = 400;

/** What is particular to events or to accounts. */
interface Importer<Item> {
  read(rows: readonly Row[]): Read<Item>[];
  write(tx: Transaction, items: readonly Item[]): Promise<Verdict[]>;
  /** It pays only if the items are new. */
  prepare?(items: readonly Item[]): Optimistic<Verdict> | undefined;
  /** Whether an item must wait for the end of the file. */
  waits?(item: Item): boolean;
  setAside?(tx: Transaction, waiting: readonly Entry<Item, Item>[], written: readonly Written<Item>[]): Promise<void>;
}

interface Entry<Item, Reading = Read<Item>> {
  /** Among the rows below the header, from 1. */
  readonly number: number;
  readonly row: Row;
  readonly read: Reading;
}

type Written<Item> = Entry<Item, Item> & { readonly outcome: Verdict };

const isRecord = <Item>(read: Read<Item>): read is Item => typeof read !== 'string' && !(read instanceof LevyError);

const dueIn = <Item>(entries: readonly Entry<Item>[], { waits }: Importer<Item>) =>
  entries.map(({ read }) => read).filter((read): read is Item => isRecord(read) && !waits?.(read));

/** Answers whether it found none of the rows recorded before. */
async function commitPage<Item>(
  tx: Transaction,
  job: Job,
  importer: Importer<Item>,
  page: readonly Entry<Item>[],
  prepared: Optimistic<Verdict> | undefined,
): Promise<boolean> {
  const { runId } = job.run;
  stillRunning(await lockRun(tx, runId));
  const counts = await loadCheckpoint(tx, runId);
  // An attempt that timed out may still be at work, and have got here first.
  const entries = page.filter(({ number }) => number > counts.rowsDone);
  if (entries.length === 0) return false;
  // A wrong guess loses the transaction's race, and its next attempt looks first.
  const isGuess = prepared && entries.length === page.length && tx.racesLost === 0;
  const write = () =>
    isGuess ? tx.copyAll(prepared.loads).then(() => prepared.outcomes) : importer.write(tx, dueIn(entries, importer));
  const verdicts = (await unlessDryRun(tx, job, write)).values();

  const counted: Counted[] = [];
  const [waiting, written]: [Entry<Item, Item>[], Written<Item>[]] = [[], []];
  for (const { number, row, read } of entries) {
    if (!isRecord(read)) counted.push({ row, outcome: read });
    else if (importer.waits?.(read)) waiting.push({ number, row, read });
    else {
      const outcome = present(verdicts.next().value, 'outcome of a row');
      counted.push({ row, outcome });
      written.push({ number, row, read, outcome });
    }
  }
  await importer.setAside?.(tx, waiting, written);
  const duplicatesBefore = counts.duplicates;
  counts.rowsDone += entries.length;
  await countRows(tx, job, counts, counted);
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
      const prepared: Optimistic<Verdict> | undefined = looksNew
        ? importer.prepare?.(dueIn(page, importer))
        : undefined;
      looksNew = await committing;
      committing = job.database.transaction(job.run.tenantId, (tx) => commitPage(tx, job, importer, page, prepared));
      // A failure is thrown where it is awaited, and must not count as unhandled until then.
      committing.catch(() => {});
    }
  } finally {
    await committing;
  }
}

const DUPLICATE: Verdict = { isNew: false };

/**
 * Carries on from the last commit. `caller` is who the audit log names for imported accounts. With `idsSuffice`, an event
 * that is stored with other content is a duplicate.
 */
export async function recordFile(
  database: Database,
  writer: EventWriter,
  run: RunRef,
  survey: Survey,
  { caller, idsSuffice = false }: { caller?: Caller | undefined; idsSuffice?: boolean } = {},
): Promise<ImportCounts> {
  const session = database.session(run.tenantId);
  const reader = createRecordReader(survey, await loadTenant(session));
  const job = { database, run, survey, reader };
  if (survey.options.kind === 'events') {
    // Events with the same id from their content differ at most in the spelling of a property.
    const isDuplicate = (outcome: Outcome) =>
      (idsSuffice || reader.countsRows) && outcome instanceof LevyError && outcome.problem.code === 'event_conflict';
    const hasPoints = Boolean(survey.pointedIds?.length);
    const write = async (tx: Transaction, events: readonly Event[]) => {
      const outcomes = await writer.record(tx, hasPoints ? await withStoredSpellings(tx, events) : events);
      return outcomes.map((outcome) => (isDuplicate(outcome) ? DUPLICATE : toVerdict(outcome)));
    };
    await recordPages<Event>(job, {
      read: reader.events,
      write,
      prepare: (events) => (hasPoints ? undefined : writer.priceOptimistically(run.tenantId, events, toVerdict)),
      waits: isLinked,
      setAside: (tx, waiting, written) => setAside(tx, job, waiting, written),
    });
    if (reader.mayLink) await recordLinkedRows(job, write);
  } else {
    const author = present(caller, 'caller of an import of accounts');
    await recordPages(job, { read: reader.accounts, write: (tx, inputs) => importAccounts(tx, author, inputs) });
  }
  const { rowsDone, ...counts } = await loadCheckpoint(session, run.runId);
  if (rowsDone !== survey.rows) throw new Error(`The upload had ${survey.rows} rows, and now has ${rowsDone}`);
  return counts;
}
