import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { burst } from '../measure.mjs';
import { createPayments, feeInCents } from '../payments.mjs';
import { effectiveFrom, merchants, newTenant, saleRule } from '../tenants.mjs';
import { createTransfers, newLedgerOperator } from '../transfers.mjs';

const STANDARD = { basisPoints: 290, fixedMinor: 30 };
const SHARES = [
  [
    { level: 'terminal', targetId: 'pos' },
    { basisPoints: 150, fixedMinor: 12 },
  ],
  [{ level: 'platform' }, { basisPoints: 20 }],
];
const COMMISSION = { basisPoints: 30 };
const REFERRED_MERCHANTS = 500;

async function assign(tenant, name, rule, places) {
  await tenant.apply('feeSchedules', [{ name, rules: [rule] }]);
  await tenant.apply(
    'assignments',
    places.map((place) => ({ schedule: name, effectiveFrom, ...place })),
  );
}

async function withStandardPrice(stack, name, more) {
  const tenant = await newTenant(stack, name);
  await assign(tenant, 'Standard', saleRule(STANDARD, more), [{ level: 'tenant' }]);
  return tenant;
}

async function withShares(stack) {
  const tenant = await withStandardPrice(stack, 'shares');
  const referred = merchants(REFERRED_MERCHANTS);
  await tenant.apply('accounts', [...referred, { id: 'pos', kind: 'terminal' }, { id: 'agent', kind: 'partner' }]);
  for (const [place, price] of SHARES) await assign(tenant, place.level, saleRule(price), [place]);
  const places = referred.map(({ id }) => ({ level: 'partner', targetId: id, partnerId: 'agent' }));
  await assign(tenant, 'partner', saleRule(COMMISSION), places);
  return tenant;
}

/** Single requests that do more than the plain one. */
export async function variants(stack, { accounts, seconds }) {
  const shares = await withShares(stack);
  const freeTier = await withStandardPrice(stack, 'free', {
    freeTier: { count: 2, per: 'monthly', actor: 'accountId' },
  });
  const webhook = await withStandardPrice(stack, 'webhook');
  const keyed = await withStandardPrice(stack, 'keyed');
  const ledger = await newLedgerOperator(stack);

  const standardPayments = () => createPayments({ accounts, feeOf: (cents) => feeInCents(STANDARD, cents) });

  async function record(tenant, { next, totals }, how = {}) {
    await stack.reset();
    const sample = await burst(stack, { ...tenant.target, ...how }, next, seconds);
    await tenant.check(totals);
    return sample;
  }

  function recordShares() {
    const prices = [STANDARD, COMMISSION, ...SHARES.map(([, price]) => price)];
    const feeOf = (cents) => prices.reduce((sum, price) => sum + feeInCents(price, cents), 0);
    const { next, totals } = createPayments({ accounts: REFERRED_MERCHANTS, feeOf });
    return record(shares, { next: () => ({ ...next(), terminalId: 'pos' }), totals });
  }

  /** All of 100.00, so that the total does not depend on which two of a merchant's payments came first. */
  function recordFreeTier() {
    const { next } = createPayments({ accounts: Math.ceil(accounts / 10) });
    const totals = { events: 0, amountCents: 0, feeCents: 0 };
    const counts = new Map();
    const nextOfHundred = () => {
      const event = { ...next(), amount: '100.00' };
      counts.set(event.accountId, (counts.get(event.accountId) ?? 0) + 1);
      totals.events += 1;
      totals.amountCents += 10_000;
      totals.feeCents += counts.get(event.accountId) > 2 ? 320 : 0;
      return event;
    };
    return record(freeTier, { next: nextOfHundred, totals });
  }

  /** The worker delivers meanwhile. What it has not sent by the end is dropped with the endpoint. */
  async function recordWithWebhook() {
    const receiver = createServer((request, response) => request.resume().on('end', () => response.end()));
    await once(receiver.listen(0, '127.0.0.1'), 'listening');
    const url = `http://127.0.0.1:${receiver.address().port}`;
    const { id } = await webhook.send('POST', '/v1/webhooks', { url, events: ['event.priced'] });
    try {
      const payments = standardPayments();
      const sample = await record(webhook, payments);
      const queued = await stack.query('select count(*)::integer from webhook_deliveries where endpoint_id = $1', [id]);
      assert.deepEqual(queued, [{ count: payments.totals.events }]);
      await webhook.send('DELETE', `/v1/webhooks/${id}`);
      return sample;
    } finally {
      receiver.close().closeAllConnections();
    }
  }

  return async () => ({
    shares: await recordShares(),
    freeTier: await recordFreeTier(),
    keyed: await record(keyed, standardPayments(), { moreHeaders: () => ({ 'idempotency-key': randomUUID() }) }),
    transfer: await record(ledger, createTransfers({ accounts, legs: 4 }), { path: '/v1/transfers' }),
    webhook: await recordWithWebhook(),
  });
}
