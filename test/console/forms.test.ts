import { describe, expect, test } from 'vitest';
import { JANUARY, newTenant } from '../support/client.ts';
import { newTenantWithShop, PAYMENT } from '../support/shop.ts';
import { editorOf, signedIn, textOf } from './support.ts';

const FILTER = { region: ['EEA', 'a, "b"'], amount: { gt: '10', lte: '500' }, cardBrand: { not: 'amex' }, note: ' ' };
const RULE = {
  name: 'atm',
  transactionType: 'ATM',
  outcome: 'declined',
  currency: 'EUR',
  filter: FILTER,
  description: 'Cash',
};
const PRICE = { percent: '1.5', fixed: '0.305', min: '1.00', max: '9.00' };
const PLAN = {
  pricingModel: 'volume',
  tiers: [
    { maxQuantity: '10', unitPrice: '1.00', flatFee: '2.00', unitCost: '0.40' },
    { unitPrice: '0.50', blockSize: '5' },
  ],
  freeQuota: '3',
  discountTiers: [{ minQuantity: '100', discountPercentage: '5' }],
  minimumCharge: '1.00',
  maximumCharge: '99.00',
};
const RULES = [
  {
    ...RULE,
    price: PRICE,
    cost: { fixed: '0.10' },
    settlement: 'invoice',
    feeCurrency: 'PLN',
    freeTier: { count: 0, per: 'lifetime', actor: 'card' },
  },
  {
    ...RULE,
    name: 'back',
    price: PRICE,
    direction: 'cashback',
    settlement: 'instant',
    fundingBalanceId: 'pool',
    fundingCurrency: 'USD',
    linkTransaction: false,
  },
];
const feeOf = (priority, applicationRule, calculations, more) => ({
  feeLabel: 'Fee',
  calculationModel: {
    applicationRule,
    calculations: Object.entries(calculations).map(([type, value]) => ({ type, value })),
  },
  referenceAmount: 'originalAmount',
  priority,
  isDeductibleFrom: false,
  creditAccount: '@fees',
  ...more,
});

/** Opens an editor, changes some of its controls, and saves. */
async function edit(person, path, changes = {}) {
  const controls = editorOf((await person.get(path)).html).filter(([name]) => !(name in changes));
  const answer = await person.post(path, [...controls, ...Object.entries(changes)]);
  expect(answer.status, textOf(answer.html)).toBeLessThan(400);
  return answer;
}

describe('saving an editor untouched changes nothing', () => {
  test.each([
    ['/v1/fee-schedules', '/schedules/:id/edit', { name: 'Cards', rules: RULES }],
    [
      '/v1/fee-packages',
      '/fee-packages/:id/edit',
      {
        ...{
          feeGroupLabel: 'Payouts',
          description: 'All',
          ledgerId: 'l',
          segmentId: 's',
          transactionRoute: 'r',
          assetCode: 'BRL',
        },
        ...{ minimumAmount: '1', maximumAmount: '9', waivedAccounts: ['@a,b', 'segment:x'], enable: false },
        fees: {
          'a/b': feeOf(1, 'maxBetweenTypes', { flat: '2', percentage: '0.5' }, { isDeductibleFrom: true }),
          tax: feeOf(2, 'percentual', { percentage: '3' }, { referenceAmount: 'afterFeesAmount' }),
        },
      },
    ],
    [
      '/v1/billing-packages',
      '/billing-packages/:id/edit',
      {
        ...{
          label: 'Usage',
          type: 'volume',
          assetCode: 'EUR',
          interval: 'weekly',
          eventFilter: FILTER,
          measure: 'amount',
          ...PLAN,
        },
        ...{
          debitAccountAlias: '@client',
          creditAccountAlias: '@us',
          settlement: 'payload',
          enable: false,
          ledgerId: 'l',
          accountId: 'client',
        },
        ...{ validFrom: '2026-03-01T10:20:30.456Z', validUntil: '2026-10-25T01:30:00.000Z' },
      },
    ],
    [
      '/v1/billing-packages',
      '/billing-packages/:id/edit',
      {
        label: 'All',
        type: 'volume',
        assetCode: 'EUR',
        eventFilter: {},
        countMode: 'perAccount',
        creditAccountAlias: '@us',
        ...PLAN,
      },
    ],
    [
      '/v1/billing-packages',
      '/billing-packages/:id/edit',
      {
        label: 'Upkeep',
        type: 'maintenance',
        assetCode: 'EUR',
        feeAmount: '9.90',
        maintenanceCreditAccount: '@us',
        accountTarget: { aliases: ['a', 'b'] },
        activeAt: 'any',
      },
    ],
    [
      '/v1/recurrent-templates',
      '/templates/:id/edit',
      { name: 'Minimum', amount: '50', currency: 'EUR', interval: 'monthly', topUp: true, prorate: true, cost: '1' },
    ],
    [
      '/v1/collectors',
      '/collectors/:id',
      {
        ...{
          name: 'Cards',
          kind: 'file',
          url: 'http://127.0.0.1:9/{period}',
          interval: 'daily',
          accountId: 'client',
          eventType: 'card',
        },
        ...{
          mapping: { id: 'Card id', amount: 'Sum' },
          decimal: ',',
          enable: false,
          headers: { authorization: 'secret' },
        },
      },
    ],
    [
      '/v1/webhooks',
      '/settings/webhooks/:id/edit',
      { url: 'http://127.0.0.1:9/', events: ['fee.returned', 'period.closed'], enable: false },
    ],
  ])('%s', async (resource, path, terms) => {
    const tenant = await newTenant({ timeZone: 'Europe/Warsaw' });
    await tenant.accounts([{ id: 'client' }]);
    const { id } = await tenant.post(resource, terms);
    const read = async () => ({ ...(await tenant.get(`${resource}/${id}`)), version: 0, createdAt: 0 });
    const before = await read();
    await edit(await signedIn(tenant.key), path.replace(':id', id));
    expect(await read()).toEqual(before);
  });

  test('a pricing’s successor has its items', async () => {
    const tenant = await newTenant();
    await tenant.accounts([{ id: 'client' }]);
    const collector = await tenant.post('/v1/collectors', {
      name: 'Cards',
      kind: 'http_query',
      url: 'http://127.0.0.1:9/',
      field: 'n',
    });
    const items = [
      { type: 'unit', ...RULES[0] },
      {
        type: 'recurring',
        name: 'Licence',
        amount: '10.00',
        cost: '1.00',
        currency: 'EUR',
        interval: 'yearly',
        prorate: true,
      },
      { type: 'aggregated', name: 'Calls', currency: 'EUR', filter: FILTER, measure: 'quantity', ...PLAN },
      { type: 'cumulative', name: 'Cards', currency: 'EUR', collectorId: collector.id, ...PLAN },
    ];
    const first = await tenant.post('/v1/pricings', {
      accountId: 'client',
      name: 'List',
      validFrom: JANUARY,
      costMeaning: 'discount',
      items,
    });
    const answer = await edit(await signedIn(tenant.key), `/pricings/new?after=${first.id}`);
    const second = await tenant.get(answer.location.replace('/console', '/v1'));
    expect([second.status, second.costMeaning, second.items]).toEqual(['scheduled', 'discount', first.items]);
  });
});

test('an emptied field is removed, and a change of type drops the old type’s fields', async () => {
  const tenant = await newTenant();
  const { id } = await tenant.volumePackage({ freeQuota: '5' });
  const person = await signedIn(tenant.key);
  await edit(person, `/billing-packages/${id}/edit`, { freeQuota: '' });
  expect(await tenant.get(`/v1/billing-packages/${id}`)).not.toHaveProperty('freeQuota');
  await edit(person, `/billing-packages/${id}/edit`, {
    type: 'maintenance',
    feeAmount: '2',
    maintenanceCreditAccount: '@us',
    'accountTarget.segmentId': 'retail',
  });
  expect(await tenant.get(`/v1/billing-packages/${id}`)).toMatchObject({
    type: 'maintenance',
    feeAmount: '2.00',
    version: 3,
  });
});

test('a refusal is shown at the row that was typed, after an earlier row was removed', async () => {
  const person = await signedIn((await newTenant()).key);
  const { status, html } = await person.post('/schedules/new', [
    ['_token', await person.token()],
    ['name', 'Cards'],
    ['rules', '7'],
    ['rules.7.currency', 'EUR'],
    ['rules.7.price.min', '5'],
    ['rules.7.price.max', '2'],
    ['rules.7.price.percent', '1'],
  ]);
  expect(status).toBe(422);
  expect(html).toContain('<p id="f-rules-7-price-min-about" class="cause">5.00 is above the max of 2.00.</p>');
  expect(editorOf(html)).toContainEqual(['rules.7.price.min', '5']);
});

test('a time is typed in the tenant’s zone', async () => {
  const tenant = await newTenant({ timeZone: 'Asia/Kolkata' });
  await (await signedIn(tenant.key)).submit('/new-account', { id: 'new', effectiveFrom: '2026-03-01T00:00' });
  expect((await tenant.get('/v1/accounts/new')).effectiveFrom).toBe('2026-02-28T18:30:00.000Z');
});

test('a payment is refunded with part of its fee, and then refuses to be voided', async () => {
  const tenant = await newTenantWithShop();
  await tenant.events(2, (index) => ({ ...PAYMENT, id: `pay-${index}` }));
  const person = await signedIn(tenant.key);
  await edit(person, '/events/pay-0/refund', { amount: '40', fees: '1', 'fees.1.amount': '1.20' });
  expect((await tenant.get('/v1/events/pay-0')).fees[0].remainingAmount).toBe('2.00');

  const { location } = await person.submit('/events/pay-0/void', {}, { referer: 'http://levy/console/events/pay-0' });
  expect(location).toBe('/console/events/pay-0');
  expect((await person.get(location)).html).toMatch(/class="callout bad" role="alert">[^<]*refund/);
  await person.submit('/events/pay-1/void');
  expect((await tenant.get('/v1/events/pay-1')).voidedAt).not.toBeNull();
});

test('an account is suspended, given a rate that is then retired, and settled', async () => {
  const tenant = await newTenantWithShop();
  await tenant.event(PAYMENT);
  const person = await signedIn(tenant.key);
  await edit(person, '/accounts/shop/edit', { status: 'suspended' });
  expect((await tenant.get('/v1/accounts/shop')).history.map(({ status }) => status)).toEqual(['active', 'suspended']);

  await edit(person, '/accounts/shop/configure', {
    feeType: 'platform',
    currency: 'EUR',
    'price.percent': '1',
    effectiveFrom: '2026-06-01T00:00',
  });
  const [{ id }] = await tenant.list('/v1/accounts/shop/fee-configurations');
  await edit(person, `/assignments/${id}/end`);
  expect(await tenant.list('/v1/accounts/shop/fee-configurations')).toEqual([]);

  const { location } = await edit(person, '/settle?accountId=shop');
  await expect
    .poll(async () => textOf((await person.get(location)).html), { timeout: 50_000 })
    .toContain('Net to merchant 96.80 EUR');
});

test('a new key is shown once, works, and is revoked', async () => {
  const tenant = await newTenant();
  const person = await signedIn(tenant.key);
  const [key] = /levy_live_\w+/.exec((await edit(person, '/settings/keys/new', { name: 'Second' })).html);
  const second = await signedIn(key);
  expect((await person.get('/settings/keys')).html).not.toContain(key);
  await person.submit(`/settings/keys/${(await tenant.list('/v1/api-keys')).at(-1).id}/revoke`);
  expect((await second.get('')).status).toBe(303);
});

test('exchange rates are loaded from a bank’s file', async () => {
  const tenant = await newTenant();
  const person = await signedIn(tenant.key);
  const body = new FormData();
  body.set('_token', await person.token());
  body.set('file', new File(['Date,USD,PLN,\n2026-03-13,1.0850,4.2710,\n'], 'eurofxref-hist.csv'));
  const { location } = await person.get('/exchange-rates/load', { method: 'POST', body });
  expect(textOf((await person.get(location)).html)).toMatch(/2 rates recorded.*2026-03-13 EUR 4\.2710? PLN/);
});

test('a run that is no import is not shown as the check of a file', async () => {
  const tenant = await newTenant();
  await tenant.post('/v1/billing/calculate', { period: '2026-03' });
  const [{ id }] = await tenant.list('/v1/runs');
  const person = await signedIn(tenant.key);
  expect((await person.get(`/imports/x/checks/${id}`)).status).toBe(404);
  expect((await person.get(`/runs/${id}/rejected.csv`)).status).toBeLessThan(500);
});

test('a partner’s page shows its own prices, which are listed from the latest', async () => {
  const tenant = await newTenant();
  await tenant.accounts([
    { id: 'agent', kind: 'partner' },
    { id: 'other', kind: 'partner' },
    { id: 'shop', kind: 'merchant' },
  ]);
  const rules = [{ name: 'commission', currency: 'EUR', price: { fixed: '1' } }];
  const { id: scheduleId } = await tenant.post('/v1/fee-schedules', { name: 'Agents', rules });
  await tenant.post(`/v1/fee-schedules/${scheduleId}/activate`);
  for (const effectiveFrom of [JANUARY, '2026-02-01T00:00:00Z'])
    await tenant.post('/v1/assignments', {
      scheduleId,
      level: 'partner',
      partnerId: 'agent',
      targetId: 'shop',
      effectiveFrom,
    });
  const pageAt = (more = '') => tenant.get(`/v1/assignments?partnerId=agent&order=desc&limit=1${more}`);
  const first = await pageAt();
  const pages = [first, await pageAt(`&cursor=${first.nextCursor}`)];
  expect(pages.map(({ items }) => items[0].effectiveFrom.slice(0, 7))).toEqual(['2026-02', '2026-01']);
  const person = await signedIn(tenant.key);
  expect(textOf((await person.get('/accounts/agent')).html)).toContain('Agents');
  expect(textOf((await person.get('/accounts/other')).html)).toContain('never had prices');
});
