import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { levy, newTenant, owner } from '../support/client.ts';
import { workplace } from './support.ts';

const example = (name) => fileURLToPath(new URL(`../../examples/${name}`, import.meta.url));

test('the example company is strict, rejects no row, and wins its dispute', async () => {
  const tenant = await newTenant();
  const here = workplace({ LEVY_URL: levy.url, LEVY_API_KEY: owner.key, LEVY_TENANT: tenant.id });
  expect((await here.levy('apply', example('prices.yaml'))).code).toBe(0);
  expect((await tenant.get(`/v1/tenants/${tenant.id}`)).strict).toBe(true);
  expect((await here.levy('import', example('events.csv'))).stdout).toBe(
    '4,142 events recorded, 0 already there, 0 rejected.\n',
  );
  expect(await tenant.get('/v1/events/dispute-1')).toMatchObject({
    originalEventId: 'tx-0100',
    fees: [{ name: 'chargeback_fee', amount: '25.00' }],
    followedBy: [{ type: 'chargeback_reversal', amount: '76.66' }],
  });
});
