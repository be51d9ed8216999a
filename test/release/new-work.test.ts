import { describe, expect, test } from 'vitest';
import { MID_MARCH } from '../support/client.ts';
import { RELEASES, readFixture, readJson } from './releases.ts';
import { useUpgradedLevy } from './upgraded-levy.ts';

describe.each(RELEASES)('on the database of %s', (release) => {
  const levy = useUpgradedLevy(release);
  const preview = (tenantId, event) =>
    levy.tenant(tenantId).post('/v1/events/preview', { currency: 'EUR', occurredAt: MID_MARCH, ...event });

  test.each(Object.entries(readJson(release, 'imports/queries.json')))(
    'importing %s again gives only duplicates',
    async (name, query) => {
      const file = readFixture(release, `imports/${name}`);
      const rows = file.toString().trim().split('\n').length - 1;
      const outcome = await levy.tenant('misstated').post(`/v1/imports?${query}`, file);
      expect(outcome).toMatchObject({ recorded: 0, duplicates: rows, rejected: [] });
    },
  );

  test('the stored schedules price a new payment, with all four shares', async () => {
    const payment = { type: 'payment', amount: '200.00', channelId: 'web', paymentMethod: 'card' };
    expect(await preview('acquirer', payment)).toMatchObject({
      merchantFee: '6.10',
      breakdown: { providerFee: '3.12', platformFee: '0.40', partnerCommission: '0.60', tenantFee: '1.98' },
    });
  });

  test('a free tier that was used up stays so', async () => {
    const withdrawal = { type: 'ATM', accountId: 'bank', amount: '50.00', balanceId: 'b1', balanceCurrency: 'PLN' };
    const feeOf = async (userId) => (await preview('issuer', { ...withdrawal, properties: { userId } })).fees[0].amount;
    expect([await feeOf('u1'), await feeOf('u2')]).toEqual(['8.64', '0.00']);
  });

  test('a committed period is not billed again', async () => {
    const t = levy.tenant('ledger');
    const before = await t.list('/v1/fees');
    await t.post('/v1/billing/calculate', { period: '2026-03', commit: true });
    expect(await t.list('/v1/fees')).toEqual(before);
  });

  // A late payment of 10.00 has paid 2.9% + 0.30 towards the minimum of March.
  test('the next close takes in the activity that came late', async () => {
    const t = levy.tenant('acquirer');
    await t.post('/v1/periods/2026-05/close');
    const { lines } = await t.get('/v1/reports/2026-05?accountId=kiosk');
    expect(lines).toMatchObject([{ name: 'Minimum', adjustment: true, income: '-0.59' }]);
  });
});
