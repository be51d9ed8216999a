import { randomUUID } from 'node:crypto';
import { expect, onTestFinished } from 'vitest';
import { inTheEnd } from './audit.ts';
import { patientClient } from './client.ts';
import { newCompany } from './company.ts';
import { freezeInCopy } from './traps.ts';

const ROWS = 3000;
/** More than a process has connections, so that payments which each held one would leave the other tenant none. */
const PAYMENTS_AT_ONCE = 25;

const clientOf = (api, key) => patientClient({ apis: [api] }, key);
const payment = (accountId = 'shop-0') => ({
  id: randomUUID(),
  type: 'payment',
  accountId,
  amount: '100.00',
  currency: 'EUR',
});

export const payOn = (api, key) => clientOf(api, key).post('/v1/events', payment());

/** None is sent twice, so a 503 or a time-out fails. */
async function expectPaid(api, ...companiesAndFees) {
  const paying = companiesAndFees.flatMap(([{ apiKey }, fee]) =>
    Array.from({ length: PAYMENTS_AT_ONCE }, async () => {
      const { status, body } = await clientOf(api, apiKey).sendOnce('POST', '/v1/events', payment());
      expect([status, body.merchantFee]).toEqual([201, fee]);
    }),
  );
  await Promise.all(paying);
}

async function freezeWhile(cluster, nodes, options, write) {
  const freezing = freezeInCopy(cluster, nodes, options);
  const writing = write();
  const frozen = await freezing;
  onTestFinished(() => frozen?.wake());
  expect(frozen?.hasLanded, 'the freeze landed in a COPY').toBe(true);
  return { ...frozen, writing };
}

async function countEvents({ query }, { id }, accountId) {
  return (await query('select from events where tenant_id = $1 and account_id = $2', [id, accountId])).length;
}

export async function freezeApiInBatch(cluster, options) {
  const [own, other] = [await newCompany(cluster), await newCompany(cluster)];
  const [doomed, healthy] = cluster.apis;
  const api = clientOf(healthy, own.apiKey);
  const events = Array.from({ length: ROWS }, () => payment('shop-1'));
  await payOn(doomed, own.apiKey);
  const frozen = await freezeWhile(cluster, [doomed], options, () =>
    clientOf(doomed, own.apiKey).post('/v1/events/batch', { events }),
  );

  const cutOff = async () => (await cluster.query('select cut_off from tenants where id = $1', [own.id]))[0].cut_off;
  const earlier = await cutOff();
  const runId = await api.begin('/v1/settlement-runs', { id: 'run', currency: 'EUR' });
  await inTheEnd(async () => expect(await cutOff()).not.toBe(earlier));
  await expectPaid(healthy, [own, '3.20'], [other, '3.20']);
  const rules = [{ transactionType: 'payment', currency: 'EUR', price: { fixed: '5.00' } }];
  await api.post('/v1/apply', {
    feeSchedules: [{ name: 'New', rules }],
    assignments: [{ schedule: 'New', level: 'tenant' }],
  });
  await expectPaid(healthy, [own, '5.00'], [other, '3.20']);

  if (options.isSpared) {
    expect([await frozen.isInCopy(), (await api.get(`/v1/runs/${runId}`)).status]).toEqual([true, 'running']);
    frozen.wake();
  }
  expect((await api.endOfRun(runId)).status).toBe('succeeded');
  // The batch began below the cut-off, so the run has all of it if it committed, and otherwise none.
  const settled = (await api.list('/v1/settlements')).filter(({ accountId }) => accountId === 'shop-1');
  expect(settled.map(({ grossVolume }) => grossVolume)).toEqual(options.isSpared ? ['300000.00'] : []);
  frozen.wake();
  expect((await frozen.writing).rejected).toEqual([]);
  expect(await countEvents(cluster, own, 'shop-1')).toBe(ROWS);
}

export async function freezeWorkerInImport(cluster, options) {
  const [own, other] = [await newCompany(cluster), await newCompany(cluster)];
  const { id: keyId, key } = await own.api.postOnce('/v1/api-keys', { role: 'operator' });
  const file = ['id,type,accountId', ...Array.from({ length: ROWS }, (_, row) => `row-${row},usage,shop-1`)].join('\n');
  const frozen = await freezeWhile(cluster, cluster.workers, options, () => own.api.postOnce('/v1/imports', file));

  // Each API then has the key in its cache.
  await Promise.all(cluster.apis.map((api) => payOn(api, key)));
  expect((await own.api.sendOnce('DELETE', `/v1/api-keys/${keyId}`)).status).toBe(200);
  for (const api of cluster.apis)
    expect((await clientOf(api, key).sendOnce('POST', '/v1/events', payment())).status).toBe(401);
  for (const api of cluster.apis) await expectPaid(api, [own, '3.20'], [other, '3.20']);

  if (options.isSpared) expect(await frozen.isInCopy()).toBe(true);
  else await frozen.sessionEnded();
  frozen.wake();
  expect(await frozen.writing).toMatchObject({ recorded: ROWS, duplicates: 0, rejected: [] });
  expect(await countEvents(cluster, own, 'shop-1')).toBe(ROWS);
}
