import { once } from 'node:events';
import { connect } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { LIMITS } from '../../../../domain/kernel/limits.ts';
import { parkRun } from '../../../activities/support.ts';
import { until, useDatabase, whileLocked } from '../../../store/support.ts';
import { levy, newTenant } from '../../../support/client.ts';
import { startApiProcess } from '../../../support/processes.ts';

const database = await useDatabase();

/** Sends raw requests down one connection, without waiting for their answers. */
async function pipeline({ url }, text) {
  const socket = connect(new URL(url).port, '127.0.0.1').setEncoding('utf8');
  onTestFinished(() => void socket.destroy());
  let answers = '';
  socket.on('data', (piece) => {
    answers += piece;
  });
  await once(socket, 'connect');
  socket.write(text);
  return { socket, statuses: () => [...answers.matchAll(/HTTP\/1\.1 (\d+)/g)].map(([, status]) => Number(status)) };
}

const post = ({ key }, path, body, length = body.length) =>
  `POST ${path} HTTP/1.1\r\nhost: levy\r\nauthorization: Bearer ${key}\r\ncontent-length: ${length}\r\n\r\n${body}`;

test('a flood is shed with 429 while other tenants are served, and only what was accepted is stored', async (context) => {
  const api = await startApiProcess(context, { ...levy.settings, NODE_OPTIONS: '--max-old-space-size=256' });
  const [flooder, other] = [await newTenant({}, api), await newTenant({}, api)];
  const ids = [];
  const connections = [];
  const answered = () => connections.flatMap((connection) => connection.statuses());
  async function flood(count) {
    const more = Array.from({ length: count }, (_, index) => `e${ids.length + index}`);
    ids.push(...more);
    const requests = more.map((id) => post(flooder, '/v1/events', JSON.stringify({ id, type: 'usage' })));
    connections.push(await pipeline(api, requests.join('')));
  }

  await whileLocked(database, flooder.id, 'pricing', async () => {
    await flood(LIMITS.requestsInProgress / 2 + 500);
    // Refusals queue behind the first answer, so only a new connection shows one. A read would not do as the probe:
    // it could hold the last place while the rest of the flood is refused, and then give it back.
    await until(async () => {
      await flood(1);
      expect(answered()).toContain(429);
    });
    const { status, headers, body } = await flooder.send('GET', '/v1/assets');
    expect([status, headers.get('retry-after'), body.code]).toEqual([429, '1', 'too_many_requests']);
    await other.event();
  });

  await until(() => expect(answered()).toHaveLength(ids.length));
  const statuses = answered();
  const accepted = ids.filter((_, index) => statuses[index] === 201);
  expect(new Set(statuses)).toEqual(new Set([201, 429]));
  expect((await flooder.list('/v1/events')).map(({ id }) => id).sort()).toEqual(accepted.sort());
});

test("one tenant's waiting transactions leave connections for its reads and for other tenants", async () => {
  const [busy, other] = [await newTenant(), await newTenant()];
  const { batches } = await whileLocked(database, busy.id, 'pricing', async (queued) => {
    const batches = Promise.all(Array.from({ length: 30 }, () => busy.events(2)));
    await queued(LIMITS.tenantTransactionsAtOnce);
    await other.event();
    expect(await busy.list('/v1/events')).toEqual([]);
    return { batches };
  });
  await batches;
  expect(await busy.list('/v1/events')).toHaveLength(60);
});

test("a large body that stalls holds up only its own tenant's large bodies, until its sender goes", async () => {
  const [slow, other] = [await newTenant(), await newTenant()];
  const stalled = await pipeline(levy, post(slow, '/v1/events/batch', ' '.repeat(100_000), LIMITS.jsonBodyBytes));
  await slow.event();
  const behind = slow.events(500);
  await other.events(500);
  expect(await slow.list('/v1/events')).toHaveLength(1);
  stalled.socket.destroy();
  await behind;
});

test('a tenant with too many runs in progress may start another when one has ended', async () => {
  const t = await newTenant();
  const runs = await Promise.all(Array.from({ length: LIMITS.runsInProgress }, () => parkRun(database, t.id)));
  await t.refuses('POST', '/v1/billing/calculate', { period: '2026-03' }, 429, 'too_many_requests');
  await t.post(`/v1/runs/${runs[0].runId}/cancel`);
  expect((await t.calculate()).results).toEqual([]);
});
