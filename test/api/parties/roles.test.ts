import { beforeAll, describe, expect, test } from 'vitest';
import { caller, daysAhead, newTenant, owner } from '../../support/client.ts';
import { newAcquirerWithShares, sale } from '../events/support.ts';
import { flatFee, transfer } from '../events/transfers-support.ts';

/** The role table. A route that is not here is for staff alone, whatever it says of itself. */
const GRANTED = {
  merchant: [
    'GET /v1/events',
    'GET /v1/events/{id}',
    'GET /v1/fees',
    'GET /v1/fees/{id}',
    'GET /v1/accounts/{id}/rates',
    'GET /v1/recurrent-assignments/{id}/charges',
    'GET /v1/recurrent-charges',
    'GET /v1/settlements',
    'GET /v1/settlements/{id}',
    'GET /v1/settlements/{id}/lines',
  ],
  partner: ['GET /v1/commissions'],
};
const OWNER_ONLY = ['POST /v1/tenants', 'GET /v1/tenants'];

/** Where `{}` would be refused before the object is looked up. */
const BODIES = {
  'POST /v1/collectors/{id}/run': { period: '2026-03' },
  'POST /v1/events/{id}/reversals': { id: 'reversal' },
  'POST /v1/events/{id}/refunds': { id: 'r1', amount: '1.00' },
  'POST /v1/accounts/{id}/status': { status: 'closed' },
  'POST /v1/accounts/{id}/fee-configurations/{feeType}': { price: { fixed: '1' }, currency: 'EUR' },
};

const HIDDEN_FIELDS = /"(breakdown|shares|warnings|explanation|cost|ledgerEntry)":/;
const SHARES = /"-?(1\.62|0\.20|0\.30|1\.08|0\.77)"/;

let t = {};
let operations = [];
/** For each collection, the id of one of the tenant's objects. */
let ids = {};

beforeAll(async () => {
  const { paths } = await caller().get('/openapi.json');
  operations = Object.entries(paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => `${method.toUpperCase()} ${path}`),
  );

  t = await newAcquirerWithShares();
  const invoiced = sale({ fixed: '0.05' }, { name: 'report', settlement: 'invoice', cost: { fixed: '0.77' } });
  const assignment = await t.assign(invoiced, { layer: 'invoiced' });
  const { fees } = await t.pay({ id: 'private-payment', channelId: 'web' });
  await t.pay({ id: 'next-door', accountId: 'other-shop' });
  await t.post('/v1/transfers', transfer({ id: 'private-transfer' }));
  await t.send('POST', '/v1/events', { id: 'gap', type: 'payment', paymentMethod: 'card', terminalId: 'no-cost' });
  ids = {
    tenants: t.id,
    accounts: 'shop',
    events: 'private-payment',
    transfers: 'private-transfer',
    fees: fees[0].id,
    settlements: (await t.post('/v1/settlements', { id: 'private-settlement', accountId: 'shop', currency: 'EUR' })).id,
    'fee-schedules': assignment.scheduleId,
    assignments: assignment.id,
    'fee-packages': (await t.post('/v1/fee-packages', flatFee('1'))).id,
    'billing-packages': (await t.volumePackage()).id,
    runs: (await t.calculate()).runId,
    webhooks: (await t.post('/v1/webhooks', { url: 'http://127.0.0.1:1', events: ['period.closed'] })).id,
    collectors: (
      await t.post('/v1/collectors', { name: 'Cards', kind: 'http_query', url: 'http://127.0.0.1:1', field: 'n' })
    ).id,
    alerts: (await t.list('/v1/alerts'))[0].id,
    'api-keys': (await t.list('/v1/api-keys'))[0].id,
  };
});

function attempt(who, operation) {
  const [method, template] = operation.split(' ');
  const values = { id: ids[template.split('/')[2]], period: '2026-03', feeType: 'platform', code: 'PTS' };
  const path = template.replace(/{(\w+)}/g, (_, name) => values[name] ?? ids.fees);
  return who.send(method, path, method === 'GET' ? undefined : (BODIES[operation] ?? {}));
}

async function operationsWhere(who, isWanted, among = operations) {
  const found = [];
  for (const operation of among) if (isWanted(await attempt(who, operation))) found.push(operation);
  return found.sort();
}

describe('across the whole OpenAPI document', () => {
  test('nothing answers without a key', async () => {
    expect(operations.length).toBeGreaterThan(60);
    expect(await operationsWhere(caller(), ({ status }) => status !== 401)).toEqual([]);
  });

  test.each([
    ['merchant', 'shop'],
    ['partner', 'agent'],
  ])('a %s gets past the guard only where the role table says', async (role, accountId) => {
    const who = await t.as(role, accountId);
    expect(await operationsWhere(who, ({ status }) => status !== 403)).toEqual(GRANTED[role].toSorted());
  });

  test("an operator is kept only from the owner's routes, and the owner from none", async () => {
    const { owner: ownerInside, ...operator } = await newTenant();
    const among = operations.filter((operation) => !operation.includes('/close'));
    expect(await operationsWhere(operator, ({ status }) => status === 403, among)).toEqual(OWNER_ONLY.toSorted());
    expect(await operationsWhere(ownerInside, ({ status }) => status === 403, among)).toEqual([]);
  });

  test("another tenant's key reaches none of this tenant's objects, and is shown none", async () => {
    const stranger = await newTenant();
    const audit = await t.list('/v1/audit');
    const byId = operations.filter((operation) => operation.includes('{id}'));
    const reached = await operationsWhere(stranger, ({ status }) => status !== 404, byId);
    expect(reached).toEqual([]);

    const reads = operations.filter((operation) => operation.startsWith('GET'));
    const showsOurs = ({ status, bytes }) => status === 200 && Object.values(ids).some((id) => bytes.includes(id));
    expect(await operationsWhere(stranger, showsOurs, reads)).toEqual([]);
    expect((await operationsWhere(t, showsOurs, reads)).length).toBeGreaterThan(20);
    expect(await t.list('/v1/audit')).toEqual(audit);
  });

  test("no merchant's answer holds a share, a cost or an explanation", async () => {
    const merchant = await t.as('merchant', 'shop');
    const withoutOwnRate = ({ bytes }) => bytes.toString().replace('"fixed":"0.30"', '');
    const leaks = (answer) => HIDDEN_FIELDS.test(answer.bytes) || SHARES.test(withoutOwnRate(answer));
    expect(await operationsWhere(merchant, leaks, GRANTED.merchant)).toEqual([]);
    expect(await operationsWhere(t, leaks, GRANTED.merchant)).toContain('GET /v1/events/{id}');
  });
});

describe('a merchant', () => {
  test("sees its own fees, and nothing of another's", async () => {
    const merchant = await t.as('merchant', 'other-shop');
    expect(await merchant.list('/v1/events')).toMatchObject([{ id: 'next-door' }]);
    expect(await merchant.list('/v1/fees')).toMatchObject([{ eventId: 'next-door', amount: '0.05' }]);
    for (const query of ['fees?accountId=shop', 'fees?eventId=private-payment', 'events?accountId=shop']) {
      expect(await merchant.list(`/v1/${query}`)).toEqual([]);
    }
    for (const path of ['events/private-payment', `fees/${ids.fees}`, 'accounts/shop/rates']) {
      await merchant.refuses('GET', `/v1/${path}`, undefined, 404, 'not_found');
    }
  });

  test('cannot ask for the shares of its own payment', async () => {
    const merchant = await t.as('merchant', 'shop');
    const { shares } = await t.get('/v1/events/private-payment');
    expect(shares.map(({ component }) => component)).toEqual(['provider', 'platform', 'partner']);
    for (const { id, component } of shares) {
      await merchant.refuses('GET', `/v1/fees/${id}`, undefined, 404, 'not_found');
      expect(await merchant.get(`/v1/fees?component=${component}`)).toEqual({ items: [], nextCursor: null });
    }
  });

  test('sees the rate that it pays now, and none that is past, scheduled or for others', async () => {
    const acquirer = await newAcquirerWithShares();
    const own = { level: 'merchant', targetId: 'shop' };
    await acquirer.assign(sale({ fixed: '9' }));
    await acquirer.assign(sale({ fixed: '8' }), { layer: 'deal', filter: { accountId: 'other-shop' } });
    await acquirer.assign(sale({ fixed: '2' }), { ...own, effectiveFrom: '2026-02-01T00:00:00Z' });
    await acquirer.assign(sale({ fixed: '3' }), { ...own, effectiveFrom: daysAhead(5) });
    const rates = await (await acquirer.as('merchant', 'shop')).list('/v1/accounts/shop/rates');
    expect(rates).toMatchObject([{ rules: [{ price: { fixed: '2.00' } }] }]);
  });
});

test("a partner sees the four fields of its own commissions, and nobody else's", async () => {
  await t.accounts([{ id: 'rival', kind: 'partner' }]);
  expect(await (await t.as('partner', 'agent')).list('/v1/commissions')).toEqual([
    { id: expect.any(String), eventId: 'private-payment', amount: '0.30', currency: 'EUR' },
  ]);
  const rival = await t.as('partner', 'rival');
  expect([await rival.list('/v1/commissions'), await rival.list('/v1/commissions?partnerId=agent')]).toEqual([[], []]);
});

test('the owner sees fees with their explanations across tenants', async () => {
  const fees = await owner.list('/v1/fees?eventId=private-payment');
  expect(fees.find(({ id }) => id === ids.fees)).toMatchObject({ tenantId: t.id, explanation: { level: 'merchant' } });
});
