import { beforeAll, expect, test } from 'vitest';
import { newTenant, pointers } from '../../support/client.ts';

const t = await newTenant();
let runId = '';
let packageId = '';

beforeAll(async () => {
  await t.accounts(['b', 'B', 'é', '10', '9'].map((id) => ({ id })));
  await t.events(4, (index) => ({ accountId: `a${index}` }));
  for (const code of ['AA', 'CC', 'BB']) {
    packageId = (await t.volumePackage({ countMode: 'perAccount' })).id;
    await t.put(`/v1/assets/${code}`, { scale: 0 });
    await t.post('/v1/api-keys', { role: 'operator' });
    runId = (await t.commit()).runId;
  }
  for (const label of ['Second', 'Third']) await t.patch(`/v1/billing-packages/${packageId}`, { label });
});

const LISTS = [
  ['accounts', 5],
  ['events', 4],
  ['fees', 12],
  ['billing-packages', 3],
  ['billing-packages/PACKAGE/versions', 3],
  ['assets', 3],
  ['api-keys', 4],
  ['runs', 3],
  ['runs/RUN/lines', 12],
  ['audit', 18],
];
const pathOf = (list) => `/v1/${list.replace('RUN', runId).replace('PACKAGE', packageId)}`;

test.each(LISTS)(
  '%s gives its %i items in one order at any page size, and ends on a full page',
  async (list, count) => {
    const whole = await t.get(`${pathOf(list)}?limit=${count}`);
    expect([whole.items.length, whole.nextCursor]).toEqual([count, null]);
    expect(await t.list(pathOf(list), 2)).toEqual(whole.items);
  },
);

test.each(LISTS)('%s refuses a cursor that is not its own', async (list) => {
  const encoded = [['\0'], ['x', '\0'], [1], {}].map((keys) => Buffer.from(JSON.stringify(keys)).toString('base64url'));
  for (const cursor of ['nonsense', ...encoded]) {
    const problem = await t.refuses('GET', `${pathOf(list)}?cursor=${cursor}`, undefined, 422, 'validation_failed');
    expect(pointers(problem)).toEqual(['/cursor']);
  }
});

test.each(['0', '1001', '-1', '1.5', 'all'])('limit=%s is refused', async (limit) => {
  expect(pointers(await t.refuses('GET', `/v1/fees?limit=${limit}`, undefined, 422, 'validation_failed'))).toEqual([
    '/limit',
  ]);
});

test('an item added before the cursor does not shift the next page', async () => {
  const own = await newTenant();
  await own.accounts([{ id: 'b' }, { id: 'c' }]);
  const { nextCursor } = await own.get('/v1/accounts?limit=1');
  await own.accounts([{ id: 'a' }]);
  expect((await own.get(`/v1/accounts?cursor=${nextCursor}`)).items).toMatchObject([{ id: 'c' }]);
});
