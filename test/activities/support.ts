import { requestBilling } from '../../activities/billing/runs/request.ts';
import { rehearse } from '../../store/kernel/database/rehearse.ts';
import { sql } from '../../store/kernel/database/sql.ts';
import { loadTenant } from '../../store/parties/tenants/tenants.ts';
import { until } from '../store/support.ts';
import { query } from '../support/database.ts';

export const COMMIT = { period: '2026-03', commit: true };

/** A committing run whose workflow nobody starts, so that the test can take its steps. */
export function parkRun(database, tenantId) {
  return database.transaction(tenantId, async (tx) => {
    const { id, start } = await requestBilling(tx, await loadTenant(tx), COMMIT);
    await tx.query(sql`delete from outbox where command->>'workflowId' = ${start.workflowId}`);
    // The worker starts the workflow of any run that has waited for some seconds.
    await tx.query(sql`update runs set created_at = now() + interval '1 day' where id = ${id}`);
    return { tenantId, runId: id, start };
  });
}

/** The tables that hold work of this run. */
export async function workOf(runId) {
  const tables = ['billing_runs', 'billing_usage', 'billing_run_packages', 'billing_lines', 'staged_fees'];
  const selects = tables.map((table) => `select '${table}' as name from ${table} where run_id = $1`);
  return (await query(`${selects.join(' union ')} order by 1`, [runId])).map(({ name }) => name);
}

/** Keeps the run's measuring from finishing during `work`, by holding the key of the last row that it writes. */
export function whileMeasuringIsHeld(database, { tenantId, runId }, work) {
  return database.transaction(tenantId, (tx) =>
    rehearse(tx, async () => {
      await tx.query(sql`insert into billing_runs values (${runId}, ${tenantId}, '{}')`);
      const [{ pid }] = await tx.query(sql`select pg_backend_pid() as pid`);
      const isHeld = () =>
        until(async () => {
          const waiting = await query('select from pg_stat_activity where $1 = any(pg_blocking_pids(pid))', [pid]);
          if (waiting.length === 0) throw new Error('The run has not reached the end of its measuring');
        });
      return work(isHeld);
    }),
  );
}
