import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { Client, Connection } from '@temporalio/client';
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { audit, finishWork, inTheEnd } from './audit.ts';
import { openBooks } from './books.ts';
import { startCluster } from './cluster.ts';
import { dayOf, MONTHS, newCompany } from './company.ts';
import { diceFor } from './dice.ts';
import { inflict } from './faults.ts';
import { freezeApiInBatch, freezeWorkerInImport } from './freezes.ts';
import { runLoad } from './load.ts';

/** By default, one of each kind. */
const FAULTS = Number(process.env.FAULTS ?? 17);
const SEED = process.env.SEED ?? '1';

let cluster = null;
const cleanUps = [];
beforeAll(async () => {
  cluster = await startCluster((cleanUp) => cleanUps.unshift(cleanUp));
});
afterEach(({ task }) => {
  const nodes = [...cluster.apis, ...cluster.workers];
  if (task.result.state === 'fail') console.error(nodes.flatMap((node) => node.errorsLogged()).join('\n'));
  expect(cluster.crashes.splice(0), 'processes that ended by themselves').toEqual([]);
});
afterAll(async () => {
  for (const cleanUp of cleanUps) await cleanUp();
});

test(`no cent is lost or doubled in ${FAULTS} faults, with the seed ${SEED}`, {
  timeout: 900_000 + FAULTS * 60_000,
}, async () => {
  const company = await newCompany(cluster);
  const bystander = await newCompany(cluster);
  const books = openBooks();
  const diceOf = (name) => diceFor(SEED, name);
  const stop = new AbortController();
  setMaxListeners(0, stop.signal);
  const faults = inflict(cluster, bystander, diceOf('faults'), FAULTS, stop.signal).finally(() => stop.abort());
  const load = runLoad(company, books, diceOf, stop.signal).finally(() => stop.abort());
  await Promise.allSettled([faults, load]);
  const [struck] = await Promise.all([faults, load]);
  await finishWork(cluster, company, books);
  const audited = await audit(cluster, company, books);
  console.log(JSON.stringify({ ...audited, ...company.api.counts, struck }));
});

describe.each([
  ['stays open', { isSpared: true }],
  ['is ended', { isSpared: false }],
])('while a process is frozen, and its session %s', (_, options) => {
  test('payments flow past its batch, a settlement run and a new price', () => freezeApiInBatch(cluster, options));
  test('payments flow past its import, and a key is revoked', () => freezeWorkerInImport(cluster, options));
});

describe('an outage', () => {
  const payment = (id) => ({ id, type: 'payment', accountId: 'shop-0', amount: '100.00', currency: 'EUR' });
  const BILL = { period: MONTHS[0] };

  async function whileDown(server, work) {
    await server.kill();
    try {
      await work();
    } finally {
      await server.start();
    }
  }

  async function expectUnavailable(answering) {
    const { status, headers, body } = await answering;
    expect([status, body.code, Number(headers.get('retry-after')) > 0]).toEqual([503, 'unavailable', true]);
  }

  test('of PostgreSQL turns every request away, and ends without a restart', async () => {
    const { api } = await newCompany(cluster);
    await whileDown(cluster.postgres, async () => {
      await expectUnavailable(api.sendOnce('POST', '/v1/events', payment('p1')));
      await expectUnavailable(api.sendOnce('GET', '/v1/fees'));
      await expectUnavailable(api.sendOnce('POST', '/v1/billing/calculate', BILL));
    });
    expect((await api.send('POST', '/v1/events', payment('p1'))).status).toBe(201);
    expect(await api.post('/v1/billing/calculate', BILL)).toMatchObject(BILL);
  });

  test('of Temporal stops only runs, and if all its state is lost, cycles and periods go on from the database', async () => {
    const { id, api } = await newCompany(cluster, { autoClose: true });
    const terms = {
      name: 'Access',
      amount: '31.00',
      currency: 'EUR',
      interval: 'monthly',
      direction: 'tenant_to_merchant',
    };
    const { id: templateId } = await api.postOnce('/v1/recurrent-templates', terms);
    const subscribe = (targetId, dates) =>
      api.postOnce('/v1/recurrent-assignments', { templateId, targetId, ...dates });
    const charged = async () =>
      (await api.list('/v1/fees'))
        .filter(({ name }) => name === 'Access')
        .map(({ accountId }) => accountId)
        .sort();
    await subscribe('shop-0', { effectiveFrom: dayOf(MONTHS[0], 1), effectiveTo: dayOf(MONTHS[2], 1) });
    await inTheEnd(async () => expect(await charged()).toEqual(['shop-0', 'shop-0']));
    // Its first cycle is a timer in Temporal, and falls due while there is no Temporal.
    const dueAt = Date.now() + 3000;
    await subscribe('shop-1', { effectiveFrom: new Date(dueAt).toISOString() });
    const connection = Connection.lazy({ address: cluster.settings.TEMPORAL_ADDRESS });
    onTestFinished(() => connection.close());
    const statusOf = async (name) =>
      (await new Client({ connection }).workflow.getHandle(`${id}/${name}`).describe()).status.name;
    const waiting = ['recurrent/monthly', `period/${new Date().toISOString().slice(0, 7)}`];
    const areWaiting = async () => expect(await Promise.all(waiting.map(statusOf))).toEqual(['RUNNING', 'RUNNING']);
    await inTheEnd(areWaiting);

    await whileDown(cluster.temporal, async () => {
      await cluster.eraseTemporal();
      expect((await api.sendOnce('POST', '/v1/events', payment('p1'))).body.merchantFee).toBe('3.20');
      await expectUnavailable(api.sendOnce('POST', '/v1/billing/calculate', BILL));
      await sleep(Math.max(dueAt - Date.now(), 0));
    });
    await inTheEnd(areWaiting);
    await inTheEnd(async () => expect(await charged()).toContain('shop-1'));
    await api.post(`/v1/periods/${MONTHS[0]}/close`);
    expect(await charged()).toEqual(['shop-0', 'shop-0', 'shop-1']);
  });
});
