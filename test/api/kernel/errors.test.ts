import { describe, expect, test } from 'vitest';
import { SUBJECTS } from '../../../api/routes/index.ts';
import { JANUARY, levy, newTenant, pointers } from '../../support/client.ts';

const ROUTES = Object.values(SUBJECTS).flat();

test('a refusal is an RFC 9457 problem that points at every bad field', async () => {
  const t = await newTenant();
  const { headers, body } = await t.send('POST', '/v1/accounts', { kind: 'robot', 'a/b~': 1 });
  expect(headers.get('content-type')).toBe('application/problem+json');
  expect(body).toMatchObject({ type: 'urn:levy:problem:validation_failed', title: 'Validation failed', status: 422 });
  expect(pointers(body)).toEqual(['/id', '/kind', '/a~1b~0']);
});

test.each([
  ['cut short', Buffer.from('{"id": ')],
  ['not UTF-8', Buffer.from('{"id": "caf\xe9"}', 'latin1')],
])('a body that is %s gets 400', async (_name, bytes) => {
  await (await newTenant()).refuses('POST', '/v1/accounts', bytes, 400, 'unreadable_request');
});

test('an unknown path gets 404, and a wrong method 405 with the right ones', async () => {
  const t = await newTenant();
  await t.refuses('GET', '/v1/nothing', undefined, 404, 'not_found');
  const { status, headers } = await t.send('DELETE', '/v1/accounts/a');
  expect([status, headers.get('allow')]).toEqual([405, 'GET, PATCH']);
});

test('a body over 32 MiB gets 413, whether its size is declared or not', async () => {
  const t = await newTenant();
  const bytes = Buffer.alloc(32 * 2 ** 20 + 1, ' ');
  await t.refuses('POST', '/v1/accounts', bytes, 413, 'too_large');
  const streamed = await fetch(`${levy.url}/v1/accounts`, {
    method: 'POST',
    headers: { authorization: `Bearer ${t.key}` },
    body: new Blob([bytes]).stream(),
    duplex: 'half',
  });
  expect([streamed.status, (await streamed.json()).code]).toEqual([413, 'too_large']);
});

test('an unknown query parameter is refused, so that a mistyped filter does not list everything', async () => {
  const t = await newTenant();
  expect(pointers(await t.refuses('GET', '/v1/fees?acountId=a', undefined, 422, 'validation_failed'))).toEqual([
    '/acountId',
  ]);
});

describe('input never causes a 500', () => {
  test('in a path', async () => {
    const t = await newTenant();
    for (const { method, path } of ROUTES.filter((route) => route.path.includes('{'))) {
      for (const id of ['%00', 'a%00b', '%ff', '%ED%A0%80', '%5C%3F', "'", 'x'.repeat(300)]) {
        const url = path.replace(/{\w+}/g, id);
        const { status } = await t.send(method.toUpperCase(), url, method === 'get' ? undefined : {});
        expect([404, 422], `${method} ${url}`).toContain(status);
      }
    }
  });

  test('in a query', async () => {
    const t = await newTenant();
    for (const { path, query } of ROUTES.filter((route) => route.method === 'get' && route.query)) {
      for (const name of Object.keys(query.shape)) {
        const statusFor = async (value) =>
          (await t.owner.send('GET', `${path.replace(/{\w+}/g, 'x')}?${name}=${value}`)).status;
        expect([404, 422], `${path} ${name}`).toContain(await statusFor('a%00'));
        expect(await statusFor("%ff'%5C%3F"), `${path} ${name}`).toBeLessThan(500);
      }
    }
  });

  const ODD = [null, true, -1, 1.5, 1e300, '', '\0', '\ud800', '-1', '9'.repeat(400), [], [[]], {}, { $gt: '' }];

  /** The document with each of its parts, in turn, replaced by each odd value. */
  function* spoiled(document) {
    yield* ODD;
    if (typeof document !== 'object') return;
    for (const [key, part] of Object.entries(document)) {
      for (const odd of spoiled(part)) yield Object.assign(structuredClone(document), { [key]: odd });
    }
  }

  const shared = { label: 'x', assetCode: 'EUR', validFrom: JANUARY };
  const volume = {
    ...shared,
    type: 'volume',
    eventFilter: { a: [1], b: { gt: 1, not: 'x' } },
    pricingModel: 'tiered',
    tiers: [{ minQuantity: 1, maxQuantity: 5, unitPrice: '1', blockSize: 2 }, { unitPriceMinor: 1 }],
    freeQuota: 1,
    discountTiers: [{ minQuantity: 1, discountPercentage: 5 }],
    minimumCharge: '1',
    debitAccountAlias: 'a',
    creditAccountAlias: 'b',
  };
  const maintenance = {
    ...shared,
    type: 'maintenance',
    feeAmountMinor: 1,
    maintenanceCreditAccount: 'b',
    accountTarget: { aliases: ['a'] },
  };

  test.each([
    ['/v1/billing-packages', volume],
    ['/v1/billing-packages', maintenance],
    ['/v1/billing/calculate', { period: '2026-03', type: 'volume' }],
    ['/v1/api-keys', { role: 'merchant', accountId: 'a', name: 'x' }],
    ['/v1/accounts/batch', { accounts: [{ id: 'a', name: 'x', effectiveFrom: JANUARY }] }],
    ['/v1/apply', { settings: { timeZone: 'UTC', graceHours: 1 }, assets: [{ code: 'PTS', scale: 1 }] }],
  ])('in a body for %s', async (path, document) => {
    const t = await newTenant();
    await t.post(path, document);
    for (const body of spoiled(document)) {
      expect((await t.send('POST', path, body)).status, JSON.stringify(body)).toBeLessThan(500);
    }
  });

  test('in a deeply nested body', async () => {
    const t = await newTenant();
    const { id } = await t.volumePackage();
    const nested = Buffer.from(`{"eventFilter": {"a": ${'['.repeat(50_000)}${']'.repeat(50_000)}}}`);
    await t.refuses('PATCH', `/v1/billing-packages/${id}`, nested, 422, 'validation_failed');
    const batch = Buffer.from(`{"events": [${nested}]}`);
    expect((await t.send('POST', '/v1/events/batch', batch, { 'idempotency-key': 'k' })).status).toBe(422);
  });
});
