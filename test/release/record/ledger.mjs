import { MID_MARCH, newTenant } from './client.mjs';

const fee = (feeLabel, priority, applicationRule, values, more = {}) => ({
  feeLabel,
  priority,
  calculationModel: { applicationRule, calculations: Object.entries(values).map(([type, value]) => ({ type, value })) },
  referenceAmount: 'originalAmount',
  isDeductibleFrom: false,
  creditAccount: '@revenue',
  ...more,
});

async function transfer(t) {
  const { id } = await t.post('/v1/fee-packages', {
    feeGroupLabel: 'Donations',
    transactionRoute: 'donation',
    minimumAmount: '100',
    waivedAccounts: ['@charity'],
    fees: {
      admin: fee('Admin', 1, 'flatFee', { flat: '16.00' }),
      tax: fee('Tax', 2, 'percentual', { percentage: '6' }, { isDeductibleFrom: true, creditAccount: '@tax' }),
      cover: fee(
        'Cover',
        3,
        'maxBetweenTypes',
        { flat: '1', percentage: '0.5' },
        { referenceAmount: 'afterFeesAmount' },
      ),
    },
  });
  const from = [
    { accountAlias: '@charity', share: { percentage: 50 } },
    { accountAlias: '@ana', amount: { asset: 'BRL', value: '1600.00' } },
    { accountAlias: '@rui', remaining: 'remaining' },
  ];
  const to = [{ accountAlias: '@school', share: { percentage: 100 } }];
  const send = { asset: 'BRL', value: '4000.00', source: { from }, distribute: { to } };
  const transaction = { route: 'donation', metadata: { campaign: 'spring' }, send };
  await t.repeatable('/v1/transfers', { id: 'donation', occurredAt: MID_MARCH, transaction });
  await t.patch(`/v1/fee-packages/${id}`, { maximumAmount: '10000' });
}

async function addPackages(t) {
  const volume = { type: 'volume', assetCode: 'BRL', measure: 'quantity', creditAccountAlias: '@revenue' };
  await t.post('/v1/billing-packages', {
    ...volume,
    label: 'Boletos',
    eventFilter: { type: 'boleto' },
    pricingModel: 'tiered',
    tiers: [{ maxQuantity: 500, unitPrice: '1.20', flatFee: '10.00' }, { unitPrice: '0.80' }],
    freeQuota: 50,
    discountTiers: [{ minQuantity: 1000, discountPercentage: 5 }],
    debitAccountAlias: 'school',
  });
  await t.post('/v1/billing-packages', {
    ...volume,
    label: 'Messages',
    assetCode: 'CREDIT',
    eventFilter: { type: 'sms' },
    countMode: 'perAccount',
    pricingModel: 'volume',
    tiers: [
      { maxQuantity: 100, unitPrice: '2', blockSize: 10 },
      { unitPrice: '1.5', blockSize: 10 },
    ],
    minimumCharge: '5',
    maximumCharge: '50',
    settlement: 'payload',
  });
  const upkeep = { type: 'maintenance', assetCode: 'BRL', feeAmount: '9.90', maintenanceCreditAccount: '@revenue' };
  await t.post('/v1/billing-packages', { ...upkeep, label: 'Upkeep', accountTarget: { segmentId: 'personal' } });
  // Nobody has registered `dora`, so a run for this year fails.
  const broken = { label: 'Safe boxes', interval: 'yearly', accountTarget: { aliases: ['dora'] } };
  return (await t.post('/v1/billing-packages', { ...upkeep, ...broken })).id;
}

/** Transfers and billing packages, with a preview, adjustments and a failed run, in a time zone other than UTC. */
export async function seedLedger({ url }) {
  const t = await newTenant(url, 'ledger', { timeZone: 'America/Sao_Paulo' });
  const count = (id, type, accountId, quantity) =>
    t.post('/v1/events', { id, type, accountId, quantity, occurredAt: MID_MARCH });
  const closeAccount = (id, effectiveFrom) => t.post(`/v1/accounts/${id}/status`, { status: 'closed', effectiveFrom });
  await t.put('/v1/assets/CREDIT', { scale: 3 });
  await t.accounts(undefined, ['ana', 'bruno', 'carla'], { segmentId: 'personal' });
  await transfer(t);
  const brokenId = await addPackages(t);
  await t.send('POST', '/v1/billing/calculate', { period: '2026' });
  await t.patch(`/v1/billing-packages/${brokenId}`, { enable: false });

  await count('boletos', 'boleto', 'school', 1800);
  await count('few-messages', 'sms', 'ana', 11);
  await count('many-messages', 'sms', 'bruno', 400);
  await closeAccount('carla', '2026-03-20T00:00:00Z');
  await t.post('/v1/billing/calculate', { period: '2026-03' });
  await t.close('2026-03');
  await count('late-boletos', 'boleto', 'school', 100);
  await closeAccount('bruno', '2026-02-15T00:00:00Z');
  await t.close('2026-04');
  return t;
}
