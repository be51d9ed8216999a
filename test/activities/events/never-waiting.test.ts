import pg from 'pg';
import { expect, onTestFinished, test } from 'vitest';
import { createEventWriter } from '../../../activities/events/event-writer.ts';
import { makeChange } from '../../../activities/parties/change.ts';
import { editTenant } from '../../../activities/parties/tenants/tenants.ts';
import { assign } from '../../../activities/prices/schedules/add-assignments.ts';
import { eventInput, readEvent } from '../../../domain/events/event.ts';
import { OWNER } from '../../../domain/parties/tenants/api-key.ts';
import { connectionOptions } from '../../../store/kernel/database/connection.ts';
import { takeCutOff } from '../../../store/kernel/database/cut-off.ts';
import { openDatabase } from '../../../store/kernel/database/database.ts';
import { endSilentSessions, IN_A_COPY } from '../../../store/kernel/database/silent-sessions.ts';
import { sql } from '../../../store/kernel/database/sql.ts';
import { loadTenant } from '../../../store/parties/tenants/tenants.ts';
import { newAcquirer, payment, sale } from '../../api/events/support.ts';
import { until, useDatabase } from '../../store/support.ts';
import { caller, levy, MID_MARCH } from '../../support/client.ts';
import { query } from '../../support/database.ts';

const database = await useDatabase();

async function newShop(more) {
  const t = await newAcquirer();
  await t.assign(sale({ fixed: '1' }, more));
  return t;
}

/** Does the work, and stops before the first attempt's commit as a frozen process would. `wake` gives its outcome. */
async function frozenAfter(t, work) {
  let [freeze, thaw] = [];
  const frozen = new Promise((resolve) => (freeze = resolve));
  const thawed = new Promise((resolve) => (thaw = resolve));
  const outcome = database
    .transaction(t.id, async (tx) => {
      const result = await work(tx);
      freeze();
      await thawed;
      return result;
    })
    .catch((error) => error);
  await Promise.race([frozen, outcome]);
  return { wake: () => Promise.resolve(thaw()).then(() => outcome) };
}

const recording = (id) => async (tx) =>
  createEventWriter(database).record(tx, [
    readEvent(eventInput.parse(payment({ id })), await loadTenant(tx), MID_MARCH),
  ]);

test('a cut-off outwaits a frozen writer, while payments and a new price go through', async () => {
  const t = await newShop();
  const writer = await frozenAfter(t, recording('frozen'));
  let isTaken = false;
  const cutOff = takeCutOff(database, t.id).finally(() => (isTaken = true));
  await until(async () =>
    expect(await query('select from tenants where id = $1 and cut_off > 0', [t.id])).toHaveLength(1),
  );
  await t.assign(sale({ fixed: '2' }), { effectiveFrom: undefined });
  expect((await t.pay({ id: 'after', occurredAt: undefined })).merchantFee).toBe('2.00');
  expect(isTaken).toBe(false);
  await writer.wake();
  const below = await query('select id from events where tenant_id = $1 and pricing_version < $2', [
    t.id,
    await cutOff,
  ]);
  expect(below).toEqual([{ id: 'frozen' }]);
});

test('a frozen change holds up no payment or revocation, and its rate starts after those that overtook it', async () => {
  const t = await newShop();
  const key = await t.post('/v1/api-keys', { role: 'operator' });
  const input = { scheduleId: await t.schedule(sale({ fixed: '2' })), level: 'tenant', layer: 'base' };
  const change = await frozenAfter(t, (tx) => makeChange(tx, OWNER, (each) => assign(each, input)));
  const overtaker = await caller(key.key).post('/v1/events', payment({ occurredAt: undefined }));
  await t.delete(`/v1/api-keys/${key.id}`);
  await caller(key.key).refuses('POST', '/v1/events', payment(), 401, 'unauthorized');
  const { effectiveFrom } = await change.wake();
  expect([overtaker.merchantFee, overtaker.occurredAt < effectiveFrom]).toEqual(['1.00', true]);
  expect((await t.pay({ occurredAt: undefined })).merchantFee).toBe('2.00');
});

test('the rounding cannot change under the first fee', async () => {
  const t = await newShop();
  const change = await frozenAfter(t, (tx) =>
    makeChange(tx, OWNER, (each) => editTenant(each, { rounding: 'half_even' })),
  );
  await t.pay();
  expect((await change.wake()).problem.code).toBe('setting_fixed');
});

test("a frozen writer that holds a payment's free tier is ended, and has written nothing", async () => {
  const t = await newShop({ freeTier: { count: 1, per: 'lifetime', actor: 'accountId' } });
  const writer = await frozenAfter(t, recording('frozen'));
  expect((await t.pay({ id: 'waiting' })).merchantFee).toBe('0.00');
  expect(await writer.wake()).toBeInstanceOf(Error);
  expect((await t.list('/v1/events')).map(({ id }) => id)).toEqual(['waiting']);
});

test('a frozen writer is ended for whoever else waits, such as a batch with an Idempotency-Key', async () => {
  const t = await newShop({ freeTier: { count: 1, per: 'lifetime', actor: 'accountId' } });
  const writer = await frozenAfter(t, recording('frozen'));
  const batch = await t.send('POST', '/v1/events/batch', { events: [payment()] }, { 'idempotency-key': 'k' });
  expect(batch.body).toMatchObject({ recorded: 1 });
  expect(await writer.wake()).toBeInstanceOf(Error);
});

test('a silent session can be ended while the pool is full', async () => {
  const small = await openDatabase(levy.settings.DATABASE_URL, 1);
  const silent = new pg.Client(connectionOptions(levy.settings.DATABASE_URL)).on('error', () => {});
  onTestFinished(() => Promise.all([silent.end(), small.close()]));
  await silent.connect();
  await silent.query('begin');
  await small.transaction('nobody', () =>
    until(async () => {
      await endSilentSessions(small, sql`a.pid = ${silent.processID}`, 1);
      expect(await query('select from pg_stat_activity where pid = $1', [silent.processID])).toEqual([]);
    }),
  );
});

test('a batch that was taken for frozen is tried again, as a busy one that payments wait for', async () => {
  const t = await newShop({ freeTier: { count: 1, per: 'lifetime', actor: 'accountId' } });
  const event = readEvent(
    eventInput.parse(payment({ id: 'slow' })),
    await loadTenant(database.session(t.id)),
    MID_MARCH,
  );
  const names = [];
  const ending = (tx) => async (loads) => {
    const [{ pid, name }] = await tx.query(
      sql`select pg_backend_pid() as pid, current_setting('application_name') as name`,
    );
    if (names.push(name) === 1) await query('select pg_terminate_backend($1, 10000)', [pid]);
    return tx.copyAll(loads);
  };
  const transaction = (id, work) => database.transaction(id, (tx) => work({ ...tx, copyAll: ending(tx) }));
  const verdicts = await createEventWriter({ ...database, transaction }).recordBatch(t.id, [event]);
  expect([verdicts[0].isNew, names[0], names.at(-1)]).toEqual([true, 'levy', 'levy (busy)']);
  expect((await t.list('/v1/events')).map(({ id }) => id)).toEqual(['slow']);
});

test('a connection that goes silent in a COPY can be ended', async () => {
  const client = new pg.Client(connectionOptions(levy.settings.DATABASE_URL)).on('error', () => {});
  await client.connect();
  onTestFinished(() => client.end());
  const copying = new Promise((resolve) => {
    const copy = new pg.Query('copy outbox (tenant_id,command) from stdin').on('error', resolve);
    client.query(Object.assign(copy, { handleCopyInResponse() {} }));
  });
  const isThisCopy = sql`a.pid = ${client.processID} and ${IN_A_COPY}`;
  await until(async () => {
    await endSilentSessions(database, isThisCopy, 50);
    expect(await query('select from pg_stat_activity where pid = $1', [client.processID])).toEqual([]);
  });
  expect((await copying).code).toBe('57P01');
});
