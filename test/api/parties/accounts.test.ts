import { describe, expect, test } from 'vitest';
import { daysAhead, JANUARY, MID_MARCH, newTenant, pointers } from '../../support/client.ts';

describe('registering', () => {
  test('the same account again is harmless, and a different one is a conflict', async () => {
    const t = await newTenant();
    const first = await t.send('POST', '/v1/accounts', { id: 'shop' });
    const again = await t.send('POST', '/v1/accounts', { id: 'shop' });
    expect([first.status, again.status, again.body]).toEqual([201, 200, first.body]);
    expect(first.body).toMatchObject({ kind: 'customer', status: 'active' });
    const problem = await t.refuses('POST', '/v1/accounts', { id: 'shop', segmentId: 'x' }, 409, 'account_conflict');
    expect(pointers(problem)).toEqual(['/segmentId']);
  });

  test('a channel needs its merchant', async () => {
    const t = await newTenant();
    const problem = await t.refuses('POST', '/v1/accounts', { id: 'web', kind: 'channel' }, 422, 'validation_failed');
    expect(pointers(problem)).toEqual(['/merchantId']);
  });

  test('a batch counts repeats, and is stored whole or not at all', async () => {
    const t = await newTenant();
    expect(await t.accounts([{ id: 'a' }, { id: 'b' }, { id: 'a' }])).toEqual({ recorded: 2, duplicates: 1 });
    const accounts = [{ id: 'c' }, { id: 'b', kind: 'merchant' }];
    const problem = await t.refuses('POST', '/v1/accounts/batch', { accounts }, 409, 'account_conflict');
    expect(pointers(problem)).toEqual(['/accounts/1/kind']);
    expect((await t.list('/v1/accounts')).map(({ id }) => id)).toEqual(['a', 'b']);
  });
});

describe('a change', () => {
  test('adds to the history, and waits for its date', async () => {
    const [t, later] = [await newTenant(), daysAhead(3)];
    await t.accounts([{ id: 'a', segmentId: 'retail' }]);
    await t.post('/v1/accounts/a/status', { status: 'closed', effectiveFrom: later });
    await t.patch('/v1/accounts/a', { name: 'Shop', segmentId: null, effectiveFrom: MID_MARCH });
    expect(await t.get('/v1/accounts/a')).toMatchObject({
      name: 'Shop',
      status: 'active',
      segmentId: null,
      history: [
        { status: 'active', segmentId: 'retail', effectiveFrom: JANUARY, effectiveTo: MID_MARCH },
        { status: 'active', segmentId: null, effectiveFrom: MID_MARCH, effectiveTo: later },
        { status: 'closed', segmentId: null, effectiveFrom: later, effectiveTo: null },
      ],
    });
  });

  test('without a date does not open an account early, nor is it undone by the opening', async () => {
    const [t, opening] = [await newTenant(), daysAhead(30)];
    await t.accounts([{ id: 'a', segmentId: 'retail', effectiveFrom: opening }]);
    await t.patch('/v1/accounts/a', { segmentId: 'vip' });
    expect((await t.post('/v1/accounts/a/status', { status: 'closed' })).history).toMatchObject([
      { status: 'closed', segmentId: 'vip', effectiveFrom: opening },
    ]);
  });

  test('dated before the opening opens the account earlier only if it gives a status', async () => {
    const t = await newTenant();
    await t.accounts([{ id: 'a', effectiveFrom: MID_MARCH }]);
    const early = { segmentId: 'vip', effectiveFrom: JANUARY };
    expect(pointers(await t.refuses('PATCH', '/v1/accounts/a', early, 422, 'validation_failed'))).toEqual([
      '/effectiveFrom',
    ]);
    const opened = await t.post('/v1/accounts/a/status', { status: 'active', effectiveFrom: JANUARY });
    expect(opened.effectiveFrom).toBe(JANUARY);
  });

  test('that has a date and nothing to date is refused whole', async () => {
    const t = await newTenant();
    await t.accounts([{ id: 'a' }]);
    await t.refuses('PATCH', '/v1/accounts/a', { name: 'Shop', effectiveFrom: MID_MARCH }, 422, 'validation_failed');
    expect((await t.get('/v1/accounts/a')).name).toBeNull();
  });
});

test('the list filters by how accounts stand now', async () => {
  const t = await newTenant();
  await t.accounts([
    { id: 'a', kind: 'merchant', name: 'Ótica 100%', segmentId: 'retail' },
    { id: 'b', segmentId: 'retail', portfolioId: 'south' },
    { id: 'c' },
  ]);
  await t.post('/v1/accounts/b/status', { status: 'closed' });
  const found = async (query) => (await t.list(`/v1/accounts?${query}`)).map(({ id }) => id).join('');
  const queries = [
    'kind=merchant',
    'status=active',
    'segmentId=retail',
    'portfolioId=south',
    'search=óTI',
    'search=%25',
  ];
  expect(await Promise.all(queries.map(found))).toEqual(['a', 'ac', 'ab', 'b', 'a', 'a']);
});
