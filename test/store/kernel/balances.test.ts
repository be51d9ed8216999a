import { expect, test } from 'vitest';
import { foldPostings, listBalances } from '../../../store/events/fees/ledger.ts';
import { ALL_TENANTS } from '../../../store/kernel/database/session.ts';
import { MIGRATIONS } from '../../../store/migrations/index.ts';
import { migrate } from '../../../store/migrations/migrate.ts';
import { snapshots } from '../../../store/migrations/snapshots/index.ts';
import { newAcquirer, sale } from '../../api/events/support.ts';
import { query } from '../../support/database.ts';
import { openEmpty, until } from '../support.ts';

const insertFees = (tenantId, count) => `
  insert into fees (id, dated_at, pricing_version, tenant_id, kind, component, name, amount, currency, settlement, direction,
    basis, debit_account, credit_account)
  select gen_random_uuid(), now(), 1, '${tenantId}', 'charge', 'merchant', 'fee', 0.25, 'EUR', 'net', 'charge', '{}',
    'payer:' || n % 2, 'tenant' from generate_series(1, ${count}) n`;

test('balances count each fee once, whether it came before, during or after the migration, and folded or not', async () => {
  const database = await openEmpty();
  const session = database.session(ALL_TENANTS);
  const insert = (tenantId, count) => query(insertFees(tenantId, count), [], database.url);
  const balances = async () =>
    (await listBalances(session, {})).items.map(
      ({ tenantId, account, balance }) => `${tenantId} ${account} ${balance}`,
    );
  const earlier = MIGRATIONS.slice(0, MIGRATIONS.indexOf(snapshots));
  await migrate(database, { migrations: earlier });
  await insert('a', 2100);
  const show = async (title, work) => {
    if (/postings of new fees|earlier fees/.test(title)) await insert('a', 4);
    await work(() => {});
  };
  await migrate(database, { show });
  await insert('b', 1);
  const expected = ['a payer:0 -263.50', 'a payer:1 -263.50', 'a tenant 527.00', 'b payer:1 -0.25', 'b tenant 0.25'];
  expect(await balances()).toEqual(expected);

  await Promise.all([foldPostings(session), foldPostings(session)]);
  expect(await query('select from pending_postings', [], database.url)).toEqual([]);
  expect(await balances()).toEqual(expected);
});

test('the worker moves new fees into the snapshot by itself', async () => {
  const t = await newAcquirer();
  await t.assign(sale({ fixed: '1.00' }));
  await t.pay();
  const snapshot = () => query('select account, balance from ledger_balances where tenant_id = $1 order by 1', [t.id]);
  await until(async () =>
    expect(await snapshot()).toEqual([
      { account: 'payer:shop', balance: '-1.00' },
      { account: 'tenant', balance: '1.00' },
    ]),
  );
});
