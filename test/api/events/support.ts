import { randomUUID } from 'node:crypto';
import { JANUARY, MID_MARCH, newTenant } from '../../support/client.ts';

/** One rule, for successful payments in euros unless `more` says otherwise. */
export const sale = (price, more = {}) => ({
  transactionType: 'payment',
  outcome: 'successful',
  currency: 'EUR',
  price,
  ...more,
});

export const payment = (more = {}) => ({
  id: randomUUID(),
  type: 'payment',
  accountId: 'shop',
  amount: '100.00',
  currency: 'EUR',
  paymentMethod: 'card',
  occurredAt: MID_MARCH,
  ...more,
});

export const byName = (fees, field = 'amount') => Object.fromEntries(fees.map((fee) => [fee.name, fee[field]]));
export const stepsOf = (fee) => fee.explanation.steps.map(({ description, amount }) => [description, amount]);

/** A tenant with two merchants, a terminal, a partner, and the channel `web` that joins `shop` to `pos`. */
export async function newAcquirer(settings = {}) {
  const t = await newTenant(settings);
  await t.accounts([
    { id: 'shop', kind: 'merchant' },
    { id: 'other-shop', kind: 'merchant' },
    { id: 'pos', kind: 'terminal' },
    { id: 'agent', kind: 'partner' },
  ]);
  await t.accounts([{ id: 'web', kind: 'channel', merchantId: 'shop', terminalId: 'pos' }]);

  async function schedule(rules) {
    const { id } = await t.post('/v1/fee-schedules', { name: 'Rates', rules: [rules].flat() });
    await t.post(`/v1/fee-schedules/${id}/activate`);
    return id;
  }

  return {
    ...t,
    schedule,
    /** At the tenant level from January, unless `more` says otherwise. */
    async assign(rules, more = {}) {
      const assignment = { scheduleId: await schedule(rules), level: 'tenant', effectiveFrom: JANUARY, ...more };
      return (more.level === 'platform' ? t.owner : t).post('/v1/assignments', assignment);
    },
    configure: (feeType, price, more = {}) =>
      t.post(`/v1/accounts/shop/fee-configurations/${feeType}`, {
        price,
        currency: 'USD',
        effectiveFrom: JANUARY,
        ...more,
      }),
    pay: (more) => t.post('/v1/events', payment(more)),
    /** The merchant fee that a payment would have. */
    quote: async (more) => (await t.post('/v1/events/preview', payment(more))).merchantFee,
    async balances() {
      const { items } = await t.get('/v1/ledger/balances');
      return Object.fromEntries(items.map(({ account, balance }) => [account, balance]));
    },
  };
}

/** On 100.00 through `web`: 3.20 from the merchant, of which 1.62, 0.20 and 0.30 are paid out. */
export async function newAcquirerWithShares(settings = {}) {
  const t = await newAcquirer(settings);
  await t.assign(sale({ basisPoints: 290, fixedMinor: 30 }), { level: 'merchant', targetId: 'shop' });
  await t.assign(sale({ percent: '1.5', fixed: '0.12' }), { level: 'terminal', targetId: 'pos' });
  await t.assign(sale({ percent: '0.2' }), { level: 'platform' });
  await t.assign(sale({ percent: '0.3' }), { level: 'partner', targetId: 'shop', partnerId: 'agent' });
  return t;
}

/** 2.75% + 0.25 online, 3.25% + 0.25 for Amex online, and 1% for the platform, all in dollars. */
export async function newPlatform(settings = {}) {
  const t = await newAcquirer(settings);
  await t.configure('processing_ecomm', { percent: '2.75', fixed: '0.25' });
  await t.configure('amex_brand_ecomm', { percent: '3.25', fixed: '0.25' });
  await t.configure('platform', { percent: '1' });
  return t;
}

export const ONLINE = { currency: 'USD', paymentMethod: 'ecomm' };

/** A tenant whose one schedule has these rules: instant and in euros, unless they say otherwise. */
export async function newIssuer(rules, settings = {}) {
  const t = await newAcquirer(settings);
  const reprice = (next, more) =>
    t.assign(
      [next].flat().map((rule) => ({ feeCurrency: 'EUR', settlement: 'instant', ...rule })),
      more,
    );
  await reprice(rules);
  return { ...t, reprice, fee: async (more) => (await t.post('/v1/events', withdrawal(more))).fees[0] };
}

export const withdrawal = (more = {}) =>
  payment({ type: 'ATM', amount: '50.00', paymentMethod: undefined, balanceId: 'b1', ...more });
