import { describe, expect, test } from 'vitest';
import { JANUARY, newTenant, pointers } from '../../support/client.ts';
import { maintenancePackage } from '../billing/support.ts';

const VOLUME = {
  label: 'Usage',
  type: 'volume',
  assetCode: 'eur',
  eventFilter: {},
  pricingModel: 'fixed',
  tiers: [{ unitPrice: '1' }],
  debitAccountAlias: '@client',
  creditAccountAlias: '@revenue',
};
const MAINTENANCE = {
  label: 'Upkeep',
  type: 'maintenance',
  assetCode: 'EUR',
  feeAmount: '1',
  accountTarget: { segmentId: 'retail' },
  maintenanceCreditAccount: '@revenue',
};
const discount = (discountPercentage) => ({ minQuantity: 10, discountPercentage });

test("a package gets its defaults, and its prices at the currency's scale or finer", async () => {
  const t = await newTenant();
  const tiers = [{ unitPrice: '0.0290', flatFeeMinor: 150 }];
  expect(await t.post('/v1/billing-packages', { ...VOLUME, tiers, freeQuota: 5, minimumCharge: '3' })).toMatchObject({
    version: 1,
    assetCode: 'EUR',
    interval: 'monthly',
    enable: true,
    settlement: 'invoice',
    measure: 'count',
    countMode: 'perRoute',
    tiers: [{ unitPrice: '0.029', flatFee: '1.50' }],
    freeQuota: '5',
    minimumCharge: '3.00',
  });
});

test.each([
  ['/type', { ...VOLUME, type: 'other' }],
  ['/assetCode', { ...VOLUME, assetCode: 'XYZ' }],
  ['/tiers', { ...VOLUME, tiers: [] }],
  ['/tiers', { ...VOLUME, tiers: [{ maxQuantity: 5, unitPrice: '2' }, { unitPrice: '1' }] }],
  ['/tiers/0/unitPrice', { ...VOLUME, tiers: [{ unitPrice: 0.1 }] }],
  ['/tiers/0/blockSize', { ...VOLUME, tiers: [{ unitPrice: '1', blockSize: '0.0' }] }],
  ['/freeQuota', { ...VOLUME, freeQuota: -1 }],
  ['/minimumCharge', { ...VOLUME, minimumCharge: '10', maximumCharge: '9.99' }],
  ['/discountTiers/0/discountPercentage', { ...VOLUME, discountTiers: [discount('100.01')] }],
  ['/discountTiers/1/minQuantity', { ...VOLUME, discountTiers: [discount(5), discount(6)] }],
  ['/debitAccountAlias', { ...VOLUME, debitAccountAlias: undefined }],
  ['/debitAccountAlias', { ...VOLUME, countMode: 'perAccount' }],
  ['/validUntil', { ...VOLUME, validFrom: JANUARY, validUntil: JANUARY }],
  ['/feeAmount', { ...VOLUME, feeAmount: '1' }],
  ['/feeAmount', { ...MAINTENANCE, feeAmount: undefined }],
  ['/accountTarget', { ...MAINTENANCE, accountTarget: { segmentId: 'a', portfolioId: 'b' } }],
  ['/accountTarget/aliases/1', { ...MAINTENANCE, accountTarget: { aliases: ['a', 'a'] } }],
])('a bad %s is refused (%#)', async (pointer, input) => {
  const t = await newTenant();
  expect(pointers(await t.refuses('POST', '/v1/billing-packages', input, 422, 'validation_failed'))).toEqual([pointer]);
  expect(await t.list('/v1/billing-packages')).toEqual([]);
});

describe('an edit', () => {
  test('makes a version only if it changes something, and null removes a field', async () => {
    const t = await newTenant();
    const path = `/v1/billing-packages/${(await t.volumePackage({ freeQuota: 5, minimumCharge: '3' })).id}`;
    expect((await t.patch(path, { minimumCharge: '3.0' })).version).toBe(1);
    await t.patch(path, { freeQuota: null, minimumChargeMinor: 450 });
    const versions = await t.list(`${path}/versions`);
    expect(versions.map((each) => [each.version, each.freeQuota, each.minimumCharge])).toEqual([
      [1, '5', '3.00'],
      [2, undefined, '4.50'],
    ]);
  });

  test.each([
    [{ maximumCharge: '2' }, '/minimumCharge'],
    [{ tiers: null }, '/tiers'],
    [{ colour: 'red' }, '/colour'],
    [{ freeQouta: null }, '/freeQouta'],
  ])('of %j is refused', async (edit, pointer) => {
    const t = await newTenant();
    const path = `/v1/billing-packages/${(await t.volumePackage({ minimumCharge: '3' })).id}`;
    expect(pointers(await t.refuses('PATCH', path, edit, 422, 'validation_failed'))).toEqual([pointer]);
    expect((await t.get(path)).version).toBe(1);
  });

  test('is not lost to another at the same time', async () => {
    const t = await newTenant();
    const path = `/v1/billing-packages/${(await t.volumePackage()).id}`;
    await Promise.all([{ label: 'New' }, { freeQuota: 3 }, { enable: false }].map((edit) => t.patch(path, edit)));
    expect(await t.get(path)).toMatchObject({ version: 4, label: 'New', freeQuota: '3', enable: false });
  });
});

test('the list filters on the latest version', async () => {
  const t = await newTenant();
  const { id } = await t.volumePackage({ ledgerId: 'main' });
  await maintenancePackage(t);
  await t.patch(`/v1/billing-packages/${id}`, { enable: false });
  const labels = async (query) => (await t.list(`/v1/billing-packages?${query}`)).map(({ label }) => label);
  expect(await Promise.all(['enable=true', 'type=volume', 'ledgerId=main'].map(labels))).toEqual([
    ['Upkeep'],
    ['Usage'],
    ['Usage'],
  ]);
});

test("a package's interval is fixed once it has billed, or the same events would be billed again", async () => {
  const t = await newTenant();
  const path = `/v1/billing-packages/${(await t.volumePackage()).id}`;
  await t.patch(path, { interval: 'daily' });
  await t.commit('2026-03-15');
  expect(pointers(await t.refuses('PATCH', path, { interval: 'monthly' }, 422, 'validation_failed'))).toEqual([
    '/interval',
  ]);
});
