import assert from 'node:assert/strict';
import { timed } from '../measure.mjs';
import { createPayments, euros, feeInCents } from '../payments.mjs';
import { effectiveFrom, merchants, newTenant, saleRule } from '../tenants.mjs';
import { postPayments } from './bulk.mjs';

const PRICE = { basisPoints: 290, fixedMinor: 30 };
const CLIENTS = 2000;

const packageFor = ({ id }) => ({
  label: id,
  type: 'volume',
  assetCode: 'EUR',
  eventFilter: { type: 'payment', accountId: id },
  pricingModel: 'fixed',
  tiers: [{ unitPrice: '0.10' }],
  debitAccountAlias: id,
  creditAccountAlias: '@revenue',
});

/** One schedule prices every payment, so that the backtest has to price them all again. */
export function analysis(stack, { events, accounts }) {
  return async () => {
    await stack.reset();
    const tenant = await newTenant(stack, 'analysis');
    await tenant.apply('feeSchedules', [{ name: 'Cards', rules: [saleRule(PRICE)] }]);
    await tenant.apply('assignments', [{ schedule: 'Cards', level: 'tenant', effectiveFrom }]);
    const payments = createPayments({ accounts, expected: events, feeOf: (cents) => feeInCents(PRICE, cents) });
    await postPayments(tenant, payments, events);
    const period = '2026-03';
    const run = (path, body, check) => timed(stack, () => tenant.send('POST', path, { period, ...body }).then(check));

    const [current] = (await tenant.send('GET', '/v1/fee-schedules')).items;
    const dearer = { name: 'Dearer', rules: [saleRule({ ...PRICE, fixedMinor: PRICE.fixedMinor + 1 })] };
    const draft = await tenant.send('POST', '/v1/fee-schedules', dearer);
    const backtest = await run(
      '/v1/backtests',
      { scheduleId: draft.id, replacesScheduleId: current.id },
      ({ totals }) => assert.equal(totals.EUR.difference, euros(events)),
    );
    const verification = await run('/v1/verifications', {}, ({ checked, mismatches }) =>
      assert.deepEqual([checked, mismatches], [events, []]),
    );

    const clients = merchants(Math.min(CLIENTS, accounts));
    await tenant.apply('billingPackages', clients.map(packageFor));
    const [{ count }] = await stack.query('select count(*)::integer from events where account_id <= $1', [
      clients.at(-1).id,
    ]);
    const packages = await run('/v1/billing/calculate', { commit: true }, ({ summary }) =>
      assert.deepEqual(summary.totals, { EUR: euros(count * 10) }),
    );
    return { backtest, verification, packages };
  };
}
