import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { merchantId, PLANS, priceOfPlan } from './payments.mjs';

const ITEMS_PER_REQUEST = 2000;
export const effectiveFrom = '2025-01-01T00:00:00Z';

async function request(url, headers, method, path, body) {
  const isJson = body?.constructor === Object;
  const response = await fetch(url + path, {
    method,
    headers,
    body: isJson ? JSON.stringify(body) : body,
    duplex: 'half',
  });
  const answer = await response.json();
  assert.ok(response.ok, `${method} ${path}: ${answer.detail}`);
  if (response.status !== 202) return answer;
  for (;;) {
    const run = await request(url, headers, 'GET', `/v1/runs/${answer.runId}`);
    if (run.status === 'succeeded') return run.result;
    assert.equal(run.status, 'running', run.error?.detail);
    await sleep(100);
  }
}

/** `send` acts as the owner, and follows a run to its result. `target` is for load, with an operator's key. */
export async function newTenant(stack, name) {
  const { url } = stack.api;
  const owner = { authorization: `Bearer ${stack.settings.LEVY_OWNER_KEY}` };
  const { id, apiKey } = await request(url, owner, 'POST', '/v1/tenants', { name, autoClose: false });
  const send = (...call) => request(url, { ...owner, 'levy-tenant': id }, ...call);
  return {
    send,
    target: { url, key: apiKey },
    async apply(section, items) {
      for (let start = 0; start < items.length; start += ITEMS_PER_REQUEST) {
        await send('POST', '/v1/apply', { [section]: items.slice(start, start + ITEMS_PER_REQUEST) });
      }
    },
    /** That the database holds exactly the events that were sent, and their fees to the cent. */
    async check({ events, amountCents, feeCents }) {
      const [stored] = await stack.query(
        `select count(*)::float8 as events, (sum(amount) * 100)::float8 as "amountCents",
           (select sum(amount) * 100 from fees where tenant_id = $1)::float8 as "feeCents"
         from events where tenant_id = $1`,
        [id],
      );
      assert.deepEqual(stored, { events, amountCents, feeCents });
    },
  };
}

export const saleRule = (price, more) => ({
  transactionType: 'payment',
  outcome: 'successful',
  currency: 'EUR',
  price,
  ...more,
});

export const merchants = (count) =>
  Array.from({ length: count }, (_, number) => ({
    id: merchantId(number),
    kind: 'merchant',
    segmentId: 'retail',
    effectiveFrom,
  }));

async function newAcquirer(stack, { accounts }) {
  const tenant = await newTenant(stack, 'acquirer');
  await tenant.apply('accounts', merchants(accounts));
  await tenant.apply(
    'feeSchedules',
    Array.from({ length: PLANS }, (_, plan) => ({ name: `Plan ${plan}`, rules: [saleRule(priceOfPlan(plan))] })),
  );
  await tenant.apply(
    'assignments',
    merchants(accounts).map(({ id }, number) => ({
      schedule: `Plan ${number % PLANS}`,
      level: 'merchant',
      targetId: id,
      effectiveFrom,
    })),
  );
  await tenant.apply('billingPackages', [
    {
      label: 'Processing',
      type: 'volume',
      assetCode: 'EUR',
      eventFilter: { type: 'payment' },
      countMode: 'perAccount',
      pricingModel: 'tiered',
      tiers: [{ maxQuantity: 50, unitPrice: '0.10' }, { unitPrice: '0.05' }],
      creditAccountAlias: '@revenue',
    },
    {
      label: 'Upkeep',
      type: 'maintenance',
      assetCode: 'EUR',
      feeAmount: '9.90',
      accountTarget: { segmentId: 'retail' },
      maintenanceCreditAccount: '@revenue',
    },
  ]);
  return tenant;
}

/** The tenant that most workloads share. Every merchant has an assignment of its own, to one of the plans. */
export function acquirerOf(stack, options) {
  stack.acquirer ??= newAcquirer(stack, options);
  return stack.acquirer;
}

/** What the acquirer's volume package must come to, in cents, for the events in a table. */
export async function processingCents(stack, table, condition = 'true') {
  const [{ cents }] = await stack.query(`
    select sum(least(events, 50) * 10 + greatest(events - 50, 0) * 5)::float8 as cents
    from (select count(*) as events from ${table} where ${condition} group by account_id) accounts`);
  return cents;
}
