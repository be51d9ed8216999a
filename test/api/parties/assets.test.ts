import { expect, test } from 'vitest';
import { newTenant, owner, pointers } from '../../support/client.ts';

test("a tenant's own asset is billed at its scale, and is unknown to other tenants", async () => {
  const [t, other] = [await newTenant(), await newTenant()];
  await t.put('/v1/assets/pts', { scale: 1 });
  await t.volumePackage({ assetCode: 'Pts', tiers: [{ unitPrice: '0.25' }] });
  await t.events(3);
  expect((await t.calculate()).summary.totals).toEqual({ PTS: '0.8' });
  const points = { id: 'PTS', code: 'PTS', scale: 1, tenantId: t.id };
  expect([await t.list('/v1/assets'), await other.list('/v1/assets')]).toEqual([[points], []]);
  expect(await owner.list('/v1/assets')).toContainEqual(points);
  await other.refuses('POST', '/v1/events', { id: 'e', type: 'usage', currency: 'PTS' }, 422, 'validation_failed');
});

test('a scale never changes', async () => {
  const t = await newTenant();
  await t.put('/v1/assets/PTS', { scale: 1 });
  await t.put('/v1/assets/PTS', { scale: 1 });
  await t.refuses('PUT', '/v1/assets/PTS', { scale: 2 }, 409, 'setting_fixed');
  await t.refuses('PUT', '/v1/assets/EUR', { scale: 4 }, 409, 'setting_fixed');
});

test.each([
  ['PTS', 19, '/scale'],
  ['PTS', 1.5, '/scale'],
  ['P-1', 2, '/code'],
])('the code %s with the scale %d is refused', async (code, scale, pointer) => {
  const t = await newTenant();
  expect(pointers(await t.refuses('PUT', `/v1/assets/${code}`, { scale }, 422, 'validation_failed'))).toEqual([
    pointer,
  ]);
});
