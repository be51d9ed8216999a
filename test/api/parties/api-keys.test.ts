import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { caller, newTenant, pointers } from '../../support/client.ts';
import { query } from '../../support/database.ts';

test('a key is shown once, and only its hash is stored', async () => {
  const t = await newTenant({ mode: 'test' });
  const { id, key } = await t.post('/v1/api-keys', { role: 'operator', name: 'CI' });
  expect(key).toMatch(/^levy_test_[0-9a-f]{48}$/);
  const stored = await query('select * from api_keys where id = $1', [id]);
  expect(stored[0].hash).toBe(createHash('sha256').update(key).digest('hex'));
  const shown = [await t.list('/v1/api-keys'), await t.list('/v1/audit')];
  expect(shown[0].at(-1)).toMatchObject({ id, name: 'CI', lastCharacters: key.slice(-4) });
  expect(JSON.stringify([stored, shown])).not.toContain(key);
  expect(JSON.stringify(shown)).not.toContain(stored[0].hash);
});

test('a revoked key stops at once, and revoking it again changes nothing', async () => {
  const t = await newTenant();
  const { id, key } = await t.post('/v1/api-keys', { role: 'operator' });
  await caller(key).get('/v1/fees');
  const revoked = await t.delete(`/v1/api-keys/${id}`);
  await caller(key).refuses('GET', '/v1/fees', undefined, 401, 'unauthorized');
  expect(await t.delete(`/v1/api-keys/${id}`)).toEqual(revoked);
});

test.each([undefined, 'Bearer', 'Bearer unknown', 'Basic dXNlcjpwYXNz'])(
  'Authorization: %s gets 401',
  async (header) => {
    const { status, headers } = await caller().send('GET', '/v1/fees', undefined, header && { authorization: header });
    expect([status, headers.get('www-authenticate')]).toEqual([401, 'Bearer']);
  },
);

test.each([{ role: 'merchant' }, { role: 'partner' }, { role: 'operator', accountId: 'shop' }])(
  'a key for %j is refused',
  async (input) => {
    const t = await newTenant();
    expect(pointers(await t.refuses('POST', '/v1/api-keys', input, 422, 'validation_failed'))).toEqual(['/accountId']);
  },
);

test.each(['merchant', 'partner'])("a %s key cannot do an operator's work", async (role) => {
  const limited = await (await newTenant()).as(role, 'shop');
  await limited.refuses('POST', '/v1/api-keys', { role: 'operator' }, 403, 'forbidden');
  await limited.refuses('GET', '/v1/billing-packages', undefined, 403, 'forbidden');
});
