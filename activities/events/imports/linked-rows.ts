import type { Event } from '../../../domain/events/event.ts';
import { kindOf, mayBeFollowed } from '../../../domain/events/kinds.ts';
import { type Row, textOf } from '../../../domain/events/tables/table.ts';
import type { Verdict } from '../../../domain/events/verdict.ts';
import { LevyError, present } from '../../../domain/kernel/errors.ts';
import { loadCheckpoint } from '../../../store/events/imports/checkpoints.ts';
import {
  deleteWaitingRows,
  gatherFamilies,
  insertWaitingRows,
  takeWaitingRows,
  type WaitingRow,
} from '../../../store/events/imports/waiting-rows.ts';
import type { Transaction } from '../../../store/kernel/database/session.ts';
import { lockRun } from '../../../store/kernel/runs/runs.ts';
import { stillRunning } from '../../kernel/runs/runs.ts';
import { countRows, type Job, unlessDryRun } from './count-rows.ts';

type Write = (tx: Transaction, events: readonly Event[]) => Promise<Verdict[]>;

export interface EventRow {
  readonly row: Row;
  readonly read: Event;
}

const familyOf = ({ id, originalEventId, references }: Event) => originalEventId ?? references?.at(-1) ?? id;

/** A row that follows another waits for the end of the file. `counted` are the page's other rows. */
export function setAside(
  tx: Transaction,
  { run, survey, reader }: Job,
  linked: readonly EventRow[],
  counted: readonly (EventRow & { outcome: Verdict })[],
): Promise<void> {
  const waiting = ({ row, read: event }: EventRow, role: WaitingRow['role']) => {
    return {
      line: row.line,
      event,
      family: familyOf(event),
      role,
      cells: role === 'linked' ? row.cells.map(textOf) : null,
    };
  };
  const originals = (reader.mayLink ? counted : []).flatMap((each) => {
    if (!mayBeFollowed(each.read.type)) return [];
    if (each.outcome instanceof LevyError) return waiting(each, 'rejected');
    return survey.options.dryRun && each.outcome.isNew ? waiting(each, 'tried') : [];
  });
  return insertWaitingRows(tx, run.runId, [...linked.map((each) => waiting(each, 'linked')), ...originals]);
}

/** A provider's row whose original is in the file stands or falls with it, or a refund would be settled without its payment. */
function requiringOriginals(page: readonly WaitingRow[]): (event: Event) => Event {
  const names = new Set(
    page.flatMap(({ event }) => [event.id, ...(event.references ?? [])].map((name) => `${event.type}/${name}`)),
  );
  return (event) => {
    const isRequired = event.link?.namedAs?.some((name) => names.has(`${kindOf(event.type)?.follows}/${name}`));
    return event.link && isRequired ? { ...event, link: { ...event.link, isRequired } } : event;
  };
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
  const due = page.filter(({ role }) => role !== 'rejected');
  const events = due.map(({ event }) => event).map(requiringOriginals(page.filter(({ role }) => role !== 'tried')));
  const outcomes = await unlessDryRun(tx, job, () => write(tx, events));
  const counted = due.flatMap(({ line, cells }, index) =>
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
