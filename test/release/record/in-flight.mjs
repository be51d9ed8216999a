import { gzipSync } from 'node:zlib';
import { MID_MARCH, newTenant, sale, until } from './client.mjs';

const row = (id, accountId, amount) => `${id},payment,${accountId},${amount},EUR,${MID_MARCH}\n`;
const csv = (...rows) => Buffer.from(`id,type,accountId,amount,currency,occurredAt\n${rows.join('')}`);

/** Several pages long, and small in the dump all the same: all but three rows repeat the first. */
const LONG_FILE = gzipSync(
  csv(row('first', 'long', '100.00').repeat(6000), row('next', 'long', '200.00'), row('last', 'long', '300.00')),
);

async function seed(url) {
  const t = await newTenant(url, 'in-flight');
  await t.accounts('merchant', ['long', 'queued', 'settling', 'user']);
  await t.assign('Standard', [sale({ percent: '2' })]);
  await t.post('/v1/billing-packages', {
    label: 'Calls',
    type: 'volume',
    assetCode: 'EUR',
    eventFilter: { type: 'call' },
    measure: 'quantity',
    countMode: 'perAccount',
    pricingModel: 'tiered',
    tiers: [{ maxQuantity: 100, unitPrice: '1.00' }, { unitPrice: '0.80' }],
    creditAccountAlias: '@revenue',
  });
  await t.post('/v1/events', { id: 'calls', type: 'call', accountId: 'user', quantity: 150, occurredAt: MID_MARCH });
  await t.event('before-cut-off', 'payment', 'settling', '100.00');
  return t;
}

/** Runs `work` while another transaction holds what each run needs for its last step. */
async function whileBlocked(pool, work) {
  const blocker = await pool.connect();
  try {
    await blocker.query(`
      begin;
      select pg_advisory_xact_lock(hashtextextended('in-flight/settlement', 0));
      select pg_advisory_xact_lock(hashtextextended('in-flight/billing:2026-03', 0));
      insert into events (id, tenant_id, type, outcome, quantity, properties, occurred_at, recorded_at, time_defaulted, pricing_version)
      values ('last', 'in-flight', 'payment', 'successful', 1, '{}', now(), now(), false, 0)`);
    await work();
  } finally {
    await blocker.query('rollback');
    blocker.release();
  }
}

/** Kills a worker in the middle of a settlement, a close and an import, and then queues one more import. */
export async function seedInFlight({ url, pool, startWorker }) {
  const t = await seed(url);
  const waiting = (count) =>
    until(
      `${count} blocked runs`,
      async () => (await pool.query('select from pg_locks where not granted')).rowCount === count,
    );
  const runs = {};
  await whileBlocked(pool, async () => {
    const worker = await startWorker();
    runs.settlement = await t.begin('/v1/settlements', { id: 'cut-off', accountId: 'settling', currency: 'EUR' });
    await waiting(1);
    runs.close = await t.begin('/v1/periods/2026-03/close');
    await waiting(2);
    // Last, since the others need the lock on the prices that it holds while it waits.
    runs.longImport = await t.begin('/v1/imports', LONG_FILE);
    await waiting(3);
    await worker.kill();
  });
  await t.event('after-cut-off', 'payment', 'settling', '50.00');
  runs.queuedImport = await t.begin('/v1/imports', csv(row('one', 'queued', '10.00'), row('two', 'queued', '25.00')));
  return { ...t, runs };
}
