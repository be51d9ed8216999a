import { expect, test } from 'vitest';
import { useUpgradedLevy } from './upgraded-levy.ts';

const levy = useUpgradedLevy('6156d31', {
  // A dispute that was won, as the release let one be entered: by refunding the chargeback.
  withRows: `
    insert into events (tenant_id, id, type, refund_of, outcome, account_id, amount, currency, quantity, properties,
      occurred_at, recorded_at, time_defaulted, pricing_version)
    select t.id, e.*, 'successful', 'refunded', 80.00, 'EUR', 1, '{}', '2026-03-20', now(), false, t.pricing_version
    from tenants t, (values ('disputed', 'chargeback', null), ('as-won', 'refund', 'disputed')) e where t.id = 'misstated'`,
});
const tenant = () => levy.tenant('misstated');

let settlements = 0;
async function settle(accountId, more) {
  settlements += 1;
  return (await tenant().post('/v1/settlements', { id: `new-${settlements}`, accountId, currency: 'EUR', ...more }))
    .netToMerchant;
}

const cents = (amount) => BigInt(amount.replace('.', ''));

async function alerts() {
  const listed = await tenant().list('/v1/alerts');
  return listed
    .map(({ accountId, code, detail }) => `${accountId} ${code}: ${/merchant (.*?),/.exec(detail)?.[1]}`)
    .sort();
}

/** What a worker of the release does to settle an account through this time. */
const settleAsReleased = (accountId, through) =>
  levy.query(
    `with cut as (update tenants set pricing_version = pricing_version + 1 where id = 'misstated' returning pricing_version)
     insert into settlements (tenant_id, id, account_id, currency, through, pricing_version, settled_below, figures, created_at)
     select 'misstated', 'old-' || pricing_version, $1, 'EUR', $2, pricing_version, pricing_version, '{}', now() from cut`,
    [accountId, through],
  );

/** An event as an API of the release records it. */
const recordAsReleased = (id, type, accountId, occurredAt) =>
  levy.query(
    `insert into events (tenant_id, id, type, outcome, account_id, amount, currency, quantity, properties, occurred_at,
       recorded_at, time_defaulted, pricing_version)
     select id, $1, $2, 'successful', $3, 9.00, 'EUR', 1, '{}', $4, now(), false, pricing_version from tenants where id = 'misstated'`,
    [id, type, accountId, occurredAt],
  );

test('the upgrade tells what each account was paid or charged wrongly', async () => {
  expect(await alerts()).toEqual([
    'bonus minimum_overcharged: is owed 40.00 EUR',
    'cash event_settled_wrongly: is owed 200.00 EUR',
    'failed reversal_not_settled: was paid 50.00 EUR too much',
    'refunded chargeback_refunded: is owed 80.00 EUR',
    'shouting event_settled_wrongly: is owed 30.00 EUR',
    'won reversal_not_settled: is owed 100.00 EUR',
  ]);
});

test.each(['acquirer', 'misstated'])(
  "each of the release's settlements of %s has lines that sum to its net",
  async (id) => {
    const t = levy.tenant(id);
    const listed = await t.list('/v1/settlements');
    expect(listed.length).toBeGreaterThan(1);
    for (const settlement of listed) {
      const lines = await t.list(`/v1/settlements/${settlement.id}/lines`);
      expect(
        lines.reduce((total, { amount }) => total + cents(amount), 0n),
        settlement.id,
      ).toBe(cents(settlement.netToMerchant));
    }
  },
);

test('no money moves for what was passed over, also when that is voided', async () => {
  for (const id of ['won-back', 'shouting-pay']) await tenant().post(`/v1/events/${id}/void`);
  for (const accountId of ['won', 'failed', 'shouting', 'cash'])
    expect(await settle(accountId), accountId).toBe('0.00');
});

test('what no settlement had reached is settled, once', async () => {
  expect([await settle('waiting'), await settle('halved', { through: '2026-04-01T00:00:00Z' })]).toEqual([
    '40.00',
    '2.00',
  ]);
  expect([await settle('waiting'), await settle('halved')]).toEqual(['0.00', '0.00']);
});

test('a chargeback that was refunded stands until it is reversed', async () => {
  expect(await settle('refunded')).toBe('-80.00');
  await tenant().post('/v1/events/disputed/reversals', { id: 'really-won' });
  expect(await settle('refunded')).toBe('80.00');
});

test('voiding a refund that was wrongly deducted gives it back', async () => {
  await tenant().post('/v1/events/cash-back/void');
  expect(await settle('cash')).toBe('200.00');
});

test('a late fee adjusts a minimum by its own amount, and leaves the overcharge alone', async () => {
  const t = tenant();
  await t.post('/v1/events', {
    id: 'late',
    type: 'payment',
    accountId: 'bonus',
    amount: '50.00',
    currency: 'EUR',
    occurredAt: '2026-03-20T00:00:00Z',
  });
  await t.post('/v1/periods/2026-04/close');
  expect((await t.list('/v1/recurrent-charges?accountId=bonus')).map(({ amount }) => amount)).toEqual([
    '55.00',
    '-10.00',
  ]);
  expect((await t.post('/v1/verifications', { period: '2026-03' })).mismatches).toEqual([]);
});

test('new rows find the events that the release imported', async () => {
  const t = tenant();
  const files = {
    'preset=stripe&set.accountId=stripe-shop': `balance_transaction_id,created_utc,reporting_category,gross,currency,source_id,charge_id
n1,2026-05-01 10:00:00,refund,-5.00,eur,re_9,ch_1
n2,2026-05-01 10:00:00,dispute_reversal,70.00,eur,dp_1,ch_1`,
    'preset=adyen': `Merchant Account,Psp Reference,Creation Date,TimeZone,Type,Modification Reference,Gross Currency,Gross Debit (GC),Gross Credit (GC)
adyen-shop,PSP1,2026-05-01 11:00:00,CET,RefundedReversed,MOD2,EUR,,30.00
adyen-shop,PSP1,2026-05-01 11:00:00,CET,Chargeback,MOD3,EUR,10.00,`,
  };
  for (const [query, file] of Object.entries(files)) await t.post(`/v1/imports?${query}`, Buffer.from(file));
  expect((await t.list('/v1/events?period=2026-05')).map(({ originalEventId }) => originalEventId).sort()).toEqual([
    'PSP1-Refunded-MOD2',
    'PSP1-Settled-MOD1',
    'txn_1',
    'txn_3',
  ]);
});

test('what a worker of the release passes over after the migration is told too, and what it did not reach is paid', async () => {
  await recordAsReleased('passed', 'chargeback_reversal', 'beside', '2026-03-01T00:00:00Z');
  await recordAsReleased('ahead', 'refund_reversal', 'beside', '2026-04-05T00:00:00Z');
  await settleAsReleased('beside', '2026-04-01T00:00:00Z');
  await expect.poll(alerts, { timeout: 30_000 }).toContain('beside reversal_not_settled: is owed 9.00 EUR');
  expect([await settle('beside'), await settle('beside')]).toEqual(['9.00', '0.00']);
  expect((await tenant().list(`/v1/settlements/new-${settlements - 1}/lines`)).map(({ eventId }) => eventId)).toEqual([
    'ahead',
  ]);
});

test("a worker of the release leaves to a new one the accounts that have the new version's settlements or reversals", async () => {
  await tenant().post('/v1/events', {
    id: 'fresh',
    type: 'refund_reversal',
    accountId: 'fresh',
    amount: '1.00',
    currency: 'EUR',
  });
  await settle('settled-anew');
  for (const accountId of ['fresh', 'settled-anew'])
    await expect(settleAsReleased(accountId, '2026-04-01T00:00:00Z')).rejects.toMatchObject({ code: '53000' });
});
