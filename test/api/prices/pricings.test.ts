import { describe, expect, test } from 'vitest';
import { daysAhead, JANUARY, MID_MARCH, pointers } from '../../support/client.ts';
import { eventually, thirdParty } from '../../support/third-party.ts';
import { APRIL_10, incomes, newBiller } from '../billing/calendar-support.ts';

const MAY = '2026-05-01T00:00:00Z';
const unit = (name, price, more = {}) => ({ type: 'unit', name, feeCurrency: 'EUR', price, ...more });
const recurring = (amount) => ({ type: 'recurring', name: 'Platform', amount, currency: 'EUR', interval: 'monthly' });
const aggregated = (unitPrice, more = {}) => ({
  type: 'aggregated',
  name: 'Calls',
  currency: 'EUR',
  filter: { type: 'usage' },
  pricingModel: 'fixed',
  tiers: [{ unitPrice }],
  ...more,
});
const pricing = (items, more = {}) => ({
  accountId: 'shop',
  name: 'Plan',
  validFrom: '2026-03-01T00:00:00Z',
  items,
  ...more,
});

async function newClient() {
  const t = await newBiller();
  return { ...t, price: (items, more) => t.post('/v1/pricings', pricing(items, more)) };
}

describe('a pricing', () => {
  test("prices 150 of its client's transactions at 140.00 by tiers and 120.00 by volume, and owes a minimum without any", async () => {
    const t = await newClient();
    const tiers = [
      { maxQuantity: 100, unitPrice: '1.00' },
      { maxQuantity: 500, unitPrice: '0.80' },
      { unitPrice: '0.50' },
    ];
    await t.price([
      aggregated('', { name: 'By tiers', pricingModel: 'tiered', tiers }),
      aggregated('', { name: 'By volume', pricingModel: 'volume', tiers }),
      aggregated('1.00', { name: 'Unused', filter: { type: 'other' }, minimumCharge: '9.00' }),
    ]);
    await t.events(160, (index) => ({ accountId: index < 150 ? 'shop' : 'other-shop' }));
    await t.close('2026-03');
    expect(incomes(await t.report('2026-03'))).toEqual([
      ['By tiers, 1 - 100', '100.00'],
      ['By tiers, 101 - 500', '40.00'],
      ['By volume, 101 - 500', '120.00'],
      ['Unused (minimum)', '9.00'],
    ]);
  });

  test('bills the number that its collector gives, and takes costs off the amount due where they are discounts', async () => {
    const t = await newClient();
    const cards = await thirdParty(() => [200, { cards: 755 }]);
    const { id: collectorId } = await t.post('/v1/collectors', {
      name: 'Cards',
      kind: 'http_query',
      url: cards.url,
      field: 'cards',
    });
    const upkeep = {
      type: 'cumulative',
      name: 'Upkeep',
      currency: 'EUR',
      collectorId,
      pricingModel: 'tiered',
      tiers: [{ maxQuantity: 100000, unitPrice: '0.135' }, { unitPrice: '0.1' }],
    };
    await t.price([upkeep, unit('Interchange', { percent: '0' }, { cost: { percent: '0.2' } })], {
      costMeaning: 'discount',
    });
    await t.price([unit('Scheme', { fixed: '1.00' }, { cost: { fixed: '0.40' } })], { accountId: 'other-shop' });
    for (const accountId of ['shop', 'other-shop']) await t.event({ accountId, amount: '1000.00', currency: 'EUR' });
    await t.close('2026-03');
    expect((await t.report('2026-03')).totals.EUR).toEqual({
      income: '102.93',
      cost: '2.40',
      net: '100.53',
      rounding: '0.00',
      amountDue: '100.93',
    });
    expect(await t.get('/v1/accounts/shop/billing-setup')).toMatchObject({
      pricings: [{ status: 'in_force' }],
      collectors: [{ id: collectorId }],
    });
  });

  test('that changes inside a month charges nothing twice, even once the earlier one has been caught up', async () => {
    const t = await newClient();
    const earlier = await t.price([recurring('100.00'), aggregated('1.00'), unit('Each', { fixed: '0.10' })], {
      validUntil: MAY,
    });
    await eventually(async () => expect(await t.list('/v1/recurrent-charges')).toHaveLength(2));
    await t.price([recurring('70.00'), aggregated('0.50')], { validFrom: MID_MARCH, validUntil: MAY });
    for (const occurredAt of ['2026-03-02T00:00:00Z', '2026-03-20T00:00:00Z', APRIL_10])
      await t.event({ accountId: 'shop', occurredAt });
    await t.close('2026-03');
    await t.close('2026-04');
    expect(incomes(await t.report('2026-03'))).toEqual([
      ['Calls', '1.00'],
      ['Each', '0.10'],
      ['Platform', '100.00'],
    ]);
    expect(incomes(await t.report('2026-04'))).toEqual([
      ['Calls', '0.50'],
      ['Platform', '70.00'],
    ]);
    expect(await t.get(`/v1/pricings/${earlier.id}`)).toMatchObject({ status: 'ended', validUntil: MID_MARCH });
    expect((await t.post('/v1/verifications', { period: '2026-04' })).mismatches).toEqual([]);
  });

  test('leaves a period that is committed to the pricing that billed it', async () => {
    const t = await newClient();
    await t.price([aggregated('1.00')]);
    await t.events(2, (index) => ({ accountId: 'shop', occurredAt: index ? MID_MARCH : APRIL_10 }));
    await t.commit('2026-03');
    await t.price([aggregated('0.50')], { validFrom: MID_MARCH });
    expect([(await t.commit('2026-03')).summary.totals, (await t.commit('2026-04')).summary.totals]).toEqual([
      { EUR: '1.00' },
      { EUR: '0.50' },
    ]);
  });

  test('that is backdated into a closed month bills its usage in the next to close', async () => {
    const t = await newClient();
    await t.events(3, { accountId: 'shop' });
    await t.close('2026-03');
    await t.price([aggregated('0.50')]);
    await t.close('2026-04');
    expect(incomes(await t.report('2026-03'))).toEqual([]);
    expect(incomes(await t.report('2026-04'))).toContainEqual(['Calls, late', '1.50']);
  });

  test('may be scheduled, and cancelled until it begins; its parts change only with it', async () => {
    const t = await newClient();
    const current = await t.price([unit('Each', { fixed: '1.00' }), aggregated('1.00')]);
    const next = await t.price([unit('Each', { fixed: '2.00' }), recurring('5.00')], { validFrom: daysAhead(40) });
    const feeLater = async () =>
      (await t.post('/v1/events/preview', { id: 'x', type: 'usage', accountId: 'shop', occurredAt: daysAhead(41) }))
        .fees[0].amount;
    const statuses = async () =>
      (await t.list('/v1/pricings?accountId=shop')).map(({ status, validUntil }) => [status, validUntil]);
    expect([await feeLater(), await statuses()]).toEqual([
      '2.00',
      [
        ['in_force', next.validFrom],
        ['scheduled', null],
      ],
    ]);

    for (const path of [
      `/v1/assignments/${next.sourceIds[0]}/cancel`,
      `/v1/assignments/${current.sourceIds[0]}/end`,
      `/v1/recurrent-assignments/${next.sourceIds[1]}/cancel`,
    ])
      await t.refuses('POST', path, {}, 409, 'managed_by_pricing');
    await t.post(`/v1/pricings/${next.id}/cancel`);
    expect([await feeLater(), (await statuses())[0]]).toEqual(['1.00', ['in_force', null]]);
    const packagePath = `/v1/billing-packages/${current.sourceIds[1]}`;
    expect(await t.get(packagePath)).not.toHaveProperty('validUntil');
    await t.refuses('PATCH', packagePath, { enable: false }, 409, 'managed_by_pricing');
    await t.refuses('POST', `/v1/pricings/${current.id}/cancel`, {}, 409, 'assignment_begun');
    await t.refuses('POST', '/v1/pricings', pricing([], { validFrom: JANUARY }), 409, 'history_conflict');
  });

  test('is refused whole, with the item at fault', async () => {
    const t = await newClient();
    for (const [pointer, item] of [
      ['/items/1/tiers', unit('Each', { fixed: '1' }, { tiers: [] })],
      ['/items/1/settlement', aggregated('1', { settlement: 'instant' })],
      ['/items/1/settlement', { ...recurring('1'), name: 'Other', settlement: 'instant' }],
      ['/items/1/name', recurring('2')],
      ['/items/1/currency', aggregated('1', { currency: 'XYZ' })],
      ['/items/1/tiers/0/maxQuantity', aggregated('', { tiers: [{ maxQuantity: 5, unitPrice: '1' }] })],
    ]) {
      expect(
        pointers(await t.refuses('POST', '/v1/pricings', pricing([recurring('1'), item]), 422, 'validation_failed')),
      ).toEqual([pointer]);
    }
    for (const list of ['pricings', 'assignments', 'recurrent-assignments', 'billing-packages'])
      expect(await t.list(`/v1/${list}`)).toEqual([]);
  });

  test('is read from YAML with its decimals exact, and applied from a price list once', async () => {
    const t = await newClient();
    const yaml = `accountId: shop\r\nname: Plan\r\nvalidFrom: 2026-03-01T00:00:00Z\r\nitems:\r\n  - { type: unit, name: Each, feeCurrency: EUR, price: { fixed: 0.123456789012345678 } }\r\n`;
    const { items } = await t.post('/v1/pricings', Buffer.from(`\uFEFF${yaml}`, 'utf16le'));
    expect(items[0]).toMatchObject({ settlement: 'invoice', price: { fixed: '0.123456789012345678' } });
    for (const broken of ['name: Plan\nitems: [', 'a: &a [*a]'])
      await t.refuses('POST', '/v1/pricings', Buffer.from(broken), 400, 'unreadable_request');

    const list = { pricings: [pricing([aggregated('1.00')], { accountId: 'other-shop' })] };
    expect((await t.post('/v1/apply', list)).changes.at(-1).action).toBe('pricing.created');
    expect((await t.post('/v1/apply', list)).changes).toEqual([]);
  });
});
