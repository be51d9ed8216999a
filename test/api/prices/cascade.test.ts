import { describe, expect, test } from 'vitest';
import { pointers } from '../../support/client.ts';
import { byName, newAcquirer, newAcquirerWithShares, payment, sale } from '../events/support.ts';

const SHOP = { level: 'merchant', targetId: 'shop' };
const POS = { level: 'terminal', targetId: 'pos' };

describe('the merchant fee', () => {
  test('comes from the channel, else the merchant, else the tenant', async () => {
    const t = await newAcquirer();
    await t.assign(sale({ fixed: '0' }), POS);
    await t.assign(sale({ fixed: '3' }), { cardBrand: 'visa' });
    await t.assign(sale({ fixed: '2' }), SHOP);
    await t.assign(sale({ fixed: '1' }), { level: 'channel', targetId: 'web', paymentMethod: 'card' });
    expect(await t.quote({ cardBrand: 'visa', channelId: 'web' })).toBe('1.00');
    expect(await t.quote({ cardBrand: 'visa', channelId: 'web', paymentMethod: 'wallet' })).toBe('2.00');
    expect(await t.quote({ cardBrand: 'visa' })).toBe('2.00');
    expect(await t.quote({ cardBrand: 'visa', accountId: 'never-registered' })).toBe('3.00');
  });

  test('within a level goes by brand, then method, then currency, then filter fields, then the later start', async () => {
    const t = await newAcquirer();
    const scopes = [
      {},
      { filter: { region: 'EEA' } },
      { filter: { wallet: 'apple' }, effectiveFrom: '2026-02-01T00:00:00Z' },
      { filter: { region: 'EEA', wallet: 'apple' } },
      { currency: 'EUR' },
      { paymentMethod: 'card' },
      { cardBrand: 'visa' },
    ];
    const event = { cardBrand: 'visa', properties: { region: 'EEA', wallet: 'apple' } };
    for (const [index, scope] of scopes.entries()) {
      await t.assign(sale({ fixed: `${index}` }), scope);
      expect(await t.quote(event)).toBe(`${index}.00`);
    }
  });

  test('is the sum of the layers, each with its own cascade', async () => {
    const t = await newAcquirer();
    await t.assign(sale({ percent: '2' }));
    await t.assign(sale({ fixed: '0.10' }, { name: 'fraud' }), { layer: 'addons' });
    await t.assign(sale({ fixed: '0.05' }, { name: 'fraud' }), { ...SHOP, layer: 'addons' });
    expect(byName((await t.pay()).fees)).toEqual({ processing_fee: '2.00', fraud: '0.05' });
    expect(await t.quote({ accountId: 'other-shop' })).toBe('2.10');
  });
});

describe('the split', () => {
  test("leaves the tenant the residual, and posts all but the provider's cost", async () => {
    const t = await newAcquirerWithShares();
    expect(await t.pay({ channelId: 'web' })).toMatchObject({
      merchantFee: '3.20',
      fees: [{ amount: '3.20' }],
      breakdown: { providerFee: '1.62', platformFee: '0.20', partnerCommission: '0.30', tenantFee: '1.08' },
      warnings: [],
    });
    expect(await t.balances()).toEqual({
      'payer:shop': '-3.20',
      tenant: '2.70',
      platform: '0.20',
      'partner:agent': '0.30',
    });
  });

  test('warns when the tenant loses', async () => {
    const t = await newAcquirerWithShares();
    await t.assign(sale({ fixed: '1' }), { level: 'channel', targetId: 'web' });
    expect(await t.pay({ channelId: 'web' })).toMatchObject({
      breakdown: { tenantFee: '-1.12' },
      warnings: [{ code: 'negative_tenant_fee', detail: 'The tenant loses 1.12 EUR on this event.' }],
    });
  });
});

test("a channel stands for its merchant, and cannot carry another's payment", async () => {
  const t = await newAcquirerWithShares();
  const sent = payment({ channelId: 'web', accountId: undefined });
  expect(await t.post('/v1/events', sent)).toMatchObject({ accountId: 'shop', merchantFee: '3.20' });
  expect((await t.send('POST', '/v1/events', sent)).status).toBe(200);
  await t.refuses(
    'POST',
    '/v1/events',
    payment({ channelId: 'web', accountId: 'other-shop' }),
    422,
    'validation_failed',
  );
});

describe('a billing gap', () => {
  const isGap = (t, more) => t.refuses('POST', '/v1/events', payment(more), 422, 'billing_gap');

  test('records nothing, raises one alert for its cause, and leaves the id free', async () => {
    const t = await newAcquirer();
    await isGap(t, { id: 'p1' });
    await isGap(t, { id: 'p2' });
    await t.refuses('POST', '/v1/events/preview', payment(), 422, 'billing_gap');
    expect(await t.list('/v1/events')).toEqual([]);
    expect(await t.list('/v1/alerts')).toMatchObject([{ code: 'billing_gap', accountId: 'shop', count: 2 }]);
    await t.assign(sale({ fixed: '1' }));
    expect((await t.pay({ id: 'p1' })).merchantFee).toBe('1.00');
  });

  test('is there for a payment without a terminal, if the tenant requires provider cost', async () => {
    const t = await newAcquirerWithShares({ requireProviderCost: true });
    await isGap(t);
    expect(await t.quote({ terminalId: 'pos' })).toBe('3.20');
  });

  test('in a batch fails only its own event', async () => {
    const t = await newAcquirer();
    await t.assign(sale({ fixed: '1' }), SHOP);
    const events = [payment(), payment({ accountId: 'other-shop' }), payment()];
    expect(await t.post('/v1/events/batch', { events })).toMatchObject({
      recorded: 2,
      rejected: [{ index: 1, code: 'billing_gap' }],
    });
    expect(await t.balances()).toEqual({ 'payer:shop': '-2.00', tenant: '2.00' });
  });
});

describe('an assignment', () => {
  test.each([
    [{ level: 'merchant' }, '/targetId'],
    [{ level: 'tenant', targetId: 'shop' }, '/targetId'],
    [{ level: 'channel', targetId: 'shop' }, '/targetId'],
    [{ level: 'partner', targetId: 'shop' }, '/partnerId'],
    [{ ...SHOP, partnerId: 'agent' }, '/partnerId'],
    [{ ...SHOP, currency: 'XYZ' }, '/currency'],
    [{ ...SHOP, effectiveFrom: '2026-02-01T00:00:00Z', effectiveTo: '2026-02-01T00:00:00Z' }, '/effectiveTo'],
  ])('with %j is refused', async (fields, pointer) => {
    const t = await newAcquirer();
    const assignment = { scheduleId: await t.schedule(sale({ fixed: '1' })), ...fields };
    expect(pointers(await t.refuses('POST', '/v1/assignments', assignment, 422, 'validation_failed'))).toEqual([
      pointer,
    ]);
  });

  test('to a mistyped account is refused', async () => {
    const t = await newAcquirer();
    const assignment = { scheduleId: await t.schedule(sale({ fixed: '1' })), level: 'merchant', targetId: 'shpo' };
    await t.refuses('POST', '/v1/assignments', assignment, 404, 'not_found');
  });

  test('of a share takes only net rules', async () => {
    const t = await newAcquirer();
    const scheduleId = await t.schedule(sale({ fixed: '1' }, { settlement: 'invoice' }));
    await t.refuses('POST', '/v1/assignments', { scheduleId, ...POS }, 422, 'validation_failed');
  });

  test("at the platform level is the owner's to make and to end", async () => {
    const t = await newAcquirer();
    const { id, scheduleId } = await t.assign(sale({ fixed: '1' }), { level: 'platform' });
    await t.refuses('POST', '/v1/assignments', { scheduleId, level: 'platform' }, 403, 'forbidden');
    await t.refuses('POST', `/v1/assignments/${id}/end`, {}, 403, 'forbidden');
    expect((await t.owner.post(`/v1/assignments/${id}/end`)).status).toBe('ended');
  });
});
