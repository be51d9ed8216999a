import type { Client } from '../../client/client.ts';

const SALE = { transactionType: 'payment', outcome: 'successful', currency: 'BRL' } as const;

/** What a price list does not hold, so that the console has something to show on each page. Each is added once. */
export async function addExampleExtras(client: Client): Promise<void> {
  await client.post('/v1/settlement-runs', {
    id: 'first-half-of-march',
    currency: 'BRL',
    through: '2026-03-16T00:00:00-03:00',
  });
  await client.post('/v1/rates', { rates: [{ date: '2026-03-31', base: 'USD', quote: 'BRL', rate: '5.25' }] });

  const name = 'Standard cards, proposed';
  const schedules = await client.get('/v1/fee-schedules', { query: { origin: 'schedule' } });
  if (schedules.items.some((schedule) => schedule.name === name)) return;
  // Nothing names this collector, so it is never called.
  await client.post('/v1/collectors', {
    name: 'Active card readers',
    kind: 'http_query',
    url: 'https://fleet.example/readers',
    field: 'active',
  });
  await client.post('/v1/fee-schedules', {
    name,
    rules: [
      { ...SALE, price: { percent: '2.99', fixed: '0.79' } },
      { ...SALE, filter: { paymentMethod: 'debit' }, price: { percent: '1.79', min: '0.45' } },
      { name: 'chargeback_fee', transactionType: 'chargeback', currency: 'BRL', price: { fixed: '25.00' } },
    ],
  });
}
