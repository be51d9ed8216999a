import { describe, expect, test } from 'vitest';
import { newTenant, pointers } from '../../support/client.ts';
import { eventually, thirdParty } from '../../support/third-party.ts';

const TIERS = [{ maxQuantity: 100, unitPrice: '1.00' }, { maxQuantity: 500, unitPrice: '0.80' }, { unitPrice: '0.50' }];
const cards = (count) => [200, { data: { cards: count } }];

async function querying(answer) {
  const t = await newTenant();
  const source = await thirdParty(answer);
  const terms = { name: 'Cards', kind: 'http_query', url: `${source.url}?v=1`, field: 'data.cards' };
  const { id: collectorId } = await t.post('/v1/collectors', terms);
  const read = { eventFilter: undefined, collectorId, pricingModel: 'tiered', tiers: TIERS };
  return { t, source, collectorId, terms, bill: (fields = {}) => t.volumePackage({ ...read, ...fields }) };
}

const amounts = ({ results }) => results.map((result) => result.totalNetAmount);

describe('a package that reads a collector', () => {
  test('asks once about each account, and prices the number by its tiers', async () => {
    const { t, source, bill } = await querying(({ url }) => cards(url.includes('small') ? 150 : '600'));
    for (const debitAccountAlias of ['small & co', 'large']) {
      for (const pricingModel of ['tiered', 'volume']) await bill({ debitAccountAlias, pricingModel });
    }
    await t.event();
    expect(amounts(await t.calculate())).toEqual(['140.00', '120.00', '470.00', '300.00']);

    const asked = source.requests.map(({ url }) => Object.fromEntries(new URL(url, source.url).searchParams));
    expect(asked).toHaveLength(2);
    expect(asked).toContainEqual({
      v: '1',
      accountId: 'small & co',
      period: '2026-03',
      from: '2026-03-01T00:00:00.000Z',
      to: '2026-04-01T00:00:00.000Z',
    });
  });

  test('gets through a collector that answers only a few of the accounts that ask at once', async () => {
    let asked = 0;
    const { t, bill } = await querying(() => (asked++ % 8 < 7 && asked < 60 ? 429 : cards(1)));
    for (let client = 0; client < 15; client += 1) await bill({ debitAccountAlias: `client-${client}` });
    expect((await t.calculate()).summary.totals).toEqual({ EUR: '15.00' });
  });

  test('reads afresh until it is committed, and then keeps that number without asking', async () => {
    let answer = cards(10);
    const { t, source, bill } = await querying(() => answer);
    await bill({ countMode: 'perAccount', accountId: 'bank' });
    expect(amounts(await t.calculate())).toEqual(['10.00']);
    answer = cards(20);
    const [first, twin] = await Promise.all([t.commit(), t.commit()]);
    expect(twin.results).toEqual(first.results);

    answer = 404;
    source.requests.length = 0;
    expect((await t.commit()).results).toEqual(first.results);
    expect(amounts(await t.calculate())).toEqual(['20.00']);
    expect(await t.list('/v1/fees')).toMatchObject([{ accountId: 'bank', amount: '20.00' }]);
    expect(source.requests).toEqual([]);
  });

  test('is billed after an outage, and owes its minimum on a reading of zero', async () => {
    const failures = [503, 408];
    const { t, bill } = await querying(() => failures.shift() ?? cards(0));
    await bill({ minimumCharge: '25.00' });
    expect(amounts(await t.commit())).toEqual(['25.00']);
  });

  test('fails the run once the collector has been down six times', { timeout: 120_000 }, async () => {
    const { t, source, bill } = await querying(() => [503, 'maintenance']);
    await bill();
    const { runId } = await t.post('/v1/billing/calculate', { period: '2026-03' }, { prefer: 'respond-async' });
    await eventually(() => expect(source.requests).toHaveLength(6));
    await eventually(async () =>
      expect((await t.get(`/v1/runs/${runId}`)).error?.detail).toContain(
        'Collector "Cards" failed. It was tried several times. Its status was 503. It answered: maintenance',
      ),
    );
    expect(source.requests).toHaveLength(6);
  });

  test('fails the whole run on nonsense, naming the collector and its answer', async () => {
    const { t, source, bill } = await querying(() => cards('many'));
    await t.volumePackage();
    await t.event();
    const { id } = await bill({ label: 'Upkeep' });
    const request = { period: '2026-03', commit: true };
    expect(await t.refuses('POST', '/v1/billing/calculate', request, 422, 'billing_calculation_failed')).toMatchObject({
      billingPackageId: id,
      resource: 'collector Cards',
      detail:
        'Package "Upkeep" failed, so nothing was billed. Collector "Cards" failed. "data.cards" is not a number from zero up. It answered: {"data":{"cards":"many"}}',
    });
    expect(source.requests).toHaveLength(1);
    expect(await t.list('/v1/fees')).toEqual([]);
  });

  test("needs one source of usage, one account, and a collector of its tenant's own", async () => {
    const { t, collectorId } = await querying();
    const theirs = (await querying()).collectorId;
    const base = { label: 'U', type: 'volume', assetCode: 'EUR', pricingModel: 'tiered', tiers: TIERS };
    const refused = async (fields) => {
      const body = { ...base, creditAccountAlias: '@revenue', debitAccountAlias: '@client', ...fields };
      return pointers(await t.refuses('POST', '/v1/billing-packages', body, 422, 'validation_failed'));
    };
    expect(await refused({})).toEqual(['/eventFilter']);
    expect(await refused({ collectorId, eventFilter: {} })).toEqual(['/eventFilter']);
    expect(await refused({ collectorId, countMode: 'perAccount', debitAccountAlias: undefined })).toEqual([
      '/accountId',
    ]);
    expect(await refused({ collectorId: theirs })).toEqual(['/collectorId']);
  });
});

test('running a query collector shows its number and bills nothing', async () => {
  const { t, collectorId, bill } = await querying(() => cards(1500));
  await bill();
  const reading = await t.post(`/v1/collectors/${collectorId}/run`, { period: '2026-03', accountId: 'bank' });
  expect(reading).toMatchObject({ period: '2026-03', accountId: 'bank', quantity: '1500' });
  expect(await t.list('/v1/fees')).toEqual([]);
});

test('a price list declares collectors by name, and need not repeat their headers', async () => {
  const t = await newTenant();
  const source = await thirdParty(({ headers }) => (headers['x-token'] === 'sesame' ? cards(7) : 401));
  const collector = { name: 'Cards', kind: 'http_query', url: source.url, field: 'data.cards' };
  const billingPackages = [
    {
      label: 'Upkeep',
      type: 'volume',
      assetCode: 'EUR',
      collectorId: 'Cards',
      pricingModel: 'tiered',
      tiers: TIERS,
      debitAccountAlias: 'bank',
      creditAccountAlias: '@revenue',
    },
  ];
  const apply = async (more = {}) =>
    (await t.post('/v1/apply', { collectors: [{ ...collector, ...more }], billingPackages })).changes.map(
      ({ action }) => action,
    );
  expect(await apply({ headers: { 'x-token': 'old' } })).toEqual(['collector.created', 'billing_package.created']);
  expect(await apply({ headers: { 'x-token': 'sesame' } })).toEqual(['collector.edited']);
  expect(await apply({ headers: { 'x-token': 'sesame' } })).toEqual([]);
  expect(await apply()).toEqual([]);
  expect(amounts(await t.calculate())).toEqual(['7.00']);
});
