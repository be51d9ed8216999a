import { JANUARY, newTenant } from './client.ts';

export const PAYMENT = {
  type: 'payment',
  accountId: 'shop',
  terminalId: 'gateway',
  paymentMethod: 'credit',
  amount: '100.00',
  currency: 'EUR',
};

/** On `PAYMENT`, the merchant pays 3.20, the provider takes 1.37 and the partner 0.23, which leaves 1.60. */
export async function newTenantWithShop() {
  const tenant = await newTenant();
  await tenant.accounts([
    { id: 'shop', kind: 'merchant' },
    { id: 'gateway', kind: 'terminal' },
    { id: 'agent', kind: 'partner' },
  ]);
  async function assign(name, price, where) {
    const { id } = await tenant.post('/v1/fee-schedules', { name, rules: [{ currency: 'EUR', price }] });
    await tenant.post(`/v1/fee-schedules/${id}/activate`);
    await tenant.post('/v1/assignments', { scheduleId: id, effectiveFrom: JANUARY, ...where });
  }
  await assign('Cards', { percent: '2.9', fixed: '0.30' }, { level: 'tenant' });
  await assign('Gateway', { percent: '1.37' }, { level: 'terminal', targetId: 'gateway' });
  await assign('Referral', { percent: '0.23' }, { level: 'partner', targetId: 'shop', partnerId: 'agent' });
  return tenant;
}
