import { timed } from '../measure.mjs';
import { createTransfers, newLedgerOperator } from '../transfers.mjs';

export async function legs(stack, { accounts }) {
  const tenant = await newLedgerOperator(stack);

  async function record(count) {
    await stack.reset();
    const { next, totals } = createTransfers({ accounts, legs: count });
    const transfer = next();
    const sample = await timed(stack, () => tenant.send('POST', '/v1/transfers', transfer).then(() => count));
    await tenant.check(totals);
    return sample;
  }

  await record(1000);
  return async () => ({ fewerLegs: await record(1000), manyLegs: await record(10_000) });
}
