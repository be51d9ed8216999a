import { expect, test } from 'vitest';
import { createEventWriter } from '../../../activities/events/event-writer.ts';
import { createRecordOne } from '../../../activities/events/single-events.ts';
import { toRepeatable } from '../../../activities/parties/tenants/idempotency.ts';
import { eventInput, readEvent } from '../../../domain/events/event.ts';
import { loadTenant } from '../../../store/parties/tenants/tenants.ts';
import { useDatabase, whileLocked } from '../../store/support.ts';
import { MID_MARCH } from '../../support/client.ts';
import { query } from '../../support/database.ts';
import { newAcquirer, payment, sale } from './support.ts';

const database = await useDatabase();

async function pricedAcquirer() {
  const t = await newAcquirer();
  await t.assign(sale({ fixed: '1' }));
  return { ...t, keyed: (key, event) => t.send('POST', '/v1/events', event, { 'idempotency-key': key }) };
}

function brief({ problem, status, body, json, headers }) {
  return (
    problem?.code ?? `${status} ${(body ?? JSON.parse(json)).id}${headers?.['idempotent-replayed'] ? ' again' : ''}`
  );
}

/** As another API instance. What it is given in one turn forms one group. */
async function instanceFor(t) {
  const tenant = await loadTenant(database.session(t.id));
  const record = createRecordOne(database, createEventWriter(database));
  return (key, fields, more) => {
    const event = readEvent(eventInput.parse(payment(fields)), tenant, MID_MARCH);
    return record({ event, repeatable: { ...toRepeatable(key, fields, undefined), ...more } }).then(
      brief,
      () => 'fault',
    );
  };
}

test('events and their keys share one commit, and each has its own outcome', async () => {
  const t = await pricedAcquirer();
  const send = await instanceFor(t);
  await Promise.all([send('old-1', { id: 'old-1' }), send('old-2', { id: 'old-2' })]);

  expect(
    await Promise.all([
      send('old-1', { id: 'old-1' }),
      send('a', { id: 'a' }),
      send('old-2', { id: 'other' }),
      send('gap', { id: 'gap', currency: 'USD' }),
      send('a under another key', { id: 'a' }),
      send('b', { id: 'b' }),
    ]),
  ).toEqual(['201 old-1 again', '201 a', 'idempotency_key_reused', 'billing_gap', '200 a', '201 b']);

  const commits = await query(
    `select array_agg(name order by name) as names from (
       select xmin::text, 'event ' || id as name from events where tenant_id = $1
       union all select xmin::text, 'key ' || key from idempotency_keys where tenant_id = $1) written
     group by xmin order by 1`,
    [t.id],
  );
  expect(commits.map(({ names }) => names)).toEqual([
    ['event a', 'event b', 'key a', 'key a under another key', 'key b'],
    ['event old-1', 'event old-2', 'key old-1', 'key old-2'],
  ]);
  expect((await t.balances()).tenant).toBe('4.00');
  expect(await t.list('/v1/alerts')).toMatchObject([{ code: 'billing_gap' }]);
});

test('an event whose answer cannot be stored is not recorded, and takes no other with it', async () => {
  const t = await pricedAcquirer();
  const send = await instanceFor(t);
  const failing = { requestHash: null };
  const sent = [send('a', { id: 'a' }), send('b', { id: 'b' }, failing), send('c', { id: 'c' })];
  expect(await Promise.all(sent)).toEqual(['201 a', 'fault', '201 c']);
  expect(await send('b', { id: 'b' })).toBe('201 b');
  expect((await t.balances()).tenant).toBe('3.00');
});

test('of two events sent at once under one key, the first is recorded', async () => {
  const t = await pricedAcquirer();
  const send = await instanceFor(t);
  const outcomes = await Promise.all([send('k', { id: 'a' }), send('k', { id: 'b' })]);
  expect(outcomes).toEqual(['201 a', expect.stringMatching(/^idempotency_key_(in_flight|reused)$/)]);
  expect(await Promise.all([send('k', { id: 'a' }), send('k', { id: 'a' })])).toEqual(['201 a again', '201 a again']);
  expect((await t.balances()).tenant).toBe('1.00');
});

test('while the prices are locked, twins are refused and a repeat is answered, on any instance', async () => {
  const t = await pricedAcquirer();
  const elsewhere = await instanceFor(t);
  await elsewhere('old', { id: 'old' });
  const event = payment();
  const { first, others } = await whileLocked(database, t.id, 'pricing', async (queued) => {
    const first = t.keyed('k', event);
    await queued(1);
    expect((await t.keyed('k', event)).body.code).toBe('idempotency_key_in_flight');

    const blocked = elsewhere('blocked', { id: 'blocked' });
    expect(await Promise.all([elsewhere('k', { id: 'twin' }), elsewhere('old', { id: 'old' })])).toEqual([
      'idempotency_key_in_flight',
      '201 old again',
    ]);
    await queued(2);
    const behind = elsewhere('behind', { id: 'behind' });
    expect(await elsewhere('behind', { id: 'overtaker' })).toBe('idempotency_key_in_flight');
    return { first, others: Promise.all([blocked, behind]) };
  });
  expect(await others).toEqual(['201 blocked', '201 behind']);
  const { status, body } = await first;
  expect([status, (await t.keyed('k', event)).body]).toEqual([201, body]);
  expect((await t.balances()).tenant).toBe('4.00');
});

test('more events than one commit takes are each answered alike again, whatever their keys hold', async () => {
  const t = await pricedAcquirer();
  const keys = ['NULL', '{a,b}', '"', '\\', "';--", 'é', ...Array.from({ length: 114 }, (_, index) => `k${index}`)];
  const requests = keys.map((key) => [key, payment({ properties: { note: key } })]);
  const sendAll = async () =>
    (await Promise.all(requests.map(([key, event]) => t.keyed(key, event)))).map(({ status, body }) => [status, body]);
  const answers = await sendAll();
  expect(answers).toMatchObject(requests.map(([, { id, properties }]) => [201, { id, properties }]));
  expect(await sendAll()).toEqual(answers);
  expect((await t.balances()).tenant).toBe('120.00');
});
