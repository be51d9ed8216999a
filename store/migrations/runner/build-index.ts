import { raw, sql } from '../../kernel/database/sql.ts';
import type { IndexStep } from '../migration.ts';
import { recordBegun, recordStepDone } from './records.ts';
import { type StepContext, waitingFor, whilePolling } from './step-context.ts';

const POLL_MS = 250;

interface Build {
  readonly blockers: number[];
  /** Null while an index is dropped, or the build waits for its first lock. */
  readonly phase: string | null;
  readonly done: number;
  readonly total: number;
  readonly unit: string;
}

async function reportBuild({ connection, observer, report }: StepContext): Promise<void> {
  // A count keeps its last value through the phases that follow, so only the phase says which one is current.
  const [build] = await observer.query<Build>(sql`
    select pg_blocking_pids(pid) as blockers, phase, unit,
      case unit when 'rows' then tuples_done when 'blocks' then blocks_done else 0 end as done,
      case unit when 'rows' then tuples_total when 'blocks' then blocks_total else 0 end as total
    from (select ${connection.pid}::integer as pid) as migrator
      left join pg_stat_progress_create_index using (pid),
      lateral (select case when phase ~ 'loading' then 'rows' when phase ~ 'scanning' then 'blocks' else '' end as unit) u`);
  if (build?.blockers.length) report(waitingFor(build.blockers));
  else if (build?.phase) report({ step: build.phase, done: build.done, total: build.total || null, unit: build.unit });
}

/** These statements wait for older transactions without holding writers up, so they need no lock timeout. */
async function buildUnlessValid({ connection }: StepContext, { index, on }: IndexStep): Promise<void> {
  const [existing] = await connection.query<{ isValid: boolean }>(
    sql`select indisvalid as "isValid" from pg_index where indexrelid = to_regclass(${index})`,
  );
  // The build commits by itself, so a kill may come between it and its record.
  if (existing?.isValid) return;
  if (existing) await connection.query(raw(`drop index concurrently ${index}`));
  await connection.query(raw(`create index concurrently ${index} on ${on}`));
}

export async function buildIndex(context: StepContext, step: IndexStep): Promise<void> {
  await recordBegun(context.connection, context.migration);
  await whilePolling(buildUnlessValid(context, step), POLL_MS, () => reportBuild(context));
  await recordStepDone(context.connection, context.migration);
}
