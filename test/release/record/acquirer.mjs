import { JANUARY, MARCH, MID_MARCH, newTenant, sale } from './client.mjs';

const CARD = { paymentMethod: 'card', channelId: 'web' };

async function setPrices(t) {
  await t.accounts('merchant', ['shop', 'kiosk', 'boutique']);
  await t.accounts('terminal', ['pos']);
  await t.accounts('partner', ['agent']);
  await t.accounts('channel', ['web'], { merchantId: 'shop', terminalId: 'pos' });
  const standard = await t.assign('Standard', [
    sale({ percent: '2.9', fixed: '0.30' }, { outcome: 'successful' }),
    { name: 'chargeback_fee', transactionType: 'chargeback', currency: 'EUR', price: { fixed: '15.00' } },
  ]);
  await t.assign('Provider', [sale({ percent: '1.5', fixed: '0.12' })], { level: 'terminal', targetId: 'pos' });
  await t.assign('Platform', [sale({ percent: '0.2' })], { level: 'platform' });
  await t.assign('Referral', [sale({ basisPoints: 30 })], { level: 'partner', targetId: 'shop', partnerId: 'agent' });
  const addOn = await t.assign('Risk', [sale({ percent: '1', min: '0.50', max: '5.00' }, { name: 'risk_fee' })], {
    level: 'merchant',
    targetId: 'kiosk',
    layer: 'risk',
    filter: { region: ['INTER', 'US'], amount: { gt: '10' } },
  });
  await t.post(`/v1/assignments/${addOn.id}/end`, { at: '2099-01-01T00:00:00Z' });
  for (const [feeType, price] of [
    ['processing_ecomm', { percent: '2.75', fixed: '0.25' }],
    ['amex_brand_ecomm', { percent: '3.25', fixed: '0.25' }],
    ['platform', { percent: '1' }],
  ]) {
    const configuration = { price, currency: 'USD', effectiveFrom: JANUARY };
    await t.post(`/v1/accounts/boutique/fee-configurations/${feeType}`, configuration);
  }
  const draft = { name: 'Flat', rules: [sale({ percent: '3' })] };
  const flat = await t.repeatable('/v1/fee-schedules', draft, { 'idempotency-key': 'flat' });
  return { scheduleId: flat.id, replacesScheduleId: standard.scheduleId };
}

async function setRecurrentFees(t) {
  const lateMarch = { effectiveFrom: '2026-03-22T00:00:00Z', effectiveTo: '2026-05-01T00:00:00Z' };
  await t.subscribe(
    { name: 'Access', amount: '31.00', cost: '3.10', prorate: true },
    { targetId: 'shop', ...lateMarch },
  );
  await t.subscribe({ name: 'Minimum', amount: '25.00', topUp: true }, { targetId: 'kiosk', ...MARCH });
  await t.subscribe({ name: 'Licence', amount: '100.00', direction: 'platform_to_tenant' }, MARCH);
  const perSettlement = { amount: '1.00', interval: 'per_settlement' };
  await t.subscribe({ name: 'Statement', ...perSettlement }, { targetId: 'shop', effectiveFrom: JANUARY });
  const paused = await t.subscribe({ name: 'Payout', ...perSettlement }, { targetId: 'kiosk', effectiveFrom: JANUARY });
  await t.post(`/v1/recurrent-assignments/${paused.id}/suspend`);
}

async function takePayments(t) {
  const payment = { type: 'payment', amount: '100.00', currency: 'EUR', occurredAt: MID_MARCH, ...CARD };
  await t.repeatable('/v1/events', { id: 'shared', ...payment });
  await t.repeatable('/v1/events', { id: 'keyed', ...payment }, { 'idempotency-key': 'keyed' });
  await t.event('declined', 'payment', 'shop', '20.00', { ...CARD, outcome: 'declined' });
  await t.event('risky', 'payment', 'kiosk', '40.00', { properties: { region: 'INTER', attempt: 2, stored: true } });
  await t.event('disputed', 'chargeback', 'shop', '30.00');
  const online = { currency: 'USD', paymentMethod: 'ecomm' };
  await t.event('amex', 'payment', 'boutique', '100.00', { ...online, cardBrand: 'amex' });
  const fees = [
    { name: 'platform_fee', amount: '0' },
    { name: 'gift_wrap', amount: '1.50' },
  ];
  await t.event('overridden', 'payment', 'boutique', '100.00', { ...online, cardBrand: 'visa', fees });
  await t.repeatable('/v1/events/shared/refunds', {
    id: 'refund',
    amount: '50.00',
    occurredAt: '2026-03-20T12:00:00Z',
    fees: [{ name: 'processing_fee', amount: '1.45' }],
  });
  await t.event('mistaken', 'payment', 'shop', '60.00', CARD);
  await t.post('/v1/events/mistaken/void');
  // No rule has this currency, so it raises an alert.
  await t.send('POST', '/v1/events', { id: 'gap', ...payment, currency: 'GBP' });
}

async function importFiles(t) {
  const events = `No.;Date;Account ID;Amount;Card Type
0071;14.03.2026 09:15;kiosk;34,50 €;gold
0072;15.03.2026 18:00;kiosk;eighty;gold
`;
  await t.post('/v1/imports?name=march.csv&set.type=payment&map.id=No.', Buffer.from(events));
  await t.post('/v1/imports?kind=accounts', Buffer.from(`id,kind,effectiveFrom\nstall,merchant,${JANUARY}\n`));
}

/** Schedules with all four shares, fee configurations, recurrent fees, settlements, and closed months. */
export async function seedAcquirer({ url }) {
  const t = await newTenant(url, 'acquirer');
  const schedules = await setPrices(t);
  await setRecurrentFees(t);
  await t.addKey('merchant', 'shop');
  await t.addKey('partner', 'agent');
  const revoked = await t.post('/v1/api-keys', { role: 'operator', name: 'Revoked' });
  await t.delete(`/v1/api-keys/${revoked.id}`);
  t.keys.revoked = revoked.key;
  await takePayments(t);
  await importFiles(t);
  await t.repeatable('/v1/settlements', { id: 'week-11', accountId: 'shop', currency: 'EUR' });
  await t.close('2026-03');

  // April's close adjusts March's minimum for the first. The second is left for a later close.
  await t.event('late', 'payment', 'kiosk', '100.00');
  await t.event('april', 'payment', 'shop', '200.00', { ...CARD, occurredAt: '2026-04-10T12:00:00Z' });
  await t.close('2026-04');
  await t.repeatable('/v1/settlement-runs', { id: 'everyone', currency: 'EUR' });
  await t.event('later', 'payment', 'kiosk', '10.00');
  await t.post('/v1/backtests', { period: '2026-03', ...schedules });
  return t;
}
