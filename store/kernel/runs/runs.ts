import { EntitySchema, LockMode } from '@mikro-orm/postgresql';
import type { Problem } from '../../../domain/kernel/errors.ts';
import type { Instant } from '../../../domain/kernel/instant.ts';
import type { Page } from '../../../domain/kernel/paging.ts';
import type { Progress, Run, RunQuery } from '../../../domain/kernel/runs/run.ts';
import type { WorkflowStart } from '../../../domain/kernel/runs/workflow.ts';
import { InstantType, insertEntity, isUuid, tenantFilter } from '../database/entity.ts';
import { pageOfEntities } from '../database/paging.ts';
import type { Session, Transaction } from '../database/session.ts';
import { json, sql } from '../database/sql.ts';

export interface StoredRun extends Run {
  /** Kept so that the workflow can be started again if Temporal loses it. */
  start: WorkflowStart;
}

/** The `result` column is left out: it can be large, and lists do not need it. */
export const RunEntity = new EntitySchema<StoredRun>({
  name: 'Run',
  tableName: 'runs',
  filters: tenantFilter(),
  properties: {
    id: { type: 'uuid', primary: true },
    tenantId: { type: 'string' },
    kind: { type: 'text' },
    summary: { type: 'text' },
    status: { type: 'text' },
    progress: { type: 'json' },
    error: { type: 'json', nullable: true },
    workflowId: { type: 'text' },
    start: { type: 'json' },
    createdAt: { type: InstantType },
    finishedAt: { type: InstantType, nullable: true },
  },
});

export async function insertRun(tx: Transaction, run: StoredRun): Promise<void> {
  await insertEntity(tx, RunEntity, run);
}

export async function findRun(session: Session, id: string): Promise<StoredRun | null> {
  return isUuid(id) ? session.entities().findOne(RunEntity, { id }) : null;
}

/** Whoever writes for a run holds this lock, so a cancellation and a publication cannot both win. */
export async function lockRun(tx: Transaction, id: string): Promise<StoredRun | null> {
  return isUuid(id) ? tx.entities().findOne(RunEntity, { id }, { lockMode: LockMode.PESSIMISTIC_WRITE }) : null;
}

export function listRuns(session: Session, query: RunQuery): Promise<Page<Run>> {
  return pageOfEntities(session, query, RunEntity, { kind: query.kind, status: query.status }, { descending: true });
}

export function findRunsRunningSince(session: Session, before: Instant): Promise<StoredRun[]> {
  return session.entities().find(RunEntity, { status: 'running', createdAt: { $lt: before } });
}

/** Leaves out collectors that started by themselves: a host that is down must not use up the tenant's allowance. */
export async function countRunning(session: Session<string>): Promise<number> {
  const [running] = await session.query<{ count: number }>(sql`
    select count(*) from runs r
    where ${session.owns('r')} and r.status = 'running' and r.start #>> '{input,job,isUnattended}' is null`);
  return running?.count ?? 0;
}

export async function updateProgress(session: Session<string>, id: string, progress: Progress): Promise<void> {
  await session.entities().nativeUpdate(RunEntity, { id, status: 'running' }, { progress });
}

export type Ending =
  | { readonly status: 'succeeded'; readonly result: object }
  | { readonly status: 'failed' | 'canceled'; readonly error: Problem };

/** Only the first ending counts. Returns whether this was it. */
export async function endRun(session: Session<string>, id: string, ending: Ending): Promise<boolean> {
  const outcome = 'result' in ending ? sql`result = ${json(ending.result)}` : sql`error = ${json(ending.error)}`;
  const ended = await session.query(sql`
    update runs r set status = ${ending.status}, finished_at = clock_timestamp(), ${outcome}
    where ${session.owns('r')} and r.id = ${id} and r.status = 'running' returning 1`);
  return ended.length > 0;
}

export async function loadRunResult<Result>(session: Session, id: string): Promise<Result | undefined> {
  const [run] = await session.query<{ result: Result | null }>(
    sql`select r.result from runs r where ${session.owns('r')} and r.id = ${id}`,
  );
  return run?.result ?? undefined;
}

export function findRunningRunOf(session: Session<string>, workflowId: string): Promise<Run | null> {
  return session.entities().findOne(RunEntity, { status: 'running', workflowId });
}
