import assert from 'node:assert/strict';
import { burst } from '../measure.mjs';
import { createPayments } from '../payments.mjs';
import { acquirerOf } from '../tenants.mjs';

export async function single(stack, options) {
  const tenant = await acquirerOf(stack, options);

  async function insert() {
    await stack.reset();
    const { next, totals } = createPayments(options);
    const sample = await burst(stack, { url: stack.baseline.url }, next, options.seconds);
    assert.deepEqual(await stack.query('select count(*)::integer from baseline'), [{ count: totals.events }]);
    return sample;
  }

  async function record(accounts) {
    await stack.reset();
    const { next, totals } = createPayments({ accounts });
    const sample = await burst(stack, tenant.target, next, options.seconds);
    await tenant.check(totals);
    return sample;
  }

  // A server that has been up for a while has compiled its code.
  await insert();
  await record(options.accounts);
  return async () => ({ insert: await insert(), events: await record(options.accounts), oneMerchant: await record(1) });
}
