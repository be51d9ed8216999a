import { expect, test } from 'vitest';
import { cableTo } from '../../support/cable.ts';
import { caller, levy, newTenant, owner } from '../../support/client.ts';
import { startApiProcess } from '../../support/processes.ts';

const valueIn = (text, series) =>
  Number(
    text
      .split('\n')
      .find((line) => line.startsWith(`${series} `))
      ?.slice(series.length),
  );

test("the metrics are the owner's, count requests by route, and show gaps and lag", async () => {
  const t = await newTenant();
  await t.refuses('GET', '/metrics', undefined, 403, 'forbidden');
  await caller().refuses('GET', '/metrics', undefined, 401, 'unauthorized');
  const payment = { id: 'a', type: 'payment', paymentMethod: 'card', amount: '1.00', currency: 'EUR' };
  await t.refuses('POST', '/v1/events', payment, 422, 'billing_gap');
  await t.refuses('GET', `/v1/events/${t.id}`, undefined, 404, 'not_found');
  await t.refuses('GET', `/${t.id}`, undefined, 404, 'not_found');

  const text = await owner.get('/metrics');
  expect(
    valueIn(text, 'levy_request_seconds_count{method="GET",route="/v1/events/{id}",status="404"}'),
  ).toBeGreaterThan(0);
  expect(valueIn(text, 'levy_alert_incidents{code="billing_gap"}')).toBeGreaterThan(0);
  expect(valueIn(text, 'levy_lag_seconds{queue="outbox"}')).toBeGreaterThanOrEqual(0);
  expect(text).not.toContain(t.id);
});

test("every answer has a request id: the caller's, if that is a plain one", async () => {
  const idFor = async (sent) =>
    (await caller().send('GET', '/v1/events', undefined, { 'x-request-id': sent })).headers.get('x-request-id');
  expect([await idFor('trace-1'), await idFor('<b> "')]).toEqual(['trace-1', expect.stringMatching(/^[\da-f-]{36}$/)]);
});

test('an API is ready without Temporal, and alive without the database', async (context) => {
  const url = new URL(levy.settings.DATABASE_URL);
  const [toDatabase, toTemporal] = [
    await cableTo(Number(url.port)),
    await cableTo(Number(levy.settings.TEMPORAL_ADDRESS.split(':')[1])),
  ];
  url.port = String(toDatabase.port);
  toTemporal.unplug();
  const api = await startApiProcess(context, {
    ...levy.settings,
    DATABASE_URL: url.href,
    TEMPORAL_ADDRESS: `127.0.0.1:${toTemporal.port}`,
  });
  const statuses = (...paths) => Promise.all(paths.map(async (path) => (await fetch(api.url + path)).status));
  expect(await statuses('/health/live', '/health/ready', '/health')).toEqual([200, 200, 503]);
  toDatabase.unplug();
  expect(await statuses('/health/live', '/health/ready')).toEqual([200, 503]);
  expect(valueIn(await caller(owner.key, api).get('/metrics'), 'levy_database_up')).toBe(0);
});
