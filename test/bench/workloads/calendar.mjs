import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { postAll, timed } from '../measure.mjs';
import { createPayments, euros, feeInCents } from '../payments.mjs';
import { effectiveFrom, merchants, newTenant, saleRule } from '../tenants.mjs';
import { postPayments } from './bulk.mjs';

const PRICE = { basisPoints: 290, fixedMinor: 30 };
const DUE_IN_MS = 15_000;

/** Times work while single payments go on arriving, and gives their rate too. */
async function whilePricing(stack, tenant, { accounts }, work) {
  const { next } = createPayments({ accounts, month: '2026-04' });
  let isDone = false;
  const target = { ...tenant.target, path: '/v1/events', status: 201, connections: 4 };
  const pricing = postAll(target, () => (isDone ? undefined : JSON.stringify(next())));
  const { seconds } = await timed(stack, work).finally(() => {
    isDone = true;
  });
  return [{ seconds }, { perSecond: (await pricing).length / seconds }];
}

/** One assignment is made through the API, and the rest are copies of it, so that all fall due at one moment. */
async function chargeAssignments(stack, tenant, options) {
  const count = options.events / 10;
  const terms = { name: 'Access', amount: '9.90', currency: 'EUR', interval: 'monthly' };
  const { id: templateId } = await tenant.send('POST', '/v1/recurrent-templates', terms);
  const due = new Date(Date.now() + DUE_IN_MS);
  const assignment = { templateId, targetId: merchants(1)[0].id, effectiveFrom: due.toISOString() };
  const { id, tenantId } = await tenant.send('POST', '/v1/recurrent-assignments', assignment);
  const copied = 'tenant_id, template_id, terms, effective_from, suspensions, next_cycle_at, wake_at, created_at';
  await stack.query(
    `insert into recurrent_assignments (id, target_id, ${copied})
     select uuidv7(), 'merchant-' || lpad((n % $3)::text, 6, '0'), ${copied}
     from recurrent_assignments, generate_series(2, $2) n where id = $1`,
    [id, count, options.accounts],
  );
  assert.ok(due > Date.now(), 'The assignments fell due before all were made');
  await sleep(due - Date.now());
  const waiting = 'select from recurrent_assignments where tenant_id = $1 and wake_at <= $2 limit 1';
  const figures = await whilePricing(stack, tenant, options, async () => {
    while ((await stack.query(waiting, [tenantId, due])).length > 0) await sleep(200);
    return count;
  });
  const charged = await stack.query(`select count(*)::integer, sum(amount) from fees where name = 'Access'`);
  assert.deepEqual(charged, [{ count, sum: euros(count * 990) }]);
  return figures;
}

export function calendar(stack, options) {
  const { events, accounts } = options;
  return async () => {
    await stack.reset();
    const tenant = await newTenant(stack, 'calendar');
    await tenant.apply('accounts', merchants(accounts));
    const rules = [saleRule(PRICE), saleRule({ fixed: '0.01' }, { name: 'Gateway', settlement: 'invoice' })];
    await tenant.apply('feeSchedules', [{ name: 'Cards', rules }]);
    await tenant.apply('assignments', [{ schedule: 'Cards', level: 'tenant', effectiveFrom }]);
    const { next, totals } = createPayments({ accounts, expected: events, feeOf: (cents) => feeInCents(PRICE, cents) });
    await postPayments(tenant, { next, totals }, events);

    const [settlement, duringSettlement] = await whilePricing(stack, tenant, options, async () => {
      const request = { id: 'march', currency: 'EUR', through: '2026-04-01T00:00:00Z' };
      const run = await tenant.send('POST', '/v1/settlement-runs', request);
      assert.equal(run.netToMerchant, euros(totals.amountCents - totals.feeCents));
      return run.settlements;
    });
    const [report] = await whilePricing(stack, tenant, options, async () => {
      assert.equal((await tenant.send('GET', '/v1/reports/2026-03')).totals.EUR.income, euros(totals.events));
      return events;
    });
    const [cycle, duringCycle] = await chargeAssignments(stack, tenant, options);
    return { settlement, duringSettlement, report, cycle, duringCycle };
  };
}
