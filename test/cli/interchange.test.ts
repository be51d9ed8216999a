import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { levy, MID_MARCH, newTenant } from '../support/client.ts';
import { spawnLevy } from '../support/processes.ts';

const cwd = fileURLToPath(new URL('../../examples/interchange', import.meta.url));

const PURCHASES = ['PL chip', 'NO chip', 'DE 3ds', 'TR chip', 'CH 3ds', 'US chip', 'GB 3ds'];
/** On 100.00 EUR, so each is also the rate in percent. */
const INCOME = {
  standard_debit: ['0.20', '0.20', '0.20', '0.59', '1.19', '1.60', '1.54'],
  premium_debit: ['0.20', '0.20', '0.20', '1.55', '1.55', '1.85', '1.85'],
  super_premium_debit: ['0.20', '0.20', '0.20', '1.80', '1.80', '1.98', '1.98'],
  credit: ['0.30', '0.30', '0.30', '0.59', '1.19', '1.10', '1.54'],
  business_debit: ['0.20', '1.50', '1.75', '1.70', '1.95', '2.00', '2.00'],
};

test('the interchange example prices its file, and every row of the five tables', async () => {
  const t = await newTenant();
  for (const command of ['apply prices.yaml', 'import rates.csv', 'import transactions.csv']) {
    const { code, stderr } = await spawnLevy(command.split(' '), { LEVY_URL: levy.url, LEVY_API_KEY: t.key }, { cwd })
      .ended;
    expect(code, stderr).toBe(0);
  }
  expect(await t.list('/v1/ledger/balances?account=tenant&currency=EUR')).toMatchObject([{ balance: '32.8227' }]);

  async function feeOn(type, product, place, amount = '100.00') {
    const [country, entry] = place.split(' ');
    const event = { type, amount, currency: 'EUR', occurredAt: MID_MARCH, properties: { product, country, entry } };
    return (await t.post('/v1/events/preview', event)).fees[0];
  }
  for (const [product, income] of Object.entries(INCOME)) {
    const purchases = await Promise.all(PURCHASES.map((place) => feeOn('purchase', product, place)));
    expect(
      purchases.map(({ amount }) => amount),
      product,
    ).toEqual(income);

    const withdrawals = await Promise.all(['PL', 'ES', 'UA', 'TH'].map((country) => feeOn('atm', product, country)));
    // 0.30 USD and 0.6% of 115.55 USD.
    const interRegional = product === 'business_debit' ? undefined : '0.9933 USD';
    const costs = withdrawals.map((fee) => fee?.cost && `${fee.cost} ${fee.currency}`);
    expect(costs, product).toEqual([undefined, '0.62 EUR', '1.50 EUR', interRegional]);
  }

  const tapped = async (country, amount) =>
    (await feeOn('purchase', 'business_debit', `${country} contactless`, amount)).amount;
  expect([await tapped('IT', '20'), await tapped('RS', '20'), await tapped('IT', '25')]).toEqual([
    '0.16',
    '0.23',
    '0.375',
  ]);
});
