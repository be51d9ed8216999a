import { expect, test } from 'vitest';
import { reschedulePeriods } from '../../activities/billing/periods/schedule.ts';
import { readReport } from '../../activities/billing/read-report.ts';
import { assignTemplate, moveAssignment } from '../../activities/billing/recurrent/assignments.ts';
import { registerAccounts } from '../../activities/parties/accounts/accounts.ts';
import { createTenant } from '../../activities/parties/tenants/tenants.ts';
import { saveBillingPackage } from '../../activities/prices/billing-packages.ts';
import { createTemplate } from '../../activities/prices/recurrent-templates.ts';
import { accountInput } from '../../domain/parties/accounts/account.ts';
import { billingPackageInput } from '../../domain/prices/billing-packages/package.ts';
import { templateInput } from '../../domain/prices/recurrent-template.ts';
import { findMonthCloses } from '../../store/billing/periods/month-closes.ts';
import { ALL_TENANTS } from '../../store/kernel/database/session.ts';
import { sql } from '../../store/kernel/database/sql.ts';
import { loadTenant, updateTenant } from '../../store/parties/tenants/tenants.ts';
import { createRepairer } from '../../worker/repair.ts';
import { saveHistory } from './history-files.mjs';
import { startSkippingTime } from './time-skipping.ts';

const TENANT = 'acme';
const two = (number) => String(number).padStart(2, '0');
const range = (first, last) => Array.from({ length: last - first + 1 }, (_, index) => first + index);

// 2048 has both a leap day and 53 weeks. Warsaw's clocks change on 29 March and 25 October.
test('fourteen months are charged and closed with nobody calling', { timeout: 240_000 }, async () => {
  const { database, temporal, skipTo, change: changeIn } = await startSkippingTime();
  const session = database.session(TENANT);
  const change = (work) => changeIn(TENANT, work);
  const register = (id) =>
    change((c) => registerAccounts(c, [accountInput.parse({ id, effectiveFrom: '2047-01-01T00:00:00Z' })], () => []));
  const subscribe = (name, interval, terms = {}) =>
    change(async (c) => {
      const template = await createTemplate(
        c,
        templateInput.parse({ name, interval, amount: '31.00', currency: 'EUR', ...terms }),
      );
      return (await assignTemplate(c, { templateId: template.id, targetId: 'shop' })).id;
    });
  const upkeep = (label, interval, more = {}) => {
    const terms = {
      type: 'maintenance',
      assetCode: 'EUR',
      feeAmount: '5.00',
      maintenanceCreditAccount: '@revenue',
      accountTarget: { aliases: ['shop'] },
    };
    return change((c) => saveBillingPackage(c, billingPackageInput.parse({ ...terms, label, interval, ...more })));
  };
  const feesOf = (name) =>
    session.query(sql`select period, amount, dated_at as "datedAt" from fees where name = ${name} order by dated_at`);
  const periodsOf = async (name) => (await feesOf(name)).map(({ period }) => period);
  const statuses = async () =>
    Object.fromEntries((await findMonthCloses(session)).map(({ period, runStatus }) => [period, runStatus]));

  await skipTo('2047-12-22T12:00:00+01:00');
  await database.transaction(ALL_TENANTS, (tx) =>
    createTenant(tx, {
      id: TENANT,
      name: 'Acme',
      mode: 'live',
      timeZone: 'Europe/Warsaw',
      graceHours: 6,
      autoClose: false,
    }),
  );
  await change(async (c) => {
    await updateTenant(c.tx, { autoClose: true });
    await reschedulePeriods({ ...c, tenant: await loadTenant(c.tx) });
  });
  await register('shop');
  const monthly = await subscribe('Monthly', 'monthly', { prorate: true });
  await subscribe('Weekly', 'weekly', { amount: '1.00' });
  await subscribe('Yearly', 'yearly');
  await subscribe('Minimum', 'monthly', { topUp: true, amount: '20.00' });
  await upkeep('Upkeep', 'monthly');
  await upkeep('Licence', 'yearly');
  await upkeep('Broken', 'monthly', {
    accountTarget: { aliases: ['ghost'] },
    validFrom: '2048-07-10T00:00:00Z',
    validUntil: '2048-07-20T00:00:00Z',
  });

  await skipTo('2048-01-01T05:50:00+01:00');
  expect([await periodsOf('Monthly'), await statuses()]).toEqual([['2047-12', '2048-01'], {}]);
  await skipTo('2048-01-01T06:10:00+01:00');
  expect(await statuses()).toEqual({ '2047-12': 'succeeded' });

  await skipTo('2048-02-01T00:10:00+01:00');
  await temporal.client.workflow.getHandle('acme/period/2048-01').signal('close');
  await skipTo('2048-02-01T00:30:00+01:00');
  expect((await statuses())['2048-01']).toBe('succeeded');

  for (const [from, to] of [
    ['2048-02-28', '2048-03-01'],
    ['2048-03-29', '2048-03-30'],
  ]) {
    await skipTo(`${from}T12:00:00Z`);
    const daily = await subscribe('Daily', 'daily');
    await skipTo(`${to}T12:00:00Z`);
    await change((c) => moveAssignment(c, daily, 'cancel'));
  }
  await skipTo('2048-05-20T12:00:00Z');
  await change((c) => moveAssignment(c, monthly, 'suspend'));
  await skipTo('2048-08-05T12:00:00Z');
  await change((c) => moveAssignment(c, monthly, 'resume'));

  // An outage of three weeks, after which the database is all that is left.
  await skipTo('2048-08-13T12:00:00Z');
  for (const id of ['acme/recurrent/weekly', 'acme/recurrent/monthly', 'acme/period/2048-08'])
    await temporal.client.workflow.getHandle(id).terminate();
  await skipTo('2048-09-03T12:00:00Z');
  await createRepairer(database, temporal, async () => {})();

  await skipTo('2048-12-22T12:00:00Z');
  await upkeep('Support', 'weekly', { validFrom: '2048-12-22T00:00:00Z', validUntil: '2049-01-02T00:00:00Z' });
  await skipTo('2049-01-04T06:10:00+01:00');
  expect(await periodsOf('Support')).toEqual(['2048-W52', '2048-W53']);
  await skipTo('2049-02-01T12:00:00Z');

  const months = ['2047-12', ...range(1, 12).map((month) => `2048-${two(month)}`), '2049-01'];
  const without = (...left) => months.filter((month) => !left.includes(month));
  expect(await statuses()).toEqual(
    Object.fromEntries(months.map((month) => [month, month === '2048-07' ? 'failed' : 'succeeded'])),
  );
  expect(await session.query(sql`select code from alerts`)).toEqual([{ code: 'period_failed' }]);
  expect(await periodsOf('Monthly')).toEqual([...without('2048-06', '2048-07', '2048-08'), '2049-02']);
  expect(await periodsOf('Weekly')).toEqual([
    '2047-W51',
    '2047-W52',
    ...range(1, 53).map((week) => `2048-W${two(week)}`),
    ...range(1, 5).map((week) => `2049-W0${week}`),
  ]);
  expect(await periodsOf('Yearly')).toEqual(['2047', '2048', '2049']);
  expect(await periodsOf('Licence')).toEqual(['2047', '2048']);
  expect([await periodsOf('Upkeep'), await periodsOf('Minimum')]).toEqual([without('2048-07'), without('2048-07')]);
  const days = await feesOf('Daily');
  expect(days.map(({ period }) => period)).toEqual([
    '2048-02-28',
    '2048-02-29',
    '2048-03-01',
    '2048-03-29',
    '2048-03-30',
  ]);
  expect([days[2].datedAt, days[4].datedAt]).toEqual(['2048-02-29T23:00:00.000Z', '2048-03-29T22:00:00.000Z']);

  // 10 of 31 days, three weeks, the year, the minimum, the upkeep and the licence.
  expect((await readReport(session, await loadTenant(session), '2047-12')).totals.EUR.income).toBe('74.00');

  if (process.env.RECORD_HISTORIES) {
    const recorded = {
      'billing-period-closed': 'period/2047-12',
      'billing-period-hurried': 'period/2048-01',
      'billing-period-failed': 'period/2048-07',
      'billing-period-waiting': 'period/2049-02',
      'recurrent-cycle-waiting': 'recurrent/monthly',
    };
    for (const [name, id] of Object.entries(recorded))
      saveHistory(name, await temporal.client.workflow.getHandle(`${TENANT}/${id}`).fetchHistory());
  }
});
