import type { RejectedRow } from '../../../domain/events/imports/rejected-rows.ts';
import type { Survey } from '../../../domain/events/imports/survey.ts';
import type { Row } from '../../../domain/events/tables/table.ts';
import type { Verdict } from '../../../domain/events/verdict.ts';
import { LevyError } from '../../../domain/kernel/errors.ts';
import type { RunRef } from '../../../domain/kernel/runs/workflow.ts';
import { type Checkpoint, saveCheckpoint } from '../../../store/events/imports/checkpoints.ts';
import { insertRejectedRows } from '../../../store/events/imports/rejected-rows.ts';
import type { Database } from '../../../store/kernel/database/database.ts';
import { rehearse } from '../../../store/kernel/database/rehearse.ts';
import type { Transaction } from '../../../store/kernel/database/session.ts';
import { updateProgress } from '../../../store/kernel/runs/runs.ts';
import type { createRecordReader } from './read-records.ts';

export interface Job {
  readonly database: Database;
  readonly run: RunRef;
  readonly survey: Survey;
  readonly reader: ReturnType<typeof createRecordReader>;
}

/** What became of a row: its verdict, or the reason to skip it. */
export interface Counted {
  readonly row: Row;
  readonly outcome: Verdict | string;
}

export function unlessDryRun<Result>(tx: Transaction, { survey }: Job, write: () => Promise<Result>): Promise<Result> {
  return survey.options.dryRun ? rehearse(tx, write) : write();
}

/** Adds the rows to `counts`, which then commit with them. */
export async function countRows(
  tx: Transaction,
  { run, survey, reader }: Job,
  counts: Checkpoint,
  rows: readonly Counted[],
): Promise<void> {
  const rejected: RejectedRow[] = [];
  for (const { row, outcome } of rows) {
    if (outcome instanceof LevyError) rejected.push(reader.reject(row, outcome));
    else if (typeof outcome === 'string') counts.skipped[outcome] = (counts.skipped[outcome] ?? 0) + 1;
    else if (!outcome.isNew) counts.duplicates += 1;
    else {
      counts.recorded += 1;
      if (outcome.lacksOriginal) counts.unlinked += 1;
    }
  }
  counts.rejectedCount += rejected.length;
  await saveCheckpoint(tx, run.runId, counts, survey.layout.headers);
  await insertRejectedRows(tx, run.runId, rejected);
  const { recorded, duplicates, rejectedCount, skipped } = counts;
  const done = Object.values(skipped).reduce((total, count) => total + count, recorded + duplicates + rejectedCount);
  const step = survey.options.dryRun ? 'Trying the rows' : 'Recording';
  await updateProgress(tx, run.runId, { step, done, total: survey.rows, unit: 'rows' });
}
