import { describe, expect, test } from 'vitest';
import { useDatabase, whileLocked } from '../../store/support.ts';
import { MID_MARCH, newTenant } from '../../support/client.ts';
import { amounts, credits, debits, finished, maintenancePackage, startCommit } from './support.ts';

const database = await useDatabase();

const fees = async (t) => (await t.list('/v1/fees')).map((fee) => `${fee.kind} ${fee.accountId} ${fee.amount}`);

test('a preview makes no fee, and a commit one for each account that pays', async () => {
  const t = await newTenant();
  const { id } = await t.volumePackage({ countMode: 'perAccount', freeQuota: 1, settlement: 'payload' });
  await t.events(6, (index) => ({ accountId: 'aaabbc'[index] }));
  expect(await t.calculate()).toMatchObject({ committed: false, results: [{ committed: false }] });
  expect(await fees(t)).toEqual([]);

  const { results } = await t.commit();
  expect(await fees(t)).toEqual(['charge a 2.00', 'charge b 1.00']);
  const [fee] = await t.list('/v1/fees?accountId=a');
  expect(fee).toMatchObject({
    settlement: 'payload',
    sourceConfigurationId: id,
    explanation: { resultId: results[0].id },
  });
  expect(fee.explanation.steps.at(-1)).toEqual({ description: 'Total', amount: '2.00' });
  expect((await t.commit()).results).toEqual(results);
  expect(await fees(t)).toHaveLength(2);
});

test('a committed period keeps its version of a package, and other periods take the latest', async () => {
  const t = await newTenant();
  const path = `/v1/billing-packages/${(await t.volumePackage()).id}`;
  await t.event();
  await t.event({ occurredAt: '2026-02-10T00:00:00Z' });
  await t.commit();
  await t.patch(path, { tiers: [{ unitPrice: '7' }] });
  expect(amounts(await t.commit('2026-02'))).toEqual(['7.00']);
  await t.patch(path, { enable: false });
  await t.event();
  expect(amounts(await t.commit())).toEqual(['1.00', '1.00']);
});

test('if one package fails nothing is billed, and the refusal names it', async () => {
  const t = await newTenant();
  await t.volumePackage();
  await t.event();
  await t.accounts([{ id: 'known' }]);
  const { id } = await maintenancePackage(t, { accountTarget: { aliases: ['known', 'ghost', 'phantom'] } });
  const request = { period: '2026-03', commit: true };
  const problem = await t.refuses('POST', '/v1/billing/calculate', request, 422, 'billing_calculation_failed');
  expect(problem).toMatchObject({ billingPackageId: id, resource: 'account ghost' });
  const run = await t.get(`/v1/runs/${problem.runId}`);
  expect([run.status, run.error.detail, run.result]).toEqual(['failed', problem.detail, undefined]);
  expect([await fees(t), await t.list(`/v1/runs/${run.id}/lines`)]).toEqual([[], []]);

  await t.patch(`/v1/billing-packages/${id}`, { accountTarget: { aliases: ['known'] } });
  await t.commit();
  expect(await fees(t)).toEqual(['charge @client 1.00', 'charge known 5.00']);
});

describe('an adjustment', () => {
  test("follows its package's charge, oldest first, and a preview shows it without making it", async () => {
    const t = await newTenant();
    await t.volumePackage();
    await t.volumePackage({ maximumCharge: '3' });
    await t.events(2);
    await t.commit();
    await t.events(3);
    const second = await t.commit();
    await t.events(4);
    const preview = await t.calculate();
    expect(preview.results.map((result) => result.committed)).toEqual([true, true, false, true, true]);
    const third = await t.commit();
    expect([amounts(preview), amounts(third)]).toEqual(Array(2).fill(['2.00', '3.00', '4.00', '2.00', '1.00']));
    expect(third.results.toSpliced(2, 1)).toEqual(second.results);
    expect(third.summary).toEqual({ totalResults: 5, totals: { EUR: '12.00' } });
  });

  test('is negative when late events reach a cheaper tier, and its payload runs the other way', async () => {
    const t = await newTenant();
    await t.volumePackage({
      pricingModel: 'volume',
      tiers: [{ maxQuantity: 10, unitPrice: '1' }, { unitPrice: '0.50' }],
    });
    await t.events(10);
    await t.commit();
    await t.event();
    const { results, summary } = await t.commit();
    expect(results[1]).toMatchObject({ kind: 'adjustment', metadata: { netAmount: '5.50', billedBefore: '10.00' } });
    expect([debits(results[1]), credits(results[1])]).toEqual([{ '@revenue': '4.50' }, { '@client': '4.50' }]);
    expect(summary.totals).toEqual({ EUR: '5.50' });
    expect(await fees(t)).toEqual(['charge @client 10.00', 'adjustment @client -4.50']);
  });

  test('follows backdated accounts both ways, even when it nets to zero', async () => {
    const t = await newTenant();
    const backdate = (id, status) => t.post(`/v1/accounts/${id}/status`, { status, effectiveFrom: MID_MARCH });
    await t.accounts(['stays', 'leaves'].map((id) => ({ id, segmentId: 'retail' })));
    await maintenancePackage(t);
    await t.commit();
    await backdate('leaves', 'closed');
    await t.accounts([{ id: 'joins', segmentId: 'retail' }]);
    const [, mixed] = (await t.commit()).results;
    expect([mixed.totalNetAmount, debits(mixed), credits(mixed)]).toEqual([
      '0.00',
      { joins: '5.00' },
      { leaves: '5.00' },
    ]);

    await backdate('leaves', 'active');
    const { results, summary } = await t.commit();
    expect([debits(results[2]), summary.totals]).toEqual([{ leaves: '5.00' }, { EUR: '15.00' }]);
  });

  test('is not made for a change that leaves the bill as it was', async () => {
    const t = await newTenant();
    await t.volumePackage({ freeQuota: 2 });
    await t.commit();
    await t.events(2);
    expect(amounts(await t.commit())).toEqual(['0.00']);
    await t.event();
    expect(amounts(await t.commit())).toEqual(['0.00', '1.00']);
  });
});

describe('commits that overlap', () => {
  test('all succeed when each measured something else, and the first result is shared', async () => {
    const t = await newTenant();
    await t.volumePackage();
    const runIds = [];
    await whileLocked(database, t.id, 'billing:2026-03', async (queued) => {
      for (const count of [1, 2, 4]) {
        await t.events(count);
        runIds.push(await startCommit(t));
        await queued(runIds.length);
      }
    });
    const bills = await Promise.all(runIds.map(async (runId) => (await finished(t, runId)).result));
    expect(bills.map(amounts)).toEqual([['1.00'], ['1.00', '6.00'], ['1.00', '6.00']]);
    expect(new Set(bills.map((bill) => bill.results[0].id)).size).toBe(1);
    expect(await fees(t)).toEqual(['charge @client 1.00', 'adjustment @client 6.00']);
  });

  test('bill every event once while more keep arriving', async () => {
    const t = await newTenant();
    await t.volumePackage({ countMode: 'perAccount' });
    const commits = [];
    for (let round = 0; round < 5; round += 1) {
      commits.push(t.commit());
      for (let index = 0; index < 12; index += 1) await t.event({ accountId: 'abc'[index % 3] });
    }
    await Promise.all(commits);
    expect((await t.commit()).summary.totals).toEqual({ EUR: '60.00' });
    const billed = { a: 0, b: 0, c: 0 };
    for (const fee of await t.list('/v1/fees')) billed[fee.accountId] += Number(fee.amount);
    expect(billed).toEqual({ a: 20, b: 20, c: 20 });
  });
});
