import { beforeAll, describe, expect, test } from 'vitest';
import { parsePeriod } from '../../../domain/kernel/period.ts';
import { isLedgerBalanced } from '../../../store/analysis/cross-checks.ts';
import { rehearse } from '../../../store/kernel/database/rehearse.ts';
import { raw } from '../../../store/kernel/database/sql.ts';
import { workplace } from '../../cli/support.ts';
import { useDatabase } from '../../store/support.ts';
import { levy as shared } from '../../support/client.ts';
import { query } from '../../support/database.ts';
import { DEDUCTED, feePackage, fee as packageFee, transfer } from '../events/transfers-support.ts';
import { alter, newAcquirer, rule } from './support.ts';

const database = await useDatabase();

const leg = (accountAlias, value) => ({ accountAlias, amount: { asset: 'EUR', value } });

async function recordTransfer(t) {
  const calculationModel = { applicationRule: 'flatFee', calculations: [{ type: 'flat', value: '1.00' }] };
  const fee = {
    feeLabel: 'Wire',
    calculationModel,
    referenceAmount: 'originalAmount',
    priority: 1,
    isDeductibleFrom: false,
  };
  const fees = { wire: { ...fee, creditAccount: '@fees' } };
  await t.post('/v1/fee-packages', { feeGroupLabel: 'Wires', minimumAmount: '0', waivedAccounts: ['@vip'], fees });
  const from = [leg('@a', '10.00'), leg('@a', '20.00'), leg('@vip', '70.00')];
  const send = { asset: 'EUR', value: '100.00', source: { from }, distribute: { to: [leg('@b', '100.00')] } };
  await t.post('/v1/transfers', { id: 'wire', occurredAt: '2026-03-09T00:00:00Z', transaction: { send } });
}

async function subscribe(t, terms, effectiveFrom) {
  const template = { currency: 'EUR', interval: 'monthly', direction: 'tenant_to_merchant', ...terms };
  const { id: templateId } = await t.post('/v1/recurrent-templates', template);
  const dates = { effectiveFrom, effectiveTo: '2026-04-01T00:00:00Z' };
  await t.post('/v1/recurrent-assignments', { templateId, targetId: 'shop', ...dates });
}

/** Fees of every instrument and kind. The corrections are dated now, and the rest in March. */
async function withEveryKindOfFee() {
  const t = await newAcquirer();
  await t.post('/v1/rates', { rates: [{ date: '2026-03-14', base: 'EUR', quote: 'USD', rate: '1.07' }] });
  const freeTier = { amount: '30.00', per: 'monthly', actor: 'accountId' };
  await t.assign([
    rule({ percent: '2.9', fixed: '0.30' }),
    rule({ percent: '1' }, { name: 'scheme', settlement: 'invoice', cost: { fixed: '0.003' }, freeTier }),
    rule({ fixed: '0.50' }, { name: 'reward', direction: 'cashback', feeCurrency: 'USD' }),
  ]);
  await t.assign([rule({ percent: '1' })], { level: 'terminal', targetId: 'pos' });
  await t.pay('100.00', { id: 'refunded', terminalId: 'pos' });
  await t.pay('10.00', { id: 'voided' });
  await t.pay('10.00', { id: 'overridden', fees: [{ name: 'processing_fee', amount: '0.10' }] });
  await t.post('/v1/events/refunded/refunds', {
    id: 'r',
    amount: '50.00',
    fees: [{ name: 'processing_fee', amount: '1.60' }],
  });
  await t.post('/v1/events/voided/void');
  await recordTransfer(t);
  await t.volumePackage();
  await t.events(2);
  await t.commit();
  await t.events(1);
  await subscribe(t, { name: 'Access', amount: '31.00', prorate: true }, '2026-03-22T00:00:00Z');
  await subscribe(t, { name: 'Minimum', amount: '25.00', topUp: true }, '2026-03-01T00:00:00Z');
  await t.post('/v1/periods/2026-03/close');
  return t;
}

const today = async (t) => (await t.get('/v1/events/r')).recordedAt.slice(0, 7);
const feeWhere = async (t, condition) =>
  (await query(`select id from fees where tenant_id = $1 and ${condition} order by id`, [t.id]))[0].id;

test('finds every kind of fee as it was stored, also after the rates have been corrected', async () => {
  const t = await withEveryKindOfFee();
  await t.post('/v1/rates', { rates: [{ date: '2026-03-14', base: 'EUR', quote: 'USD', rate: '2' }] });
  await t.post('/v1/events/r/void');
  expect(await t.verify()).toMatchObject({ checked: 16, mismatchCount: 0, mismatches: [], ledgerBalanced: true });
  expect(await t.verify(await today(t))).toMatchObject({ checked: 5, mismatches: [], ledgerBalanced: true });
  expect(await t.verify('2026-02')).toMatchObject({ checked: 0, mismatches: [], ledgerBalanced: true });
});

test('names each fee that was altered behind the guard, and no other', async () => {
  const t = await withEveryKindOfFee();
  const cent = 'amount = amount + 0.01';
  const march = [
    [`event_id = 'refunded' and name = 'processing_fee' and component = 'merchant'`, cent, 'amount', '3.20'],
    [`component = 'provider'`, `currency = 'USD'`, 'currency', 'EUR'],
    [`event_id = 'refunded' and name = 'scheme'`, 'cost = 0', 'cost', '0.003'],
    [`event_id = 'refunded' and name = 'reward'`, `debit_account = 'payer:other'`, 'debitAccount', 'payer:shop'],
    [`event_id = 'overridden' and name = 'processing_fee'`, cent, 'amount', '0.10'],
    [`event_id = 'overridden' and name = 'scheme'`, `basis = '{"instrument": "schedule", "rule": 7}'`, null, null],
    [`event_id = 'wire'`, cent, 'amount', '0.33'],
    [`name = 'Access'`, `amount = 31, basis = '{"instrument": "recurrent", "amount": "31.00"}'`, 'amount', '10.00'],
    [`name = 'Minimum'`, `credit_account = 'platform'`, 'creditAccount', 'tenant'],
    [`kind = 'adjustment'`, cent, 'amount', '1.00'],
  ];
  const corrections = [
    [`kind = 'return'`, cent, 'amount', '-1.60'],
    [`kind = 'reversal' and name = 'processing_fee'`, cent, 'amount', '-0.59'],
  ];
  for (const [period, alterations] of [
    [await today(t), corrections],
    ['2026-03', march],
  ]) {
    const named = {};
    for (const [condition, change, field, expected] of alterations) {
      const id = await feeWhere(t, condition);
      await alter('fees', { id }, change);
      named[id] = [field, expected];
    }
    const { mismatches } = await t.verify(period);
    expect(Object.fromEntries(mismatches.map(({ feeId, field, expected }) => [feeId, [field, expected]]))).toEqual(
      named,
    );
  }
});

test('notices a fee that agrees with its own inputs but not with its event', async () => {
  const t = await newAcquirer();
  await t.assign([rule({ percent: '1' })]);
  const { fees } = await t.pay('100.00');
  await alter(
    'fees',
    { id: fees[0].id },
    `amount = 2, basis = '{"instrument": "schedule", "rule": 0, "base": "200.00"}'`,
  );
  expect((await t.verify()).mismatches).toMatchObject([{ feeId: fees[0].id, stored: '2', expected: '1.00' }]);
});

describe('the ledger does not balance', () => {
  const OF_EVENT = `event_id = 'overridden' and name = 'processing_fee'`;
  const FEES = { "an event's": OF_EVENT, 'a billed': `kind = 'adjustment'`, 'a recurrent': `name = 'Access'` };
  let t = null;
  let now = '';
  beforeAll(async () => {
    t = await withEveryKindOfFee();
    await t.post('/v1/settlements', { id: 's1', accountId: 'shop', currency: 'EUR' });
    now = await today(t);
  });

  const ofTenant = (condition) => `tenant_id = '${t.id}' and ${condition}`;
  const asSuperuser = (statement) => `set local session_replication_role = replica; ${statement}`;
  /** The running totals follow, as they do any insert. */
  const insertCopy = (condition) => `
    insert into fees select (jsonb_populate_record(f, jsonb_build_object('id', gen_random_uuid()))).*
    from fees f where ${ofTenant(condition)}`;

  /** Whether the period balances, and then whether it does with damage that is undone again. */
  const withDamage = (damage, name = '2026-03') =>
    database.transaction(t.id, async (tx) => {
      const check = () => isLedgerBalanced(tx, parsePeriod(name, 'UTC'), 'UTC');
      const before = await check();
      return [before, await rehearse(tx, () => tx.query(raw(damage)).then(check))];
    });

  describe.each(Object.entries(FEES))('where %s fee', (_name, condition) => {
    test.each([
      ['has another amount', () => asSuperuser(`update fees set amount = amount + 0.01 where ${ofTenant(condition)}`)],
      ['is deleted', () => asSuperuser(`delete from fees where ${ofTenant(condition)}`)],
      ['is inserted again', () => insertCopy(condition)],
    ])('%s', async (_damage, statement) => {
      expect(await withDamage(statement())).toEqual([true, false]);
    });
  });

  test('where a reversal, which only the running totals know of, is deleted', async () => {
    await t.pay('10.00', { id: 'mistake' });
    await t.post('/v1/events/mistake/void');
    const damage = `delete from fees where ${ofTenant(`event_id = 'mistake' and kind = 'reversal'`)}`;
    expect(await withDamage(asSuperuser(damage), now)).toEqual([true, false]);
  });

  test('where a settlement no longer adds up, in the period in which it was made', async () => {
    const damage = `update events set amount = 11 where ${ofTenant(`id = 'overridden'`)}`;
    expect(await withDamage(asSuperuser(damage), now)).toEqual([true, false]);
  });

  test('where a balance is changed', async () => {
    const damage = `insert into ledger_balances values ('${t.id}', 'payer:nobody', 'EUR', 0.01)`;
    expect(await withDamage(damage)).toEqual([true, false]);
  });

  test('where a posting is doubled, though the balances still sum to zero', async () => {
    const damage = `insert into pending_postings values ('${t.id}', '{payer:shop}', '{tenant}', '{EUR}', '{1.00}')`;
    expect(await withDamage(damage)).toEqual([true, false]);
  });

  test('where a fee is missing, though all that are left are as stored', async () => {
    const other = await newAcquirer();
    await other.assign([rule({ percent: '1' })]);
    await other.pay('100.00');
    const [{ id }] = (await other.pay('100.00')).fees;
    await query(asSuperuser(`delete from fees where id = '${id}'`));
    expect(await other.verify()).toMatchObject({ checked: 1, mismatchCount: 0, ledgerBalanced: false });
  });
});

test('a return or a reversal that is inserted again is a mismatch', async () => {
  const t = await withEveryKindOfFee();
  await query(
    `insert into fees select (jsonb_populate_record(f, jsonb_build_object('id', gen_random_uuid()))).*
     from fees f where tenant_id = $1 and name = 'processing_fee' and kind in ('return', 'reversal')`,
    [t.id],
  );
  const { mismatches } = await t.verify(await today(t));
  expect(new Set(mismatches.map(({ eventId }) => eventId))).toEqual(new Set(['r', 'voided']));
});

test('levy verify exits with 1 on a mismatch, and names the fee', async () => {
  const t = await newAcquirer();
  const { levy } = workplace({ LEVY_URL: shared.url, LEVY_API_KEY: t.key });
  await t.assign([rule({ percent: '1' })]);
  const [{ id }] = (await t.pay('100.00', { id: 'p1' })).fees;
  await alter('fees', { id }, 'amount = 1.01');
  expect(await levy('verify', '2026-03')).toEqual({
    code: 1,
    stdout: `Recalculated 1 fee of 2026-03: 1 not as stored.
Fee ${id} (processing_fee, event p1): Its amount is 1.01, and should be 1.00.
The ledger does not balance.
`,
    stderr: '2026-03 failed verification.\n',
  });
});

test.each([
  ['only deducted fees', { tax: packageFee('1%', DEDUCTED) }, {}, 1],
  ['a share of zero', { tax: packageFee('0.01', DEDUCTED) }, { to: { '@a': '1.00', '@b': '99.00' } }, 1],
  ['an added fee of zero', { free: packageFee('0'), tax: packageFee('1%', DEDUCTED) }, {}, 1],
  ['no recipient who pays', { wire: packageFee('1'), tax: packageFee('1%', DEDUCTED) }, { to: { '@vip': '100%' } }, 1],
  [
    'aliases on both sides',
    { tax: packageFee('1%', DEDUCTED) },
    { from: { '@vip': '50%', '@a': '25%', '@b': '25%' }, to: { '@vip': '50%', '@a': '50%' } },
    1,
  ],
])('finds a transfer with %s as it was stored', async (_name, fees, legs, checked) => {
  const t = await newAcquirer();
  await t.post('/v1/fee-packages', feePackage(fees, { waivedAccounts: ['@vip'] }));
  await t.post('/v1/transfers', transfer(legs));
  expect(await t.verify()).toMatchObject({ checked, mismatches: [] });
});

test.each([
  ['processing_fee', `currency = 'USD'`, { field: 'currency', expected: 'EUR' }],
  ['scheme', 'cost = 0', { field: 'cost', expected: '0.003' }],
])('notices an override of %s with %s', async (name, change, mismatch) => {
  const t = await newAcquirer();
  await t.assign([rule({ percent: '1' }, { name: 'scheme', settlement: 'invoice', cost: { fixed: '0.003' } })]);
  const { fees } = await t.pay('100.00', { fees: [{ name, amount: '0.10' }] });
  await alter('fees', { id: fees.find((fee) => fee.name === name).id }, change);
  expect((await t.verify()).mismatches).toMatchObject([mismatch]);
});
