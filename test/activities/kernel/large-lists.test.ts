import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { makeChange } from '../../../activities/parties/change.ts';
import { createTenant } from '../../../activities/parties/tenants/tenants.ts';
import { applyPriceList } from '../../../activities/prices/price-lists/apply-price-list.ts';
import { applyEach } from '../../../activities/prices/price-lists/sections.ts';
import { OWNER } from '../../../domain/parties/tenants/api-key.ts';
import { tenantInput } from '../../../domain/parties/tenants/tenant.ts';
import { priceListSchema } from '../../../domain/prices/price-list.ts';
import { slotOf } from '../../../domain/prices/schedules/assignment.ts';
import { loadBookUpdate } from '../../../store/events/price-book.ts';
import { openDatabase } from '../../../store/kernel/database/database.ts';
import { ALL_TENANTS } from '../../../store/kernel/database/session.ts';
import { raw, sql } from '../../../store/kernel/database/sql.ts';
import { migrate } from '../../../store/migrations/migrate.ts';
import { findAccounts } from '../../../store/parties/accounts.ts';
import { findAssignments, findSlots } from '../../../store/prices/schedules/assignments.ts';
import { findSchedules } from '../../../store/prices/schedules/schedules.ts';
import { newAcquirer, sale } from '../../api/events/support.ts';
import { emptyDatabase, useDatabase } from '../../store/support.ts';
import { JANUARY, MID_MARCH } from '../../support/client.ts';

const shared = await useDatabase();

const TABLES = [
  'accounts',
  'account_changes',
  'account_spans',
  'fee_schedules',
  'assignments',
  'assignment_endings',
  'assignment_spans',
];

/** With one connection, which keeps its plans, and statistics that change only when the test says so. */
async function newDatabase() {
  const url = await emptyDatabase();
  const migrator = await openDatabase(url, 2);
  await migrate(migrator).finally(() => migrator.close());
  const database = await openDatabase(url, 1);
  onTestFinished(() => database.close());
  for (const table of TABLES)
    await database.session(ALL_TENANTS).query(sql`alter table ${raw(table)} set (autovacuum_enabled = off)`);
  return database;
}

const newTenant = (database, id) =>
  database.transaction(ALL_TENANTS, (tx) => createTenant(tx, tenantInput.parse({ id, name: id })));

/** The second edition renames and suspends each merchant, ends its assignment and its platform fee, and adds a rate. */
function listOf(count, { isSecond = false, first = 0 } = {}) {
  const ids = Array.from({ length: count }, (_, number) => `m${first + number}`);
  const dates = { effectiveFrom: JANUARY, ...(isSecond && { effectiveTo: MID_MARCH }) };
  const edit = isSecond && { name: 'Renamed', status: 'suspended', effectiveFrom: MID_MARCH };
  const fee = (accountId, feeType, more) => ({ accountId, feeType, currency: 'EUR', price: { fixed: '1' }, ...more });
  return {
    accounts: ids.map((id) => ({ id, kind: 'merchant', effectiveFrom: JANUARY, ...edit })),
    feeSchedules: [{ name: 'Standard', rules: [sale({ fixed: '1' })] }],
    assignments: ids.map((targetId) => ({ schedule: 'Standard', level: 'merchant', targetId, ...dates })),
    feeConfigurations: ids.flatMap((id) => [
      fee(id, 'platform', dates),
      ...(isSecond ? [fee(id, 'processing_ach', { effectiveFrom: MID_MARCH })] : []),
    ]),
  };
}

const applying = (list) => (tx) =>
  makeChange(tx, OWNER, async (change) => {
    await applyPriceList(change, priceListSchema.parse(list));
    return change.differences;
  });

async function rowsRead(tx) {
  const [{ rows }] = await tx.query(sql`
    select sum(seq_tup_read + idx_tup_fetch)::bigint as rows from pg_stat_xact_user_tables where relname = any(${TABLES})`);
  return rows;
}

/** Does the work, and counts its statements and the rows that it reads. */
function measure(database, tenantId, work) {
  return database.transaction(tenantId, async (tx) => {
    const spies = ['query', 'copy', 'copyAll', 'entities'].map((name) => [name, vi.fn(tx[name])]);
    const before = await rowsRead(tx);
    const result = await work({ ...tx, ...Object.fromEntries(spies) });
    const statements = spies.reduce((sum, [, spy]) => sum + spy.mock.calls.length, 0);
    return { result, statements, rows: (await rowsRead(tx)) - before };
  });
}

test('three times the entries take no more statements, whether they are new, the same or changed', async () => {
  async function applyEditions(count) {
    const { id } = await newAcquirer();
    const applied = [];
    for (const isSecond of [false, false, true])
      applied.push(await measure(shared, id, applying(listOf(count, { isSecond }))));
    return { changes: applied.map(({ result }) => result.length), statements: applied.map((each) => each.statements) };
  }
  const [few, many] = [await applyEditions(100), await applyEditions(300)];
  expect([few.changes, many.changes]).toEqual([
    [301, 0, 400],
    [901, 0, 1200],
  ]);
  expect(many.statements).toEqual(few.statements);
});

test('a list gives each account its own name and history', async () => {
  const t = await newAcquirer();
  const ids = ['__proto__', 'a "b", {c}', 'nameless'];
  const apply = (edits) => t.post('/v1/apply', { accounts: ids.map((id, index) => ({ id, ...edits[index] })) });
  await apply(ids.map(() => ({ name: 'Old', effectiveFrom: JANUARY })));
  await apply([{ name: 'One', segmentId: 'gold', effectiveFrom: MID_MARCH }, { name: 'Two', status: 'closed' }, {}]);
  const accounts = await Promise.all(ids.map((id) => t.get(`/v1/accounts/${encodeURIComponent(id)}`)));
  expect(accounts.map(({ name, history }) => [name, history.length])).toEqual([
    ['One', 2],
    ['Two', 2],
    [null, 1],
  ]);
  const idsWith = async (filter) => (await t.list(`/v1/accounts?${filter}`)).map(({ id }) => id);
  expect([await idsWith('segmentId=gold'), await idsWith('status=closed')]).toEqual([[ids[0]], [ids[1]]]);
});

test("a new tenant's rows are read a few times each, on statistics and plans from before it", async () => {
  const database = await newDatabase();
  await newTenant(database, 'old');
  await database.transaction('old', applying(listOf(12)));
  await database.session(ALL_TENANTS).query(sql`analyze ${raw(TABLES.join())}`);
  // PostgreSQL keeps the plan of a key's check from its sixth use on.
  for (const isSecond of [false, true]) await database.transaction('old', applying(listOf(6, { first: 12, isSecond })));
  await newTenant(database, 'new');

  // Comparing each row with every other would take 250 for each merchant, at the least.
  const [merchants, rowsEach] = [500, 100];
  const first = await measure(database, 'new', applying(listOf(merchants)));
  const book = await measure(database, 'new', (tx) => loadBookUpdate(tx, undefined, 0));
  expect(book.result.assignments).toHaveLength(2 * merchants);
  const { id, scheduleId } = book.result.assignments[0];
  const one = await measure(database, 'new', async (tx) => [
    await findAccounts(tx, ['m0']),
    await findSchedules(tx, [scheduleId]),
    await findAssignments(tx, [id]),
    await findSlots(tx, [slotOf(book.result.assignments[0])]),
  ]);
  expect(one.result.map(({ length }) => length)).toEqual([1, 1, 1, 1]);
  const second = await measure(database, 'new', applying(listOf(merchants, { isSecond: true })));
  for (const [name, { rows }] of Object.entries({ first, book, second }))
    expect.soft(rows, name).toBeLessThan(rowsEach * merchants);
  expect.soft(one.rows, 'one of each').toBeLessThan(rowsEach);
});

test('a payment goes through, at the old price, while a list holds every lock that it takes', async () => {
  const t = await newAcquirer();
  await t.assign(sale({ fixed: '3' }));
  const list = listOf(2);
  list.settings = { name: 'Renamed' };
  list.accounts.push({ id: 'shop', kind: 'merchant', name: 'Renamed', segmentId: 'gold' });
  list.assignments.push({
    schedule: 'Standard',
    level: 'merchant',
    targetId: 'shop',
    effectiveFrom: JANUARY,
    currency: 'EUR',
  });
  // A dry run does the same, and is then undone.
  const meanwhile = await shared.transaction(t.id, (tx) => applying(list)(tx).then(() => t.pay()));
  expect([meanwhile.merchantFee, (await t.pay()).merchantFee]).toEqual(['3.00', '1.00']);
});

test("a long section lets the process's other work in between its entries", async () => {
  const ids = Array.from({ length: 1000 }, (_, number) => `m${number}`);
  const done = [];
  const doneByThen = nextTurn().then(() => done.length);
  await applyEach('accounts', ids, String, async (id) => done.push(id));
  expect(await doneByThen).toBeLessThan(ids.length);
});
