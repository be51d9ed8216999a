// Times the console's pages on a running Levy. docs/console.md has the method and the figures.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { Command } from 'commander';
import pg from 'pg';
import { createClient } from '../../dist/client/client.js';

const MERCHANTS = 12_000;
/** Eight hours each, which fills 28 days with 1,008,000 payments. */
const ROUNDS = 84;
const WRITERS = 4;

const options = new Command('node test/bench/console.mjs')
  .description(
    'Fills a new tenant of the scratch Levy at LEVY_URL, with LEVY_OWNER_KEY and DATABASE_URL, and times its pages.',
  )
  .option('--repeats <count>', 'times that each page is asked for', Number, 9)
  .option('--key <key>', 'time the tenant of an earlier run, by the key that it printed')
  .option('--pids <ids...>', 'also report the CPU time of these processes and their children: Levy and PostgreSQL')
  .parse()
  .opts();
const { LEVY_URL: url = 'http://127.0.0.1:8080', LEVY_OWNER_KEY, DATABASE_URL } = process.env;

const merchantId = (number) => `merchant-${number}`;

/** Prices one payment for each merchant. */
async function recordFirstRound(api) {
  const effectiveFrom = '2026-01-01T00:00:00Z';
  const schedule = await api.post('/v1/fee-schedules', {
    name: 'Cards',
    rules: [{ currency: 'EUR', price: { percent: '2.9', fixed: '0.30' } }],
  });
  await api.post('/v1/fee-schedules/{id}/activate', undefined, { params: { id: schedule.id } });
  await api.post('/v1/assignments', { scheduleId: schedule.id, level: 'tenant', effectiveFrom });
  await api.post('/v1/billing-packages', {
    ...{
      label: 'Processing',
      type: 'volume',
      assetCode: 'EUR',
      eventFilter: { type: 'payment' },
      countMode: 'perAccount',
    },
    ...{ pricingModel: 'fixed', tiers: [{ unitPrice: '0.10' }], creditAccountAlias: '@revenue' },
  });
  for (let start = 0; start < MERCHANTS; start += 2000) {
    const numbers = Array.from({ length: 2000 }, (_, index) => start + index);
    const accounts = numbers.map((number) => ({
      id: merchantId(number),
      name: `Shop ${number}`,
      kind: 'merchant',
      effectiveFrom,
    }));
    const events = numbers.map((number) => ({
      ...{ id: `000-${number}`, type: 'payment', accountId: merchantId(number), paymentMethod: 'card' },
      ...{
        amount: `${1 + (number % 500)}.50`,
        currency: 'EUR',
        occurredAt: new Date(Date.UTC(2026, 2, 1) + number * 2400).toISOString(),
      },
    }));
    await api.post('/v1/accounts/batch', { accounts });
    assert.equal((await api.post('/v1/events/batch', { events })).recorded, events.length);
  }
}

async function withDatabase(work) {
  const client = new pg.Client(DATABASE_URL);
  await client.connect();
  await work(client).finally(() => client.end());
}

/** Recording is measured elsewhere, so the other rounds are copies of the first under new ids and times. */
function copyRounds(tenantId, writer) {
  return withDatabase(async (client) => {
    await client.query(
      "create temp table first_events as select * from events where tenant_id = $1 and id like '000-%'",
      [tenantId],
    );
    await client.query(
      "create temp table first_fees as select * from fees where tenant_id = $1 and event_id like '000-%'",
      [tenantId],
    );
    for (let round = 1 + writer; round < ROUNDS; round += WRITERS) {
      const [prefix, later] = [`'${String(round).padStart(3, '0')}'`, `interval '${round * 8} hours'`];
      await client.query(`
        begin;
        create temp table e on commit drop as table first_events;
        create temp table f on commit drop as table first_fees;
        update e set id = overlay(id placing ${prefix} from 1), occurred_at = occurred_at + ${later},
          charge_ids = array[overlay(charge_ids[1]::text placing 'f' || ${prefix} from 1)::uuid];
        update f set id = overlay(id::text placing 'f' || ${prefix} from 1)::uuid, event_id = overlay(event_id placing ${prefix} from 1), dated_at = dated_at + ${later};
        insert into events table e;
        insert into fees table f;
        commit`);
    }
  });
}

async function fillTenant() {
  const owner = createClient({ url, key: LEVY_OWNER_KEY });
  const { id, apiKey } = await owner.post('/v1/tenants', { name: 'Console benchmark', autoClose: false });
  console.error(`Filling the tenant of the key ${apiKey}`);
  const api = createClient({ url, key: apiKey });
  await recordFirstRound(api);
  await Promise.all(Array.from({ length: WRITERS }, (_, writer) => copyRounds(id, writer)));
  await withDatabase((client) => client.query('analyze'));
  await api.post('/v1/billing/calculate', { period: '2026-03', commit: true });
  return apiKey;
}

const key = options.key ?? (await fillTenant());
const first = async (list, query) => (await createClient({ url, key }).get(`/v1/${list}`, { query })).items[0].id;

const account = merchantId(7);
const pages = [
  '',
  '/accounts',
  '/accounts?search=no-such-name',
  '/accounts?status=closed',
  `/accounts/${account}`,
  `/accounts/${account}/fees`,
  '/events',
  `/events?accountId=${account}`,
  '/events?type=chargeback',
  `/events/${await first('events')}`,
  '/fees',
  `/fees?accountId=${account}&period=2026-03`,
  '/fees?settlement=instant',
  '/fees?component=provider',
  `/fees/${await first('fees')}`,
  '/calculator',
  '/calculator/margin',
  '/schedules',
  `/schedules/${await first('fee-schedules')}`,
  `/billing-packages/${await first('billing-packages')}`,
  '/runs',
  `/runs/${await first('runs', { kind: 'calculateBilling' })}`,
  '/periods',
  '/reports',
  '/settings/audit',
];

const signIn = await fetch(`${url}/console/sign-in`, {
  method: 'POST',
  body: new URLSearchParams({ key }),
  redirect: 'manual',
});
const [cookie] = signIn.headers.get('set-cookie').split(';');

/** Of these processes and their children, running or ended. Linux counts it in hundredths of a second. */
function cpuMilliseconds(pids) {
  const statOf = (pid) => {
    try {
      return readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1].split(' ');
    } catch {
      return [];
    }
  };
  const all = readdirSync('/proc')
    .filter((name) => /^\d+$/.test(name))
    .map((pid) => [pid, statOf(pid)]);
  const ticks = all.flatMap(([pid, stat]) => (pids.includes(pid) || pids.includes(stat[1]) ? stat.slice(11, 15) : []));
  return ticks.reduce((sum, each) => sum + Number(each) * 10, 0);
}

async function timePage(page) {
  const started = performance.now();
  const response = await fetch(`${url}/console${page}`, { headers: { cookie }, redirect: 'manual' });
  await response.text();
  assert.equal(response.status, 200, page);
  return Math.round(performance.now() - started);
}

console.log('| Page | Median, ms | Fastest | CPU |\n| --- | --- | --- | --- |');
for (const page of pages) {
  await timePage(page);
  const before = options.pids && cpuMilliseconds(options.pids);
  const times = [];
  while (times.length < options.repeats) times.push(await timePage(page));
  times.sort((left, right) => left - right);
  const cpu = options.pids ? Math.round((cpuMilliseconds(options.pids) - before) / times.length) : '';
  console.log(`| /console${page.replace(/[\da-f-]{36}/, '…')} | ${times[times.length >> 1]} | ${times[0]} | ${cpu} |`);
}
