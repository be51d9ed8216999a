import { randomUUID } from 'node:crypto';
import { thirdParty } from '../support/third-party.ts';
import { patientClient } from './client.ts';

export const MERCHANTS = Array.from({ length: 12 }, (_, index) => `shop-${index}`);
export const EMPTY_BALANCE = 'empty';
const WEBHOOK_TYPES = [
  'fee.collected',
  'fee.declined',
  'fee.returned',
  'recurrent.charged',
  'period.closed',
  'settlement.created',
];

/** The six months before this one, oldest first. */
export const MONTHS = [6, 5, 4, 3, 2, 1].map((back) => {
  const now = new Date();
  return new Date(Date.UTC(now.getUTCFullYear(), now.getUTCMonth() - back)).toISOString().slice(0, 7);
});
export const dayOf = (month, day) => `${month}-${String(day).padStart(2, '0')}T00:00:00Z`;
const effectiveFrom = dayOf(MONTHS[0], 1);

/** Fails the first call for about one key in sixteen, after taking it in, as a ledger that times out would. */
function unsteady(keyHeader, answer) {
  const seen = new Set();
  return (request) => {
    const key = request.headers[keyHeader];
    const isFirst = seen.size < seen.add(key).size;
    return isFirst && seen.size % 16 === 0 ? 500 : answer(request);
  };
}

export async function newCompany(cluster, settings = {}) {
  const owner = patientClient(cluster, cluster.settings.LEVY_OWNER_KEY);
  const { id, apiKey } = await owner.postOnce('/v1/tenants', {
    name: `faults-${randomUUID()}`,
    autoClose: false,
    ...settings,
  });
  const api = patientClient(cluster, apiKey);
  const accounts = [...MERCHANTS.map((each) => ({ id: each, kind: 'merchant' })), { id: 'pos', kind: 'terminal' }];
  await api.post('/v1/accounts/batch', { accounts: accounts.map((account) => ({ ...account, effectiveFrom })) });

  async function assign(rules, fields) {
    const inEuros = rules.map((rule) => ({ currency: 'EUR', ...rule }));
    const schedule = await api.postOnce('/v1/fee-schedules', { name: fields.level, rules: inEuros });
    await api.post(`/v1/fee-schedules/${schedule.id}/activate`);
    await api.postOnce('/v1/assignments', { scheduleId: schedule.id, effectiveFrom, ...fields });
  }
  const freeTier = { count: 2, per: 'monthly', actor: 'accountId' };
  await assign(
    [
      { transactionType: 'payment', price: { percent: '2.9', fixed: '0.30' } },
      { transactionType: 'chargeback', name: 'Chargeback', price: { fixed: '15.00' } },
      { transactionType: 'ATM', name: 'ATM', settlement: 'instant', price: { fixed: '2.00' }, freeTier },
      { transactionType: 'FX', name: 'FX', settlement: 'instant', price: { fixed: '1.50' } },
    ],
    { level: 'tenant' },
  );
  await assign([{ transactionType: 'payment', price: { percent: '1' } }], { level: 'terminal', targetId: 'pos' });
  await api.postOnce('/v1/billing-packages', {
    label: 'Usage',
    type: 'volume',
    assetCode: 'EUR',
    eventFilter: { type: 'usage' },
    countMode: 'perAccount',
    pricingModel: 'tiered',
    tiers: [{ maxQuantity: 50, unitPrice: '0.10' }, { unitPrice: '0.07' }],
    creditAccountAlias: '@revenue',
  });

  const template = (name, amount, interval) =>
    api.postOnce('/v1/recurrent-templates', {
      name,
      amount,
      interval,
      currency: 'EUR',
      direction: 'tenant_to_merchant',
    });
  const daily = await template('Terminal rent', '0.45', 'daily');
  const payout = await template('Payout', '0.25', 'per_settlement');
  for (const targetId of MERCHANTS)
    await api.postOnce('/v1/recurrent-assignments', { templateId: payout.id, targetId, effectiveFrom });

  const connector = await thirdParty(
    unsteady('idempotency-key', ({ body }) => (body.balanceId === EMPTY_BALANCE ? 402 : 200)),
  );
  const receiver = await thirdParty(unsteady('webhook-id', () => 200));
  await api.put('/v1/connector', { url: connector.url });
  await api.postOnce('/v1/webhooks', { url: receiver.url, events: WEBHOOK_TYPES });
  return { id, api, apiKey, connector, receiver, dailyTemplateId: daily.id };
}
