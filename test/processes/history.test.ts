import { beforeAll, describe, expect, test } from 'vitest';
import { readReport } from '../../activities/billing/read-report.ts';
import { parsePeriod } from '../../domain/kernel/period.ts';
import { isPeriodConsistent } from '../../store/analysis/cross-checks.ts';
import { listEvents } from '../../store/events/events.ts';
import { listFees } from '../../store/events/fees/fees.ts';
import { listBalances } from '../../store/events/fees/ledger.ts';
import { openDatabase } from '../../store/kernel/database/database.ts';
import { raw } from '../../store/kernel/database/sql.ts';
import { migrate } from '../../store/migrations/migrate.ts';
import { loadTenant } from '../../store/parties/tenants/tenants.ts';
import { listLines } from '../../store/payouts/settlements/lines.ts';
import { listSettlements, sumSettlementRun } from '../../store/payouts/settlements/settlements.ts';
import { emptyDatabase } from '../store/support.ts';
import { countBuffers, createTenant, record, settleDay, TENANT } from './history.ts';

const PAGE = { limit: 50, order: 'desc' };
const lengthOf = async (page) => (await page).items.length;
const events = (query) => (tx) => lengthOf(listEvents(tx, { ...PAGE, ...query }));
const fees = (query) => (tx) => lengthOf(listFees(tx, { ...PAGE, component: 'merchant', ...query }));
const report = async (tx) => (await readReport(tx, await loadTenant(tx), '2026-01')).lines.map(({ income }) => income);

async function latestLines(tx) {
  const [latest] = (await listSettlements(tx, { ...PAGE, limit: 1 })).items;
  return lengthOf(listLines(tx, latest, { limit: 1000 }));
}

/** Each read, with its answer. Days 1 and 2 are in January. */
const READS = {
  'all balances': [(tx) => lengthOf(listBalances(tx, {})), 28],
  'one balance': [async (tx) => (await listBalances(tx, { account: 'payer:departed' })).items[0].balance, '-150.00'],
  "a settlement's lines": [latestLines, 50],
  "a departed merchant's fees": [fees({ accountId: 'departed' }), 50],
  "a departed merchant's events": [events({ accountId: 'departed' }), 50],
  "a busy merchant's fees": [fees({ accountId: 'shop-1' }), 50],
  "a busy merchant's events, oldest first": [events({ accountId: 'shop-1', order: 'asc' }), 50],
  'the events of no account': [events({ accountId: 'nobody' }), 0],
  'the fees of no account': [fees({ accountId: 'nobody' }), 0],
  'a type that no event has': [events({ type: 'chargeback' }), 0],
  "a type that none of a merchant's events has": [events({ accountId: 'shop-1', type: 'chargeback' }), 0],
  'a type that many events have': [events({ type: 'usage' }), 50],
  'a warning that no event has': [events({ warning: 'future_event' }), 0],
  'the followers of no event': [events({ originalEventId: 'none' }), 0],
  'a settlement that no fee has': [fees({ settlement: 'instant' }), 0],
  'a component that no fee has': [fees({ component: 'platform' }), 0],
  "a month's report": [report, ['325.00', '50.00']],
  "a day's cross-checks": [(tx) => isPeriodConsistent(tx, parsePeriod('2026-02-01', 'UTC'), 'UTC'), true],
};

/** Twenty merchants pay daily, and each has a payment dated 2062. Ten accounts never have anything to settle in euros. */
async function recordDay(database, day) {
  if (day === 1) {
    await record(database, day, 300, { account: `'departed'` });
    await record(database, day, 20, { account: `'shop-' || n % 20`, at: '2062-01-01T00:00:00Z' });
  }
  await record(database, day, 500, { account: `'shop-' || n % 20` });
  await record(database, day, 200, { account: `'user-' || n % 5`, type: 'usage' });
  await record(database, day, 100, { account: `'abroad-' || n % 5`, currency: 'USD' });
}

describe.each([
  ['fresh statistics', [4, 40]],
  ['the statistics of day 4', [4]],
  ['no statistics', []],
])('with %s, day 40 reads at most 1.5 times the buffers of day 4', (_name, analyzedOn) => {
  const measured = { 4: {}, 40: {} };

  beforeAll(async () => {
    const database = await openDatabase(await emptyDatabase(), 1);
    const run = (text) => database.session(TENANT).query(raw(text));
    await migrate(database);
    for (const { name } of await run(`select tablename as name from pg_tables where schemaname = 'public'`))
      await run(`alter table ${name} set (autovacuum_enabled = off)`);
    await createTenant(database);
    for (let day = 1; day <= 40; day += 1) {
      await recordDay(database, day);
      if (analyzedOn.includes(day)) await run('analyze');
      const settling = await countBuffers(database, async (tx) => sumSettlementRun(tx, await settleDay(tx, day)));
      if (!measured[day]) continue;
      measured[day].settling = settling;
      for (const [name, [read]] of Object.entries(READS)) {
        // The first time also plans, and marks the index entries of dead rows.
        await countBuffers(database, read);
        measured[day][name] = await countBuffers(database, read);
      }
    }
    await database.close();
  }, 180_000);

  function expectFlat(name, answer) {
    const [early, late] = [measured[4][name], measured[40][name]];
    expect([early.result, late.result]).toEqual([answer, answer]);
    expect(late.buffers).toBeLessThanOrEqual(early.buffers * 1.5);
  }

  test('to settle the day', () => expectFlat('settling', { count: 20, net: '4875.00' }));
  test.each(Object.entries(READS))('for %s', (name, [, answer]) => expectFlat(name, answer));
});
