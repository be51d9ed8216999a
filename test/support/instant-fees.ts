import { JANUARY, newTenant } from './client.ts';

export const ATM_FEE = { name: 'ATM', feeCurrency: 'EUR', price: { fixed: '2.00' }, settlement: 'instant' };

/** A tenant whose events are priced by `rules`, and paid from the balance `b1` unless they say otherwise. */
export async function newIssuer(rules = [{ ...ATM_FEE, transactionType: 'ATM' }], settings = {}, instance = undefined) {
  const t = await newTenant(settings, instance);
  const { id: scheduleId } = await t.post('/v1/fee-schedules', { name: 'Cards', rules });
  await t.post(`/v1/fee-schedules/${scheduleId}/activate`);
  await t.post('/v1/assignments', { scheduleId, level: 'tenant', effectiveFrom: JANUARY });
  const withdrawal = { type: 'ATM', accountId: 'bank', amount: '50.00', currency: 'EUR', balanceId: 'b1' };
  return {
    ...t,
    withdraw: (fields = {}) => t.event({ ...withdrawal, ...fields }),
    withdrawals: (count, fieldsOf) => t.events(count, (index) => ({ ...withdrawal, ...fieldsOf(index) })),
    balances: async () =>
      Object.fromEntries((await t.get('/v1/ledger/balances')).items.map((each) => [each.account, each.balance])),
  };
}
