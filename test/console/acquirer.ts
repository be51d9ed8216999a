import { JANUARY, newTenant } from '../support/client.ts';

export const SALE = { type: 'payment', accountId: 'shop', amount: '100.00', currency: 'EUR' };

/** It has the payment `pay-1` of 100.00 EUR, whose fee is 3.20. A chargeback costs 15.00, and a `purchase` earns 1%. */
export async function newAcquirer(settings = {}) {
  const tenant = await newTenant(settings);
  await tenant.accounts([{ id: 'shop', kind: 'merchant' }]);
  const rules = [
    { transactionType: 'payment', price: { percent: '2.9', fixed: '0.30' } },
    { transactionType: 'chargeback', name: 'chargeback_fee', price: { fixed: '15.00' } },
    { transactionType: 'purchase', name: 'reward', direction: 'cashback', price: { percent: '1' } },
  ].map((rule) => ({ currency: 'EUR', ...rule }));
  const { id } = await tenant.post('/v1/fee-schedules', { name: 'Cards', rules });
  await tenant.post(`/v1/fee-schedules/${id}/activate`);
  await tenant.post('/v1/assignments', { scheduleId: id, level: 'tenant', effectiveFrom: JANUARY });
  await tenant.event({ ...SALE, id: 'pay-1' });
  return tenant;
}
