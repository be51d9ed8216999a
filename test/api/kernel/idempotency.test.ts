import { describe, expect, test } from 'vitest';
import { useDatabase, whileLocked } from '../../store/support.ts';
import { newTenant, owner } from '../../support/client.ts';
import { query } from '../../support/database.ts';

const database = await useDatabase();

const keyed = (api, path, body, key = 'k', headers = {}) =>
  api.send('POST', path, body, { 'idempotency-key': key, ...headers });
const outcome = ({ status, body }) => [status, body.code];

test('a repeat gets the first answer, in whatever order its fields come', async () => {
  const t = await newTenant();
  const first = await keyed(t, '/v1/accounts', { id: 'a', name: 'Shop' });
  await t.patch('/v1/accounts/a', { name: 'Renamed' });
  const again = await keyed(t, '/v1/accounts', { name: 'Shop', id: 'a' });
  expect([again.status, again.body]).toEqual([201, first.body]);
  expect([first, again].map(({ headers }) => headers.get('idempotent-replayed'))).toEqual([null, 'true']);
});

test('a key is refused for another body, path or query, but is free in another tenant', async () => {
  const [t, other] = [await newTenant(), await newTenant()];
  const list = { accounts: [{ id: 'a' }] };
  await keyed(t, '/v1/apply', list);
  for (const [path, body] of [
    ['/v1/apply', {}],
    ['/v1/accounts/batch', list],
    ['/v1/apply?dryRun=true', list],
  ]) {
    expect(outcome(await keyed(t, path, body))).toEqual([422, 'idempotency_key_reused']);
  }
  expect((await keyed(other, '/v1/apply', {})).status).toBe(200);
});

test('a refusal does not use the key up', async () => {
  const t = await newTenant();
  expect((await keyed(t, '/v1/accounts/a/status', { status: 'closed' })).status).toBe(404);
  await t.accounts([{ id: 'a' }]);
  expect((await keyed(t, '/v1/accounts/a/status', { status: 'closed' })).status).toBe(200);
});

test.each(['', 'k'.repeat(256)])('a key of the wrong length gets 400', async (key) => {
  expect((await keyed(await newTenant(), '/v1/accounts', { id: 'a' }, key)).status).toBe(400);
});

test.each([
  ['a change', 'configuration', '/v1/accounts', { id: 'a' }, 201],
  ['a run', 'billing:2026-03', '/v1/billing/calculate', { period: '2026-03', commit: true }, 200],
])('%s in flight gets 409, and afterwards its answer', async (_name, lock, path, body, status) => {
  const t = await newTenant();
  const { first } = await whileLocked(database, t.id, lock, async (queued) => {
    const first = keyed(t, path, body);
    await queued(1);
    expect(outcome(await keyed(t, path, body))).toEqual([409, 'idempotency_key_in_flight']);
    return { first };
  });
  const answered = await first;
  expect([answered.status, (await keyed(t, path, body)).body]).toEqual([status, answered.body]);
});

test('many twins at once do the work once', async () => {
  const t = await newTenant();
  const answers = await Promise.all(Array.from({ length: 12 }, () => keyed(t, '/v1/api-keys', { role: 'operator' })));
  const served = answers.filter(({ status }) => status !== 409);
  expect(new Set(served.map(({ status, body }) => `${status} ${body.key}`)).size).toBe(1);
  expect(await t.list('/v1/api-keys')).toHaveLength(2);
});

test('a repeat of an asynchronous request points at the same run', async () => {
  const t = await newTenant();
  const start = () => keyed(t, '/v1/billing/calculate', { period: '2026-03' }, 'k', { prefer: 'respond-async' });
  const [first, again] = [await start(), await start()];
  expect([again.status, again.headers.get('location')]).toEqual([202, `/v1/runs/${first.body.runId}`]);
  expect(await t.list('/v1/runs')).toHaveLength(1);
});

describe('an answer that holds a secret', () => {
  const keptFor = async (key) => {
    const [{ answer }] = await query('select answer from idempotency_keys where key = $1', [key]);
    return answer + Buffer.from(answer, 'base64');
  };

  test('is repeated to the same caller only, and cannot be read from the database', async () => {
    const t = await newTenant();
    const create = (api) => keyed(api, '/v1/api-keys', { role: 'operator' }, t.id);
    const { body } = await create(t);
    expect((await create(t)).body).toEqual(body);
    expect(outcome(await create(await t.as('operator')))).toEqual([422, 'idempotency_key_reused']);
    expect(await keptFor(t.id)).not.toContain(body.key);
  });

  test('is sealed for a new tenant too', async () => {
    const key = crypto.randomUUID();
    const { body } = await keyed(owner, '/v1/tenants', { name: key }, key);
    expect((await keyed(owner, '/v1/tenants', { name: key }, key)).body).toEqual(body);
    expect(await keptFor(key)).not.toContain(body.apiKey);
  });
});
