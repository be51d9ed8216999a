import { expect, test } from 'vitest';
import { parkRun } from '../../activities/support.ts';
import { useDatabase } from '../../store/support.ts';
import { levy, newTenant } from '../../support/client.ts';
import { finished } from '../billing/support.ts';

const database = await useDatabase();

test('an asynchronous request answers 202, and its run then holds the result', async () => {
  const t = await newTenant();
  await t.volumePackage();
  await t.events(2);
  const { status, headers, body } = await t.send(
    'POST',
    '/v1/billing/calculate',
    { period: '2026-03' },
    { prefer: 'respond-async' },
  );
  expect([status, headers.get('location')]).toEqual([202, `/v1/runs/${body.runId}`]);
  const workflowId = `${t.id}/billing/2026-03/${body.runId}`;
  expect(await finished(t, body.runId)).toMatchObject({
    kind: 'calculateBilling',
    status: 'succeeded',
    progress: { step: 'Done', done: 1, total: 1 },
    result: { runId: body.runId, summary: { totals: { EUR: '2.00' } } },
    workflowId,
    temporalUrl: `${levy.settings.TEMPORAL_UI_URL}/namespaces/default/workflows/${encodeURIComponent(workflowId)}`,
  });
});

test("a run's lines give each account's arithmetic", async () => {
  const t = await newTenant();
  await t.volumePackage({ countMode: 'perAccount', minimumCharge: '2.50' });
  await t.events(4, (index) => ({ accountId: 'abbb'[index] }));
  await t.commit();
  await t.event({ accountId: 'b' });
  const { runId } = await t.commit();
  const lines = await t.list(`/v1/runs/${runId}/lines`);
  expect(lines).toMatchObject([
    { accountId: 'a', quantity: '1', amount: '2.50', billedBefore: '2.50', due: '0.00' },
    { accountId: 'b', quantity: '4', amount: '4.00', billedBefore: '3.00', due: '1.00' },
  ]);
  expect(lines[0].steps.slice(1).map(Object.values)).toEqual([
    ['1 × 1.00', '1.00'],
    ['Raised to the minimum', '2.50'],
    ['Billed before', '-2.50'],
    ['Total', '0.00'],
  ]);
  expect(await t.list(`/v1/runs/${runId}/lines?accountId=b`)).toEqual([lines[1]]);
});

test('a running run can be cancelled, twice too, and a finished one cannot', async () => {
  const t = await newTenant();
  const { runId: done } = await t.calculate();
  const { runId } = await parkRun(database, t.id);
  const canceled = await t.post(`/v1/runs/${runId}/cancel`);
  expect(canceled).toMatchObject({ status: 'canceled', error: { code: 'run_canceled' } });
  expect(await t.post(`/v1/runs/${runId}/cancel`)).toEqual(canceled);
  await t.refuses('POST', `/v1/runs/${done}/cancel`, undefined, 409, 'run_finished');

  const ids = async (query) => (await t.list(`/v1/runs?${query}`)).map(({ id }) => id);
  expect([await ids('kind=calculateBilling'), await ids('status=succeeded')]).toEqual([[runId, done], [done]]);
});
