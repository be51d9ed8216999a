import { present } from '../../domain/errors.ts';
import type { Event } from '../../domain/events/event.ts';
import { mayBeFollowed } from '../../domain/events/kinds.ts';
import { type Row, textOf } from '../../domain/files/table.ts';
import type { Transaction } from '../../store/database/session.ts';
import { loadCheckpoint } from '../../store/imports/checkpoints.ts';
import {
  deleteWaitingRows,
  gatherFamilies,
  insertWaitingRows,
  takeWaitingRows,
} from '../../store/imports/waiting-rows.ts';
import { lockRun } from '../../store/runs/runs.ts';
import type { Verdict } from '../events/record-events.ts';
import { stillRunning } from '../runs/runs.ts';
import { countRows, type Job, unlessDryRun } from './count-rows.ts';

type Write = (tx: Transaction, events: readonly Event[]) => Promise<Verdict[]>;

export interface EventRow {
  readonly row: Row;
  readonly read: Event;
}

const familyOf = ({ id, originalEventId, references }: Event) => originalEventId ?? references?.at(-1) ?? id;

/** A row that follows another waits for the end of the file. `recorded` are the page's other rows that were new. */
export function setAside(
  tx: Transaction,
  { run, survey, reader }: Job,
  linked: readonly EventRow[],
  recorded: readonly EventRow[],
): Promise<void> {
  const originals =
    survey.options.dryRun && reader.mayLink ? recorded.filter(({ read }) => mayBeFollowed(read.type)) : [];
  const waiting = [...linked, ...originals].map(({ row, read: event }) => ({
    line: row.line,
    event,
    family: familyOf(event),
    isOriginal: !event.link,
    cells: event.link ? row.cells.map(textOf) : null,
  }));
  return insertWaitingRows(tx, run.runId, waiting);
}

/** Answers whether there may be more. */
async function recordPage(tx: Transaction, job: Job, write: Write): Promise<boolean> {
  const { runId } = job.run;
  stillRunning(await lockRun(tx, runId));
  const page = await takeWaitingRows(tx, runId);
  if (page.length === 0) {
    await deleteWaitingRows(tx, runId);
    return false;
  }
  const events = page.map(({ event }) => event);
  const outcomes = await unlessDryRun(tx, job, () => write(tx, events));
  const counted = page.flatMap(({ line, cells }, index) =>
    cells ? { row: { line, cells }, outcome: present(outcomes[index], 'outcome of a row') } : [],
  );
  await countRows(tx, job, await loadCheckpoint(tx, runId), counted);
  return true;
}

/** Each page leaves the waiting rows in the commit that records it, so this resumes wherever it stopped. */
export async function recordLinkedRows(job: Job, write: Write): Promise<void> {
  const { database, run } = job;
  await database.transaction(run.tenantId, async (tx) => {
    stillRunning(await lockRun(tx, run.runId));
    await gatherFamilies(tx, run.runId);
  });
  for (let hasMore = true; hasMore; )
    hasMore = await database.transaction(run.tenantId, (tx) => recordPage(tx, job, write));
}
