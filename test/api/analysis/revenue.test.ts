import { expect, test } from 'vitest';
import { JANUARY, newTenant } from '../../support/client.ts';
import { newTenantWithShop, PAYMENT } from '../../support/shop.ts';

test('revenue is empty until there is a fee', async () => {
  expect(await (await newTenant()).get('/v1/revenue')).toMatchObject({
    currency: null,
    currencies: [],
    total: null,
    days: [],
  });
});

test('it opens on the latest month with fees, and sums what many connections wrote', async () => {
  const tenant = await newTenantWithShop();
  await Promise.all([
    tenant.events(3, PAYMENT),
    tenant.events(2, PAYMENT),
    tenant.event({ ...PAYMENT, occurredAt: '2026-02-28T23:59:59.999Z' }),
  ]);
  const { period, total, days } = await tenant.get('/v1/revenue');
  expect([period, days.length, total]).toEqual(['2026-03', 31, { revenue: '16.00', cost: '8.00', margin: '8.00' }]);
  expect(days[14]).toEqual({ day: '2026-03-15', ...total });
  expect((await tenant.get('/v1/revenue?period=2026-02')).total).toEqual({
    revenue: '3.20',
    cost: '1.60',
    margin: '1.60',
  });
});

test('a void takes revenue and cost back', async () => {
  const tenant = await newTenantWithShop();
  const { id } = await tenant.event(PAYMENT);
  await tenant.post(`/v1/events/${id}/void`);
  const months = await Promise.all(
    ['2026-03', new Date().toISOString().slice(0, 7)].map((month) => tenant.get(`/v1/revenue?period=${month}`)),
  );
  expect(months.map(({ total }) => total)).toEqual([
    { revenue: '3.20', cost: '1.60', margin: '1.60' },
    { revenue: '-3.20', cost: '-1.60', margin: '-1.60' },
  ]);
});

test('days are the tenant’s, currencies stay apart, and exact invoice fees are rounded once', async () => {
  const tenant = await newTenant({ timeZone: 'Asia/Kathmandu' });
  const rules = ['EUR', 'JPY'].map((currency) => ({
    currency,
    settlement: 'invoice',
    price: { fixed: '0.004' },
    cost: { fixed: '0.002' },
  }));
  const { id } = await tenant.post('/v1/fee-schedules', { name: 'Calls', rules });
  await tenant.post(`/v1/fee-schedules/${id}/activate`);
  await tenant.post('/v1/assignments', { scheduleId: id, level: 'tenant', effectiveFrom: JANUARY });
  await tenant.events(10, { currency: 'EUR', occurredAt: '2026-03-01T23:59:59+05:45' });
  await tenant.events(5, { currency: 'EUR', occurredAt: '2026-03-02T00:00:00+05:45' });
  await tenant.event({ currency: 'JPY', occurredAt: '2026-02-01T12:00:00Z' });
  const { currencies, days } = await tenant.get('/v1/revenue');
  expect(currencies).toEqual(['EUR', 'JPY']);
  expect(days.slice(0, 2)).toEqual([
    { day: '2026-03-01', revenue: '0.04', cost: '0.02', margin: '0.02' },
    { day: '2026-03-02', revenue: '0.02', cost: '0.01', margin: '0.01' },
  ]);
});
