import assert from 'node:assert/strict';
import { timed } from '../measure.mjs';
import { acquirerOf } from '../tenants.mjs';

export async function maintenance(stack, options) {
  const tenant = await acquirerOf(stack, options);
  return async () => {
    await stack.reset();
    const sample = await timed(stack, async () => {
      await tenant.send('POST', '/v1/billing/calculate', { period: '2026-03', type: 'maintenance', commit: true });
      return options.accounts;
    });
    const fees = await stack.query('select amount, count(*)::integer from fees group by 1');
    assert.deepEqual(fees, [{ amount: '9.90', count: options.accounts }]);
    return { maintenance: sample };
  };
}
