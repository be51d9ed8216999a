import { randomUUID } from 'node:crypto';
import { Client } from '@temporalio/client';
import { describe, expect, test } from 'vitest';
import { requestBilling } from '../../activities/billing/runs/request.ts';
import { loadRun, startRun } from '../../activities/kernel/runs/runs.ts';
import { createTenant } from '../../activities/parties/tenants/tenants.ts';
import { prepareTemporal } from '../../cli/running/connections.ts';
import { ALL_TENANTS } from '../../store/kernel/database/session.ts';
import { sql } from '../../store/kernel/database/sql.ts';
import { enqueue } from '../../store/kernel/runs/outbox.ts';
import { migrate } from '../../store/migrations/migrate.ts';
import { relayOutbox } from '../../worker/relay.ts';
import { reconcileRuns } from '../../worker/repair.ts';
import { COMMIT } from '../activities/support.ts';
import { emptyDatabase, until, useDatabase } from '../store/support.ts';
import { useTemporal } from './support.ts';

// A database and a task queue that no worker serves, so that only the tests move anything.
const database = await useDatabase(await emptyDatabase());
await migrate(database);
const temporal = { client: useTemporal(), taskQueue: 'unserved' };
const tenant = await database.transaction(ALL_TENANTS, (tx) =>
  createTenant(tx, { name: 'Outbox', mode: 'test', autoClose: false }),
);
const session = database.session(tenant.id);

const request = () => database.transaction(tenant.id, (tx) => requestBilling(tx, tenant, COMMIT));
const queued = async () => (await session.query(sql`select from outbox`)).length;
const handleOf = (run) => temporal.client.workflow.getHandle(run.workflowId);
const statusOf = async (run) => (await handleOf(run).describe()).status.name;

describe('the outbox', () => {
  test('holds nothing of a transaction that failed', async () => {
    const failing = database.transaction(tenant.id, async (tx) => {
      await requestBilling(tx, tenant, COMMIT);
      throw new Error('Changed my mind');
    });
    await expect(failing).rejects.toThrow('Changed my mind');
    expect(await queued()).toBe(0);
  });

  test('keeps a command until Temporal has taken it', async () => {
    const run = await request();
    const closed = useTemporal();
    await closed.connection.close();
    await expect(relayOutbox(database, { ...temporal, client: closed })).rejects.toThrow();
    expect(await queued()).toBe(1);
    await relayOutbox(database, temporal);
    expect([await queued(), await statusOf(run)]).toEqual([0, 'RUNNING']);
  });

  test('drops a start that was sent before, and a cancellation of what has ended', async () => {
    const run = await request();
    await relayOutbox(database, temporal);
    await handleOf(run).terminate();
    await database.transaction(tenant.id, async (tx) => {
      await enqueue(tx, { action: 'start', ...run.start });
      await enqueue(tx, { action: 'cancel', workflowId: run.workflowId });
    });
    await relayOutbox(database, temporal);
    expect([await queued(), await statusOf(run)]).toEqual([0, 'TERMINATED']);
  });

  test('is emptied by two relays at once, however much it holds', async () => {
    const runs = await Promise.all(Array.from({ length: 45 }, request));
    await Promise.all([relayOutbox(database, temporal), relayOutbox(database, temporal)]);
    expect([await queued(), await Promise.all(runs.map(statusOf))]).toEqual([0, Array(45).fill('RUNNING')]);
  });

  test("is not blocked by a run whose summary holds a user's long text", async () => {
    const plan = { kind: 'importEvents', subject: ['import'], summary: `Import ${'表_'.repeat(127)}` };
    const run = await database.transaction(tenant.id, (tx) => startRun(tx, plan));
    await relayOutbox(database, temporal);
    expect(await statusOf(run)).toBe('RUNNING');
  });
});

describe('reconciling', () => {
  async function reconcile(...runs) {
    const ids = runs.map(({ id }) => id);
    await session.query(sql`update runs set created_at = now() - interval '1 minute' where id = any(${ids}::uuid[])`);
    await reconcileRuns(database, temporal);
    return Promise.all(ids.map((id) => loadRun(session, id)));
  }

  test('fails a run whose workflow was terminated in Temporal, and leaves a live one alone', async () => {
    const [terminated, live] = [await request(), await request()];
    await relayOutbox(database, temporal);
    await handleOf(terminated).terminate();
    expect(await reconcile(terminated, live)).toMatchObject([
      { status: 'failed', error: { code: 'run_failed', detail: 'The workflow ended in Temporal as terminated.' } },
      { status: 'running' },
    ]);
  });

  test('fails a run that Temporal refuses for good, which holds up no other', async () => {
    const plan = { kind: 'importEvents', subject: ['import'], summary: 'Import', searchAttributes: { Unknown: 'x' } };
    const refused = await database.transaction(tenant.id, (tx) => startRun(tx, plan));
    const next = await request();
    await relayOutbox(database, temporal);
    expect([await queued(), await statusOf(next)]).toEqual([0, 'RUNNING']);
    expect(await reconcile(refused)).toMatchObject([
      { status: 'failed', error: { detail: expect.stringMatching(/^Temporal refused the workflow: .*Unknown/) } },
    ]);
  });

  test('starts a workflow that Temporal has lost', async () => {
    const run = await request();
    await session.query(sql`delete from outbox`);
    await reconcile(run);
    expect(await statusOf(run)).toBe('RUNNING');
  });

  test('keeps a run waiting while a new namespace lacks the search attributes, and then starts it', async () => {
    const { connection, workflowService } = temporal.client;
    const namespace = `new-${randomUUID()}`;
    await workflowService.registerNamespace({ namespace, workflowExecutionRetentionPeriod: { seconds: 86_400 } });
    const client = new Client({ connection, namespace });
    const run = await request();
    await session.query(sql`update runs set created_at = now() - interval '1 minute'`);
    await until(async () => {
      await reconcileRuns(database, { ...temporal, client }, () => prepareTemporal({ client, connection: {} }));
      await client.workflow.getHandle(run.workflowId).describe();
    });
    expect((await loadRun(session, run.id)).status).toBe('running');
  });
});
