import assert from 'node:assert/strict';
import { timed } from '../measure.mjs';
import { createPayments, euros } from '../payments.mjs';
import { acquirerOf, processingCents } from '../tenants.mjs';
import { BATCH, postPayments } from './bulk.mjs';

/** Bills January alone, and again once the rest of its year has piled up. */
export async function months(stack, options) {
  const tenant = await acquirerOf(stack, options);
  const expected = Math.ceil(options.events / 20 / BATCH) * BATCH;

  async function fill(number) {
    const month = `2025-${String(number).padStart(2, '0')}`;
    await postPayments(tenant, createPayments({ accounts: options.accounts, expected, month }), expected);
  }

  async function billJanuary() {
    await stack.query('vacuum analyze events');
    const totals = { EUR: euros(await processingCents(stack, 'events', "occurred_at < '2025-02-01Z'")) };
    return timed(stack, async () => {
      const bill = await tenant.send('POST', '/v1/billing/calculate', { period: '2025-01', type: 'volume' });
      assert.deepEqual(bill.summary.totals, totals);
      return expected;
    });
  }

  return async () => {
    await stack.reset();
    await fill(1);
    const oneMonth = await billJanuary();
    for (let number = 2; number <= 12; number += 1) await fill(number);
    return { oneMonth, twelveMonths: await billJanuary() };
  };
}
