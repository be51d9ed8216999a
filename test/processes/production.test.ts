import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { emptyDatabase, useDatabase, whileLocked } from '../store/support.ts';
import { levy, newTenant } from '../support/client.ts';
import { spawnLevy, startApiProcess } from '../support/processes.ts';
import { tlsGateway } from './tls-gateway.ts';

const database = await useDatabase();

/** Fails on any line that is not JSON. */
const logOf = ({ stderr }) => stderr.trimEnd().split('\n').map(JSON.parse);

test('on SIGTERM the API takes no new request, and answers the one in flight', async (context) => {
  const api = await startApiProcess(context, levy.settings);
  const t = await newTenant({}, api);
  const { account } = await whileLocked(database, t.id, 'configuration', async (queued) => {
    const account = t.send('POST', '/v1/accounts', { id: 'shop' });
    await queued(1);
    api.child.kill('SIGTERM');
    await api.printed(/Draining/);
    await expect(fetch(`${api.url}/health/ready`)).rejects.toThrow();
    return { account };
  });
  expect([(await account).status, (await api.ended).code]).toEqual([201, 0]);
});

test('an API and a worker run through TLS with a key, and log the run but no secret', {
  timeout: 300_000,
}, async (context) => {
  const settings = {
    ...levy.settings,
    ...(await tlsGateway(levy.settings.TEMPORAL_ADDRESS, randomUUID())),
    DATABASE_URL: await emptyDatabase(),
    TEMPORAL_TASK_QUEUE: randomUUID(),
    LEVY_METRICS_PORT: '0',
  };
  expect((await spawnLevy(['migrate'], settings).ended).code).toBe(0);
  expect(await spawnLevy(['worker'], { ...settings, TEMPORAL_API_KEY: 'wrong' }).ended).toMatchObject({
    code: 3,
    stderr: expect.stringMatching(/Unknown key.*TEMPORAL_API_KEY/),
  });

  const worker = spawnLevy(['worker'], settings);
  context.onTestFinished(() => worker.stop());
  const api = await startApiProcess(context, settings);
  const [, metricsUrl] = await worker.printed(/"metricsUrl":"([^"]+)"/);
  const t = await newTenant({}, api);
  const { runId } = await t.post('/v1/imports', Buffer.from('type\nuse\n'), { 'x-request-id': 'upload-7' });

  expect((await fetch(`${metricsUrl}/health/live`)).status).toBe(200);
  expect(await (await fetch(`${metricsUrl}/metrics`)).text()).toContain(
    'levy_activity_seconds_count{activity="recordFile",outcome="succeeded"} 1\n',
  );

  const [apiEnd, workerEnd] = await Promise.all([api.stop(), worker.stop()]);
  const workflowId = `${t.id}/import/${runId}`;
  expect([apiEnd.code, workerEnd.code]).toEqual([0, 0]);
  expect(logOf(apiEnd).find(({ requestId }) => requestId === 'upload-7')).toMatchObject({
    route: '/v1/imports',
    status: 200,
    tenantId: t.id,
    workflowId,
  });
  expect(logOf(workerEnd).find(({ activity }) => activity === 'recordFile')).toMatchObject({ workflowId });
  const secrets = [t.key, settings.LEVY_OWNER_KEY, settings.TEMPORAL_API_KEY, new URL(settings.DATABASE_URL).password];
  expect(secrets.filter((secret) => (apiEnd.stderr + workerEnd.stderr).includes(secret))).toEqual([]);
});
