import { expect, test } from 'vitest';
import { JANUARY, MID_MARCH, newTenant, pointers } from '../../support/client.ts';

const SHOP = { id: 'shop', segmentId: 'retail', effectiveFrom: JANUARY };
const UPKEEP = {
  label: 'Upkeep',
  type: 'maintenance',
  assetCode: 'PTS',
  feeAmount: '2.5',
  accountTarget: { segmentId: 'retail' },
  maintenanceCreditAccount: '@revenue',
};
const LIST = {
  settings: { timeZone: 'Europe/Lisbon' },
  assets: [{ code: 'PTS', scale: 2 }],
  accounts: [SHOP, { id: 'undated' }],
  billingPackages: [UPKEEP],
};
const CREATED = ['tenant.edited', 'asset.created', 'account.created', 'account.created', 'billing_package.created'];

const apply = async (t, list, query = '') =>
  (await t.post(`/v1/apply${query}`, list)).changes.map((each) => each.action);
const stateOf = (t) =>
  Promise.all(
    [`tenants/${t.id}`, 'assets', 'accounts', 'billing-packages', 'audit'].map((path) => t.get(`/v1/${path}`)),
  );

test('a list is applied once, however it is spelled the second time', async () => {
  const t = await newTenant();
  expect(await apply(t, LIST)).toEqual(CREATED);
  const respelled = { ...UPKEEP, assetCode: 'pts', feeAmount: undefined, feeAmountMinor: 250, enable: true };
  expect(await apply(t, { ...LIST, billingPackages: [respelled] })).toEqual([]);
  expect((await t.calculate()).summary.totals).toEqual({ PTS: '2.50' });
});

test('a dry run reports the same changes and makes none', async () => {
  const t = await newTenant();
  const before = await stateOf(t);
  expect(await apply(t, LIST, '?dryRun=true')).toEqual(CREATED);
  expect(await stateOf(t)).toEqual(before);
});

test('an edit makes a version or a dated change, and what is not listed stays', async () => {
  const t = await newTenant();
  await apply(t, LIST);
  const edited = {
    accounts: [{ ...SHOP, status: 'closed', effectiveFrom: MID_MARCH }],
    billingPackages: [{ ...UPKEEP, feeAmount: '3' }],
  };
  expect(await apply(t, edited)).toEqual(['account.edited', 'billing_package.edited']);
  expect(await apply(t, edited)).toEqual([]);
  expect(await t.list('/v1/billing-packages')).toMatchObject([{ version: 2, feeAmount: '3.00' }]);
  expect((await t.list('/v1/accounts')).map(({ history }) => history.length)).toEqual([2, 1]);
});

test.each([
  [{ billingPackages: [UPKEEP, { ...UPKEEP, label: 'B', assetCode: 'XYZ' }] }, 422, '/billingPackages/1/assetCode'],
  [{ billingPackages: [UPKEEP, UPKEEP] }, 422, '/billingPackages/1'],
  [{ accounts: [SHOP, SHOP] }, 422, '/accounts/1'],
  [{ accounts: [SHOP, { id: 'old', kind: 'partner' }] }, 409, '/accounts/1/kind'],
  [{ packages: [] }, 422, '/packages'],
])('a list with a fault changes nothing, and points at it (%#)', async (fault, status, pointer) => {
  const t = await newTenant();
  await t.accounts([{ id: 'old' }]);
  const before = await stateOf(t);
  const answer = await t.send('POST', '/v1/apply', { ...LIST, ...fault });
  expect([answer.status, pointers(answer.body)]).toEqual([status, [pointer]]);
  expect(await stateOf(t)).toEqual(before);
});

test('a label that two stored packages share is refused', async () => {
  const t = await newTenant();
  for (const _ of [1, 2]) await t.volumePackage({ label: 'Upkeep' });
  expect(pointers(await t.refuses('POST', '/v1/apply', LIST, 422, 'validation_failed'))).toEqual([
    '/billingPackages/0/label',
  ]);
});

test('the same list sent several times at once is applied once', async () => {
  const t = await newTenant();
  expect((await Promise.all([1, 2, 3].map(() => apply(t, LIST)))).flat()).toEqual(CREATED);
});
