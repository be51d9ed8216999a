import { MARCH, newTenant, until } from './client.mjs';

const TIERS = [
  { maxQuantity: 100, unitPrice: '1.00', unitCost: '0.25' },
  { unitPrice: '0.80', unitCost: '0.20' },
];

const unit = (name, transactionType, price, more = {}) => ({
  type: 'unit',
  name,
  transactionType,
  feeCurrency: 'EUR',
  price,
  ...more,
});

async function connect(t, thirdPartyUrl) {
  await t.put('/v1/connector', { url: `${thirdPartyUrl}/fees`, secret: 'shared with the ledger' });
  const events = ['fee.declined', 'fee.returned', 'period.closed', 'alert.raised'];
  await t.post('/v1/webhooks', { url: `${thirdPartyUrl}/webhooks`, events });
  await t.post('/v1/collectors', {
    name: 'Active cards',
    kind: 'file',
    url: `${thirdPartyUrl}/cards-{period}.csv`,
    headers: { Authorization: 'Bearer cards' },
    interval: 'monthly',
    accountId: 'bank',
    eventType: 'card_active',
    mapping: { id: 'card', balanceId: 'balance' },
  });
  const count = { name: 'Card count', kind: 'http_query', url: `${thirdPartyUrl}/count`, field: 'data.activeCards' };
  return (await t.post('/v1/collectors', count)).id;
}

function setPricing(t, collectorId) {
  const instant = { settlement: 'instant' };
  const usage = { currency: 'EUR', pricingModel: 'tiered', tiers: TIERS };
  return t.post('/v1/pricings', {
    accountId: 'bank',
    name: 'Cards 2026',
    validFrom: MARCH.effectiveFrom,
    validUntil: MARCH.effectiveTo,
    costMeaning: 'discount',
    items: [
      unit(
        'ATM',
        'ATM',
        { percent: '1.5', min: '2.00' },
        {
          ...instant,
          description: 'ATM withdrawal fee',
          freeTier: { count: 1, per: 'monthly', actor: 'userId' },
        },
      ),
      unit(
        'FX',
        'FX',
        { percent: '2' },
        { ...instant, freeTier: { amount: '100.00', per: 'lifetime', actor: 'userId' } },
      ),
      unit('Cashback', 'purchase', { percent: '1' }, { ...instant, direction: 'cashback' }),
      unit('Authorization', 'purchase', { fixed: '0.0225' }, { cost: { fixed: '0.01' } }),
      unit('Card upkeep', 'card_active', { fixed: '1.00' }, { ...instant, filter: { form: 'physical' } }),
      { type: 'recurring', name: 'Platform', amount: '2000.00', currency: 'EUR', interval: 'monthly' },
      { type: 'aggregated', name: 'Withdrawals', filter: { type: 'ATM' }, ...usage },
      { type: 'cumulative', name: 'Cards', collectorId, ...usage },
    ],
  });
}

/** A pricing with instant, invoice and cashback fees, free tiers, conversion, collectors, a connector and webhooks. */
export async function seedIssuer({ url, thirdPartyUrl, pool }) {
  const t = await newTenant(url, 'issuer', { rounding: 'half_even' });
  const allCollected = () =>
    until('the connector', async () => (await t.get('/v1/collections?status=pending')).items.length === 0);
  await t.accounts('merchant', ['bank']);
  await setPricing(t, await connect(t, thirdPartyUrl));
  const rates = Object.entries({ PLN: '4.32', USD: '1.15' });
  await t.post('/v1/rates', {
    rates: rates.map(([quote, rate]) => ({ date: '2026-03-14', base: 'EUR', quote, rate })),
  });

  const holder = { balanceId: 'b1', balanceCurrency: 'PLN', properties: { userId: 'u1' } };
  await t.event('free', 'ATM', 'bank', '50.00', holder);
  await t.event('converted', 'ATM', 'bank', '50.00', holder);
  await t.event('unpaid', 'ATM', 'bank', '200.00', { ...holder, balanceId: 'empty' });
  await t.event('partly-free', 'FX', 'bank', '230.00', { ...holder, currency: 'USD' });
  await t.event('rewarded', 'purchase', 'bank', '80.00', holder);
  await t.event('voided', 'ATM', 'bank', '300.00', holder);
  await allCollected();
  await t.post('/v1/events/voided/void');
  await t.post('/v1/events/converted/refunds', {
    id: 'back',
    amount: '50.00',
    fees: [{ name: 'ATM', amount: '4.32' }],
  });
  await t.close('2026-03');
  await t.event('late', 'purchase', 'bank', '40.00', holder);
  await allCollected();
  await until('the webhooks', async () => {
    return (await pool.query(`select from webhook_deliveries where status = 'pending'`)).rowCount === 0;
  });
  return t;
}
