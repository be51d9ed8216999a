import { randomUUID } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { newTenant, owner, pointers } from '../../support/client.ts';

describe('creating a tenant', () => {
  test('fills in the defaults, and makes a readable id that no other has', async () => {
    const first = await owner.post('/v1/tenants', { name: 'Café Ünïon, S.A.' });
    expect(first).toMatchObject({
      id: expect.stringMatching(/^cafe-union-s-a/),
      mode: 'live',
      rounding: 'half_up',
      timeZone: 'UTC',
      graceHours: 1,
      autoClose: true,
      requireProviderCost: false,
    });
    const twins = await Promise.all([1, 2, 3].map(() => owner.post('/v1/tenants', { name: `${first.id} twin` })));
    expect(new Set(twins.map(({ id }) => id)).size).toBe(3);
  });

  test('refuses an id that is taken', async () => {
    const { id } = await newTenant();
    await owner.refuses('POST', '/v1/tenants', { id, name: 'Again' }, 409, 'tenant_exists');
  });

  test.each([
    { timeZone: 'Mars/Olympus' },
    { timeZone: '+01:00' },
    { rounding: 'up' },
    { graceHours: -1 },
    { id: 'A/B' },
  ])('refuses %j', async (fields) => {
    const problem = await owner.refuses('POST', '/v1/tenants', { name: 'x', ...fields }, 422, 'validation_failed');
    expect(pointers(problem)).toEqual([`/${Object.keys(fields)[0]}`]);
  });

  test("is the owner's alone, as is listing them", async () => {
    const t = await newTenant();
    await t.refuses('POST', '/v1/tenants', { name: 'Mine' }, 403, 'forbidden');
    await t.refuses('GET', '/v1/tenants', undefined, 403, 'forbidden');
    expect((await owner.list('/v1/tenants')).map(({ id }) => id)).toContain(t.id);
  });
});

test('the time zone and the rounding can be edited until something is committed', async () => {
  const t = await newTenant();
  const path = `/v1/tenants/${t.id}`;
  await t.volumePackage();
  await t.calculate();
  await t.patch(path, { timeZone: 'europe/warsaw', rounding: 'half_even' });
  await t.commit();
  await t.refuses('PATCH', path, { timeZone: 'UTC' }, 409, 'setting_fixed');
  await t.refuses('PATCH', path, { rounding: 'half_up' }, 409, 'setting_fixed');
  await t.patch(path, { graceHours: 6, rounding: 'half_even' });
  expect(await t.get(path)).toMatchObject({ timeZone: 'Europe/Warsaw', rounding: 'half_even', graceHours: 6 });
});

test("a tenant can neither see nor change another's objects", async () => {
  const [t, other] = [await newTenant(), await newTenant()];
  await t.accounts([{ id: 'shop' }]);
  const [event, billingPackage] = [await t.event(), await t.volumePackage()];
  const { runId } = await t.commit();
  const [[fee], [key]] = [await t.list('/v1/fees'), await t.list('/v1/api-keys')];

  const editable = [`/v1/tenants/${t.id}`, '/v1/accounts/shop', `/v1/billing-packages/${billingPackage.id}`];
  const readable = [`/v1/events/${event.id}`, `/v1/fees/${fee.id}`, `/v1/runs/${runId}`, `/v1/runs/${runId}/lines`];
  for (const path of [...editable, ...readable]) await other.refuses('GET', path, undefined, 404, 'not_found');
  for (const path of editable) await other.refuses('PATCH', path, {}, 404, 'not_found');
  await other.refuses('POST', `/v1/runs/${runId}/cancel`, undefined, 404, 'not_found');
  await other.refuses('DELETE', `/v1/api-keys/${key.id}`, undefined, 404, 'not_found');
  for (const list of ['accounts', 'events', 'fees', 'runs', 'billing-packages']) {
    expect(await other.list(`/v1/${list}`)).toEqual([]);
  }
  await other.volumePackage();
  expect((await other.commit()).summary).toEqual({ totalResults: 1, totals: { EUR: '0.00' } });
  expect((await other.send('GET', '/v1/fees', undefined, { 'levy-tenant': t.id })).status).toBe(403);
});

test('the owner lists across tenants, and writes only inside one', async () => {
  const [one, two, id] = [await newTenant(), await newTenant(), randomUUID()];
  await owner.refuses('POST', '/v1/accounts', { id }, 400, 'tenant_required');
  for (const t of [one, two]) await t.owner.post('/v1/accounts', { id });
  const tenantsOf = async (api) => (await api.list(`/v1/accounts?search=${id}`, 1)).map((each) => each.tenantId);
  expect(await tenantsOf(owner)).toEqual([one.id, two.id].sort());
  expect(await tenantsOf(one.owner)).toEqual([one.id]);
  expect((await owner.send('GET', '/v1/fees', undefined, { 'levy-tenant': 'nobody' })).status).toBe(404);
});

test('the audit log says who changed what, newest first', async () => {
  const t = await newTenant();
  const { id } = await t.volumePackage();
  await t.owner.patch(`/v1/billing-packages/${id}`, { enable: false });
  expect(await t.list(`/v1/audit?subjectId=${id}`)).toMatchObject([
    { action: 'billing_package.edited', role: 'owner', before: { enable: true }, after: { enable: false } },
    { action: 'billing_package.created', role: 'operator', before: null },
  ]);
});
