import { expect, test } from 'vitest';
import { SUBJECTS } from '../../../../api/routes/index.ts';
import { until, useDatabase, whileLocked } from '../../../store/support.ts';
import { cableTo } from '../../../support/cable.ts';
import { levy, MID_MARCH, newTenant } from '../../../support/client.ts';
import { startApiProcess } from '../../../support/processes.ts';

const database = await useDatabase();
const UNAVAILABLE = [503, 'unavailable', '2'];
const outcomeOf = ({ status, body, headers }) => [status, body.code, headers.get('retry-after')];

/** A tenant, on an API that reaches both servers through cables. */
async function prepare(context) {
  const databaseUrl = new URL(levy.settings.DATABASE_URL);
  const postgres = await cableTo(databaseUrl.port);
  const temporal = await cableTo(levy.settings.TEMPORAL_ADDRESS.split(':')[1]);
  databaseUrl.port = postgres.port;
  const settings = { DATABASE_URL: databaseUrl.href, TEMPORAL_ADDRESS: `127.0.0.1:${temporal.port}` };
  const t = await newTenant({}, await startApiProcess(context, { ...levy.settings, ...settings }));
  await t.volumePackage();
  return { t, postgres, temporal };
}

test('without Temporal, events are priced and runs get 503, until it is back', async (context) => {
  const { t, temporal } = await prepare(context);
  temporal.unplug();
  await t.event();
  const refused = await Promise.all([
    t.send('POST', '/v1/billing/calculate', { period: '2026-03', commit: true }),
    t.send('POST', '/v1/imports', Buffer.from('id,type\nrow-1,usage\n')),
    t.send('GET', '/health'),
  ]);
  expect(refused.map(outcomeOf)).toEqual(Array(3).fill(UNAVAILABLE));
  expect(await t.list('/v1/runs')).toEqual([]);

  temporal.plugIn();
  expect((await until(() => t.commit())).summary.totals).toEqual({ EUR: '1.00' });
});

test('without the database every route gets 503, also one that was under way, until it is back', async (context) => {
  const { t, postgres } = await prepare(context);
  const event = { id: 'cut-off', type: 'usage', occurredAt: MID_MARCH };
  const underWay = await whileLocked(database, t.id, 'pricing', async (queued) => {
    const answers = Promise.all([
      t.send('POST', '/v1/events', event),
      t.send('POST', '/v1/events/batch', { events: [event] }),
    ]);
    await queued(2);
    postgres.unplug();
    return answers;
  });
  expect(underWay.map(outcomeOf)).toEqual([UNAVAILABLE, UNAVAILABLE]);
  for (const { method, path } of [...Object.values(SUBJECTS).flat(), { method: 'get', path: '/health' }]) {
    for (const caller of [t, t.owner]) {
      expect(outcomeOf(await caller.send(method.toUpperCase(), path)), `${method} ${path}`).toEqual(UNAVAILABLE);
    }
  }

  postgres.plugIn();
  expect((await t.send('POST', '/v1/events', event)).status).toBe(201);
  expect((await t.commit()).summary.totals).toEqual({ EUR: '1.00' });
});

test('a database that falls silent gets 503 and not a hang, and new connections take over', async (context) => {
  const { t, postgres } = await prepare(context);
  postgres.freeze();
  expect(outcomeOf(await t.send('GET', '/v1/fees'))).toEqual(UNAVAILABLE);
  expect(await until(() => t.list('/v1/fees'))).toEqual([]);
  postgres.unplug();
});
