import { describe, expect, test } from 'vitest';
import { daysAhead, JANUARY } from '../../support/client.ts';
import { byName, newAcquirer, newPlatform, ONLINE, payment, sale } from '../events/support.ts';

const PATH = '/v1/accounts/shop/fee-configurations';
const ONE_PERCENT = { price: { percent: '1' }, currency: 'USD' };

test.each([
  ['visa', '3.00', 'processing_ecomm'],
  ['amex', '3.50', 'amex_brand_ecomm'],
  ['mastercard', '3.00', 'processing_ecomm'],
])('100.00 by %s online pays %s by %s, and the platform fee besides', async (cardBrand, amount, feeType) => {
  const t = await newPlatform();
  const { fees } = await t.pay({ ...ONLINE, cardBrand });
  expect(byName(fees)).toEqual({ processing_fee: amount, platform_fee: '1.00' });
  expect(byName(fees, 'sourceFeeType')).toEqual({ processing_fee: feeType, platform_fee: 'platform' });
  expect(byName(fees, 'sourceConfigurationId').processing_fee).toBe((await t.get(`${PATH}/${feeType}`)).id);
});

test("a brand's rate is the whole processing fee", async () => {
  const t = await newPlatform();
  await t.configure('visa_brand_ecomm', { percent: '2.5', fixed: '0.20' });
  expect(byName((await t.pay({ ...ONLINE, cardBrand: 'visa' })).fees).processing_fee).toBe('2.70');
});

test('each of the 13 types prices its own payments', async () => {
  const t = await newAcquirer();
  const types = [
    ...['ecomm', 'card_present', 'ach', 'ach_expedited'].map((method) => [`processing_${method}`, method]),
    ...['visa', 'mastercard', 'amex', 'discover'].flatMap((brand) =>
      ['ecomm', 'card_present'].map((method) => [`${brand}_brand_${method}`, method, brand]),
    ),
  ];
  for (const [feeType] of [...types, ['platform']]) await t.configure(feeType, { fixed: '1' });
  expect(await t.list(PATH)).toHaveLength(13);
  for (const [feeType, paymentMethod, cardBrand] of types) {
    const { fees } = await t.pay({ currency: 'USD', paymentMethod, cardBrand });
    expect(byName(fees, 'sourceFeeType')).toEqual({ processing_fee: feeType, platform_fee: 'platform' });
  }
  await t.refuses('POST', `${PATH}/jcb_brand_ecomm`, ONE_PERCENT, 422, 'validation_failed');
});

test('configurations chain: one in force, the rest history or scheduled', async () => {
  const t = await newAcquirer();
  const [april, soon] = ['2026-04-01T00:00:00.000Z', daysAhead(5)];
  await t.configure('processing_ach', { fixed: '1' });
  await t.configure('processing_ach', { fixed: '3' }, { effectiveFrom: soon });
  await t.configure('processing_ach', { fixed: '2' }, { effectiveFrom: april });
  expect(await t.list(`${PATH}/processing_ach/history`)).toMatchObject([
    { price: { fixed: '1.00' }, effectiveFrom: JANUARY, effectiveTo: april },
    { price: { fixed: '2.00' }, effectiveFrom: april, effectiveTo: soon },
    { price: { fixed: '3.00' }, effectiveFrom: soon, effectiveTo: null },
  ]);
  expect(await t.list(PATH)).toMatchObject([{ price: { fixed: '2.00' } }]);
  expect(await t.list(`${PATH}/scheduled`)).toMatchObject([{ price: { fixed: '3.00' } }]);
  await t.refuses('GET', `${PATH}/processing_ecomm`, undefined, 404, 'not_found');
});

test('each currency has its own', async () => {
  const t = await newAcquirer();
  await t.configure('processing_ecomm', { fixed: '1' });
  await t.configure('processing_ecomm', { fixed: '2' }, { currency: 'CAD' });
  expect([await t.quote(ONLINE), await t.quote({ ...ONLINE, currency: 'CAD' })]).toEqual(['1.00', '2.00']);
  expect((await t.get(`${PATH}/processing_ecomm?currency=CAD`)).price.fixed).toBe('2.00');
  await t.refuses('GET', `${PATH}/processing_ecomm`, undefined, 422, 'validation_failed');
});

test('when a brand or the platform fee is retired, payments fall back to the base', async () => {
  const t = await newPlatform();
  const retired = { effectiveFrom: '2026-02-01T00:00:00Z', effectiveTo: '2026-04-01T00:00:00Z' };
  await t.configure('amex_brand_ecomm', { percent: '4' }, retired);
  await t.configure('platform', { percent: '2' }, retired);
  expect(await t.quote({ ...ONLINE, cardBrand: 'amex' })).toBe('6.00');
  expect(await t.quote({ ...ONLINE, cardBrand: 'amex', occurredAt: retired.effectiveTo })).toBe('3.00');
});

test('a base never ends', async () => {
  const t = await newAcquirer();
  const ending = { ...ONE_PERCENT, effectiveTo: daysAhead(9) };
  await t.refuses('POST', `${PATH}/processing_ach`, ending, 422, 'base_configuration_cannot_end');
  const { id } = await t.configure('processing_ach', { fixed: '1' });
  await t.refuses('POST', `/v1/assignments/${id}/end`, {}, 422, 'base_configuration_cannot_end');
});

test('a brand needs its base, in its currency and by its start, and keeps it', async () => {
  const t = await newAcquirer();
  const effectiveFrom = daysAhead(5);
  const base = await t.configure('processing_ecomm', { fixed: '1' }, { effectiveFrom });
  for (const more of [{}, { effectiveFrom, currency: 'CAD' }]) {
    await t.refuses(
      'POST',
      `${PATH}/visa_brand_ecomm`,
      { ...ONE_PERCENT, ...more },
      422,
      'base_configuration_required',
    );
  }
  const brand = await t.configure('visa_brand_ecomm', { fixed: '2' }, { effectiveFrom });
  await t.refuses('POST', `/v1/assignments/${base.id}/cancel`, undefined, 422, 'base_configuration_required');
  await t.post(`/v1/assignments/${brand.id}/cancel`);
  await t.post(`/v1/assignments/${base.id}/cancel`);
  expect(await t.list(`${PATH}/scheduled`)).toEqual([]);
});

test("other events still reach the tenant's schedule", async () => {
  const t = await newPlatform();
  await t.assign([
    sale({ fixed: '15' }, { currency: 'USD', transactionType: 'chargeback' }),
    sale({ fixed: '0.10' }, { currency: 'USD', outcome: 'declined' }),
  ]);
  expect(await t.quote({ ...ONLINE, type: 'chargeback' })).toBe('15.00');
  expect(await t.quote({ ...ONLINE, outcome: 'declined' })).toBe('0.10');
});

describe('an override', () => {
  test('replaces the fee that it names and has no source; the rest are calculated', async () => {
    const t = await newPlatform();
    const fees = [
      { name: 'platform_fee', amount: '0' },
      { name: 'rush', amountMinor: 150 },
    ];
    const priced = await t.pay({ ...ONLINE, fees });
    expect(byName(priced.fees)).toEqual({ processing_fee: '3.00', platform_fee: '0.00', rush: '1.50' });
    expect(priced.fees[1]).toMatchObject({ name: 'platform_fee', sourceConfigurationId: null, sourceFeeType: null });
    expect(await t.pay({ ...ONLINE, id: priced.id, fees: fees.toReversed() })).toEqual(priced);
    await t.refuses('POST', '/v1/events', payment({ ...ONLINE, id: priced.id }), 409, 'event_conflict');
  });

  test('may take the whole amount, and no more', async () => {
    const t = await newAcquirer();
    const taking = (amount) => [
      { name: 'a', amount: '60.00' },
      { name: 'b', amount },
    ];
    expect(await t.quote({ fees: taking('40.00') })).toBe('100.00');
    await t.refuses('POST', '/v1/events', payment({ fees: taking('40.01') }), 422, 'fees_exceed_amount');
  });

  test('by the legacy application fee works in a test tenant only', async () => {
    const [trial, live] = [await newPlatform({ mode: 'test' }), await newPlatform()];
    const sent = payment({ ...ONLINE, applicationFeeAmount: '4.00' });
    expect(byName((await trial.post('/v1/events', sent)).fees)).toEqual({
      processing_fee: '3.00',
      platform_fee: '4.00',
    });
    await live.refuses('POST', '/v1/events', sent, 422, 'application_fee_not_allowed');
  });
});
