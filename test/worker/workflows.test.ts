import { defaultPayloadConverter } from '@temporalio/common';
import { expect, test } from 'vitest';
import { enqueue } from '../../store/kernel/runs/outbox.ts';
import { parkRun, whileMeasuringIsHeld, workOf } from '../activities/support.ts';
import { finished, maintenancePackage, startCommit } from '../api/billing/support.ts';
import { until, useDatabase } from '../store/support.ts';
import { newTenant } from '../support/client.ts';
import { useTemporal } from './support.ts';

const database = await useDatabase();
const temporal = useTemporal();

async function commitInTemporal(t) {
  const run = await finished(t, await startCommit(t));
  const handle = temporal.workflow.getHandle(run.workflowId);
  const outcome = await handle.result().catch((error) => error.cause);
  const { events } = await handle.fetchHistory();
  const steps = events
    .filter((event) => event.activityTaskScheduledEventAttributes)
    .map((event) => defaultPayloadConverter.fromPayload(event.userMetadata.summary));
  return { run, handle, outcome, events, steps };
}

test('a run can be found by tenant and period, and says what it and each of its steps do', async () => {
  const t = await newTenant();
  await t.volumePackage({ label: 'Cards [EU]' });
  await t.events(2);
  const { handle, outcome, steps } = await commitInTemporal(t);
  expect(outcome).toEqual({ totalResults: 1, totals: { EUR: '2.00' } });
  expect(await (await handle.describe()).staticSummary()).toBe('Commit billing for 2026-03');
  expect(steps).toEqual(['Measure 2026-03', 'Price Cards \\[EU\\] (page 1 of 1)', 'Commit the fees']);
  await until(async () => {
    expect((await temporal.workflow.count(`TenantId = '${t.id}' and Period = '2026-03'`)).count).toBe(1);
  });
});

test('a refusal fails the workflow without a retry, naming the package and the resource', async () => {
  const t = await newTenant();
  await maintenancePackage(t, { accountTarget: { aliases: ['ghost'] } });
  const { outcome, events } = await commitInTemporal(t);
  expect(outcome).toMatchObject({ type: 'billing_calculation_failed', nonRetryable: true });
  expect(outcome.message).toMatch(/^Package "Upkeep" failed: "ghost" is not a registered account/);
  expect(events.flatMap((event) => event.activityTaskStartedEventAttributes?.attempt ?? [])).toEqual([1, 1]);
});

test('a label of any length and characters fits the summary of a step', async () => {
  const t = await newTenant();
  await t.volumePackage({ label: '<\u0001'.repeat(127) });
  await t.event();
  const { run, steps } = await commitInTemporal(t);
  expect(run.status).toBe('succeeded');
  expect(Buffer.byteLength(JSON.stringify(steps[1]))).toBeLessThan(400);
});

test('history stays small with a package for each client and thousands of accounts', async () => {
  const t = await newTenant();
  const shared = { type: 'volume', assetCode: 'EUR', pricingModel: 'fixed', creditAccountAlias: '@revenue' };
  await t.post('/v1/apply', {
    billingPackages: Array.from({ length: 300 }, (_, index) => ({
      ...shared,
      label: `Client ${index}`,
      eventFilter: { accountId: `a${index}` },
      tiers: [{ unitPrice: '2' }],
      debitAccountAlias: `a${index}`,
    })),
  });
  await t.volumePackage({ countMode: 'perAccount' });
  await t.events(5000, (index) => ({ accountId: `a${index}` }));
  const { outcome, handle, steps } = await commitInTemporal(t);
  expect(outcome).toEqual({ totalResults: 301, totals: { EUR: '5600.00' } });
  expect(steps.slice(1, -1)).toEqual(['Price Client 0 and 300 more (page 1 of 2)', 'Price Usage (page 2 of 2)']);
  expect((await handle.describe()).historySize).toBeLessThan(15_000);
});

test.each([
  ['through the API', (t, { runId }) => t.post(`/v1/runs/${runId}/cancel`)],
  ['in Temporal', (_t, { start }) => temporal.workflow.getHandle(start.workflowId).cancel()],
])('a run cancelled %s ends as cancelled in both, and bills nothing', async (_name, cancel) => {
  const t = await newTenant();
  await t.volumePackage();
  await t.event();
  const run = await parkRun(database, t.id);
  const handle = temporal.workflow.getHandle(run.start.workflowId);
  await whileMeasuringIsHeld(database, run, async (isHeld) => {
    await database.transaction(t.id, (tx) => enqueue(tx, { action: 'start', ...run.start }));
    await isHeld();
    await cancel(t, run);
    await until(async () => expect((await handle.describe()).status.name).toBe('CANCELLED'));
  });
  expect((await t.get(`/v1/runs/${run.runId}`)).status).toBe('canceled');
  expect([await t.list('/v1/fees'), await workOf(run.runId)]).toEqual([[], []]);
});
