import { once } from 'node:events';
import { connect } from 'node:net';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { shareFairly } from '../../../../api/load/fair-database.ts';
import { boundRead } from '../../../../api/load/reads.ts';
import { LIMITS } from '../../../../domain/kernel/limits.ts';
import { ALL_TENANTS } from '../../../../store/kernel/database/session.ts';
import { raw, sql } from '../../../../store/kernel/database/sql.ts';
import { listRuns } from '../../../../store/kernel/runs/runs.ts';
import { migrate } from '../../../../store/migrations/migrate.ts';
import { visitor } from '../../../console/support.ts';
import { emptyDatabase, until, useDatabase } from '../../../store/support.ts';
import { levy, MID_MARCH, newTenant, owner } from '../../../support/client.ts';
import { query } from '../../../support/database.ts';
import { startApiProcess } from '../../../support/processes.ts';

// A database and an API of this file's own, since its tests make reads slow by locking whole tables.
const url = await emptyDatabase();
// As on a server with PostgreSQL's defaults. The embedded one would end a closed socket's statement by itself.
await query(`alter database ${new URL(url).pathname.slice(1)} set client_connection_check_interval = 0`);
const database = await useDatabase(url);
await migrate(database);
const api = await startApiProcess({ onTestFinished: afterAll }, { ...levy.settings, DATABASE_URL: url });
const NO_ID = '00000000-0000-4000-8000-000000000000';

function whileUnreadable(tables, work) {
  return database.transaction(ALL_TENANTS, async (tx) => {
    await tx.query(sql`lock table ${raw(tables)}`);
    return work();
  });
}

const blocked = (count) =>
  until(async () => {
    const backends = await database
      .session(ALL_TENANTS)
      .query(sql`select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`);
    expect(backends).toHaveLength(count);
  });

/** Sends a GET so many times down one connection, and gives the function that hangs up. */
async function ask(path, headers, times = 1) {
  const socket = connect(new URL(api.url).port, '127.0.0.1');
  onTestFinished(() => void socket.destroy());
  await once(socket, 'connect');
  socket.write(`GET ${path} HTTP/1.1\r\nhost: levy\r\n${headers}\r\n\r\n`.repeat(times));
  return () => socket.destroy();
}

const bearer = ({ key }) => `authorization: Bearer ${key}`;

test.each([
  ['a query', '/v1/settlements', 'settlements', LIMITS.tenantStatementsAtOnce],
  ["the ORM's query", '/v1/runs', 'runs', LIMITS.tenantStatementsAtOnce],
  ['a transaction', `/v1/settlements/${NO_ID}/lines`, 'settlements', LIMITS.tenantTransactionsAtOnce],
  ['a report', '/v1/reports/2026-03?format=csv', 'month_closes', LIMITS.tenantStatementsAtOnce],
])('%s counts against its caller, and ends when the caller leaves', async (_, path, table, share) => {
  const t = await newTenant({}, api);
  await whileUnreadable(table, async () => {
    const leave = await ask(path, bearer(t), 12);
    await blocked(share);
    leave();
    await blocked(0);
    // It would queue behind any of the twelve that were left.
    expect(await t.list('/v1/events')).toEqual([]);
  });
});

test("a console page's reads end when the browser leaves", async () => {
  const person = visitor(api.url);
  await person.post('/sign-in', { key: (await newTenant({}, api)).key });
  await whileUnreadable('runs', async () => {
    const leave = await ask('/console/runs', `cookie: ${[...person.cookies].map((pair) => pair.join('=')).join('; ')}`);
    await blocked(1);
    leave();
    await blocked(0);
  });
});

test('a caller who leaves stops no other request, even one with the same key', async () => {
  const t = await newTenant({}, api);
  const { staying } = await whileUnreadable('runs', async () => {
    const staying = t.list('/v1/runs');
    for (let round = 0; round < 5; round += 1) {
      const leave = await ask('/v1/runs', bearer(t), 2);
      await blocked(3);
      leave();
      await blocked(1);
    }
    return { staying };
  });
  expect(await staying).toEqual([]);
});

test("the owner's reads have one share, and take nothing from the tenants that they look at", async () => {
  const t = await newTenant({}, api);
  await whileUnreadable('runs', async () => {
    await ask('/v1/runs', bearer(owner), 6);
    await ask('/v1/runs', `${bearer(owner)}\r\nlevy-tenant: ${t.id}`, 6);
    await blocked(LIMITS.tenantStatementsAtOnce);
    expect(await t.list('/v1/events')).toEqual([]);
    await blocked(LIMITS.tenantStatementsAtOnce);
  });
});

test('two tenants whose work is stuck leave room for a third', async () => {
  const [first, second, third] = await Promise.all([1, 2, 3].map(() => newTenant({}, api)));
  await whileUnreadable('settlements', async () => {
    for (const [t, total] of [
      [first, 5 + 3],
      [second, 5 + 3 + 3 + 2],
    ]) {
      await ask(`/v1/settlements/${NO_ID}/lines`, bearer(t), 8);
      await ask('/v1/settlements', bearer(t), 8);
      await blocked(total);
    }
    await third.events(2);
    expect(await third.list('/v1/events')).toHaveLength(2);
  });
});

test('keys are looked up and payments commit while all the ordinary connections are stuck', async () => {
  const [payer, ...others] = await Promise.all(Array.from({ length: 13 }, () => newTenant({}, api)));
  await payer.event();
  await whileUnreadable('settlements', async () => {
    for (const t of others) {
      await ask(`/v1/settlements/${NO_ID}/lines`, bearer(t), 5);
      await ask('/v1/settlements', bearer(t), 3);
    }
    await blocked(LIMITS.transactionsAtOnce + LIMITS.statementsAtOnce);
    const event = { id: 'keyed', type: 'usage', occurredAt: MID_MARCH };
    await payer.event();
    expect((await payer.send('POST', '/v1/events', event, { 'idempotency-key': 'k' })).status).toBe(201);
    expect((await payer.send('GET', '/health/ready')).status).toBe(200);
  });
});

test('a read that outlasts its limit is stopped, whether it is running or queued, and says so', async () => {
  const fair = shareFairly(database);
  const read = (signal) => listRuns(fair.forRead('slow', signal).session('slow'), { limit: 1 });
  await whileUnreadable('runs', async () => {
    const reads = await Promise.allSettled([1, 2, 3, 4].map(() => boundRead(undefined, read, 0.3)));
    expect(reads.map(({ reason }) => reason.problem.code)).toEqual(Array(4).fill('read_timed_out'));
    await blocked(0);
  });
  expect((await boundRead(undefined, read)).items).toEqual([]);
});
