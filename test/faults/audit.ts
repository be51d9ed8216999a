import { expect, vi } from 'vitest';
import { auditSettlements, readSettlements } from './audit-settlements.ts';
import { addTo, centsOf, euros, feesOwed, inEuros, total } from './books.ts';
import { EMPTY_BALANCE, MONTHS } from './company.ts';
import { closeMonth } from './load.ts';

export const inTheEnd = (check) => vi.waitFor(check, { timeout: 240_000, interval: 500 });

const sumOf = (owed, ...names) =>
  total([...owed].filter(([key]) => names.includes(key.split('/')[0])).map(([, cents]) => cents));

/** Bills and settles what is left, and waits for the work that goes on by itself. */
export async function finishWork({ query }, company, books) {
  for (const month of MONTHS) await closeMonth({ ...company, books }, month);
  await company.api.post('/v1/settlement-runs', { id: 'last', currency: 'EUR' });
  await inTheEnd(async () => {
    const waiting = await query(
      `select 'run' as work from runs where tenant_id = $1 and status = 'running'
       union select 'collection' from collections where tenant_id = $1 and status = 'pending'
       union select 'webhook' from webhook_deliveries where tenant_id = $1 and status = 'pending'
       union select 'command' from outbox where tenant_id = $1
       union select 'linked row' from waiting_rows where tenant_id = $1
       union select 'staged fee' from staged_fees where tenant_id = $1`,
      [company.id],
    );
    expect(waiting).toEqual([]);
  });
}

async function auditEvents({ query }, { id }, books) {
  const stored = (await query('select id from events where tenant_id = $1', [id])).map((event) => event.id);
  const isRefused = new Set(books.refusedIds);
  const acknowledged = books.eventIds.filter((each) => !isRefused.has(each));
  const [isStored, isAcknowledged] = [new Set(stored), new Set(acknowledged)];
  expect
    .soft(
      acknowledged.filter((each) => !isStored.has(each)),
      'acknowledged events that were lost',
    )
    .toEqual([]);
  expect
    .soft(
      stored.filter((each) => !isAcknowledged.has(each)),
      'events that were refused, or that nobody sent',
    )
    .toEqual([]);
  expect.soft(stored.length, 'events').toBe(acknowledged.length);
}

function auditFees(fees, owed, books) {
  const charged = new Map();
  const counts = new Map();
  for (const { name, component, account_id: accountId, kind, amount } of fees) {
    const label = component === 'provider' ? component : name;
    addTo(charged, `${label}/${accountId}`, centsOf(amount));
    addTo(counts, `${label} ${kind}`, 1n);
  }
  expect.soft(inEuros(charged), 'fees by name and account').toEqual(inEuros(owed));
  const { payments, followers, withdrawals, declined, rents } = books;
  const voided = payments.filter(({ isVoided }) => isVoided).length;
  const expected = {
    'processing_fee charge': payments.length,
    'processing_fee return': payments.filter(({ returned }) => returned > 0n).length,
    'processing_fee reversal': voided,
    'provider charge': payments.length,
    'provider reversal': voided,
    'Chargeback charge': followers.filter(({ type }) => type === 'chargeback').length,
    'ATM charge': withdrawals.length,
    'FX charge': declined.length,
    'FX reversal': declined.length,
    'Terminal rent charge': rents.reduce((sum, { days }) => sum + days, 0),
  };
  const found = Object.keys(expected).map((key) => [key, Number(counts.get(key) ?? 0)]);
  expect.soft(Object.fromEntries(found), 'numbers of fees').toEqual(expected);
}

async function auditRuns({ query }, { id }, books) {
  const strays = await query(
    `select f.id from fees f where f.tenant_id = $1 and f.name = 'Usage' and not exists (
       select from billing_results b join runs r on r.id = b.run_id
       where b.tenant_id = $1 and b.result ->> 'id' = f.basis ->> 'resultId' and r.status = 'succeeded')`,
    [id],
  );
  expect.soft(strays, 'fees of runs that did not succeed').toEqual([]);
  const others = await query(`select id, status, error from runs where tenant_id = $1 and status <> 'succeeded'`, [id]);
  expect
    .soft(
      others.filter(({ status }) => status !== 'canceled'),
      'runs that failed',
    )
    .toEqual([]);
  expect.soft(others.map((run) => run.id).sort(), 'cancelled runs').toEqual(books.canceledRunIds.toSorted());
}

/** Withdrawals are paid by the card's balance, and every other fee by its merchant. */
async function auditLedger({ api }, owed) {
  const expected = new Map();
  for (const [key, cents] of owed) {
    const [name, accountId] = key.split('/');
    if (name === 'provider') continue;
    addTo(expected, name === 'ATM' ? 'balance:card' : `payer:${accountId}`, -cents);
    addTo(expected, 'tenant', cents);
  }
  const { items } = await api.get('/v1/ledger/balances');
  const found = items.map(({ account, balance }) => [account, centsOf(balance)]);
  const unlessZero = (balances) => inEuros([...balances].filter(([, cents]) => cents !== 0n));
  expect.soft(unlessZero(found), 'balances').toEqual(unlessZero(expected));
}

async function auditVerification(api, period) {
  const { mismatches, ledgerBalanced } = await api.post('/v1/verifications', { period });
  expect.soft({ mismatches, ledgerBalanced }, `fees of ${period}`).toEqual({ mismatches: [], ledgerBalanced: true });
}

async function auditMonths({ api }, owed, books) {
  for (const [month, report] of books.reports) {
    expect.soft(await api.get(`/v1/reports/${month}`), `report of ${month} since it closed`).toEqual(report);
    await auditVerification(api, month);
  }
  await auditVerification(api, new Date().toISOString().slice(0, 7));
  const reported = total([...books.reports.values()].map(({ totals }) => centsOf(totals.EUR?.income ?? '0.00')));
  expect.soft(euros(reported), 'income in the reports').toBe(euros(sumOf(owed, 'Usage', 'Terminal rent')));
}

/** What a third party does that acts once for each key. A repeat must say the same as the first. */
function onceForEachKey({ requests }, header) {
  const byKey = new Map();
  for (const { headers, body } of requests) {
    if (byKey.has(headers[header])) expect.soft(body, `a repeated ${header}`).toEqual(byKey.get(headers[header]));
    else byKey.set(headers[header], body);
  }
  return byKey;
}

function auditConnector({ connector }, fees, owed) {
  const seen = onceForEachKey(connector, 'idempotency-key');
  const due = fees.filter(
    ({ settlement, kind, amount }) => settlement === 'instant' && kind === 'charge' && amount !== '0.00',
  );
  expect.soft([...seen.keys()].sort(), "the connector's keys").toEqual(due.map(({ id }) => id).sort());
  const taken = [...seen.values()]
    .filter(({ balanceId }) => balanceId !== EMPTY_BALANCE)
    .map(({ amount }) => centsOf(amount));
  expect.soft(euros(total(taken)), 'taken by the connector').toBe(euros(sumOf(owed, 'ATM')));
}

function auditWebhooks({ receiver }, owed, settlements, payouts, books) {
  const messages = [...onceForEachKey(receiver, 'webhook-id').values()];
  const expected = {
    'fee.collected': Number(sumOf(owed, 'ATM') / 200n),
    'fee.declined': books.declined.length,
    'fee.returned': books.payments.filter(({ returned, isVoided }) => returned > 0n || isVoided).length,
    'recurrent.charged': books.rents.reduce((sum, { days }) => sum + days, payouts.length),
    'period.closed': MONTHS.length,
    'settlement.created': settlements.length,
  };
  const found = Object.keys(expected).map((type) => [type, messages.filter((message) => message.type === type).length]);
  expect.soft(Object.fromEntries(found), 'webhooks').toEqual(expected);
}

/** Compares all that Levy holds and has sent with the books. Every difference is reported, not only the first. */
export async function audit(cluster, company, books) {
  const fees = await cluster.query('select * from fees where tenant_id = $1', [company.id]);
  const settlements = await readSettlements(company);
  const payouts = settlements.filter(({ tookSomething }) => tookSomething);
  const owed = feesOwed(books, payouts);
  await auditEvents(cluster, company, books);
  auditFees(fees, owed, books);
  await auditRuns(cluster, company, books);
  await auditLedger(company, owed);
  await auditSettlements(cluster, company, settlements, books);
  await auditMonths(company, owed, books);
  auditConnector(company, fees, owed);
  auditWebhooks(company, owed, settlements, payouts, books);
  const events = books.eventIds.length - books.refusedIds.length;
  return { events, followers: books.followers.length, fees: fees.length, settlements: settlements.length };
}
