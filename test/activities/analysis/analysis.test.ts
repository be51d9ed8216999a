import { expect, test, vi } from 'vitest';
import { backtest } from '../../../activities/analysis/backtest.ts';
import { evidenceGatherer } from '../../../activities/analysis/evidence.ts';
import { readWholeBook } from '../../../activities/events/price-books.ts';
import { readOnlyRun } from '../../../activities/kernel/runs/read-only-run.ts';
import { findEvents } from '../../../store/events/events.ts';
import { findFeesOfEvents } from '../../../store/events/fees/fees.ts';
import { newAcquirer, PAYMENT, rule } from '../../api/analysis/support.ts';
import { flatFee, transfer } from '../../api/events/transfers-support.ts';
import { until, useDatabase } from '../../store/support.ts';
import { newTenant } from '../../support/client.ts';
import { parkRun } from '../support.ts';

const database = await useDatabase();
const WANTED = new AbortController().signal;
const PROGRESS = { step: 'Reading', done: 1, total: 2, unit: 'events' };

test('a read-only run shows its progress, and stops once it is cancelled', async () => {
  const t = await newTenant();
  const run = await parkRun(database, t.id);
  const working = readOnlyRun(
    database,
    run,
    async (_snapshot, report) => {
      await report(PROGRESS);
      expect((await t.get(`/v1/runs/${run.runId}`)).progress).toEqual(PROGRESS);
      await t.post(`/v1/runs/${run.runId}/cancel`);
      await until(() => expect(report(PROGRESS)).rejects.toThrow('cancelled'));
      return { finished: 'all the same' };
    },
    WANTED,
  );
  await expect(working).rejects.toThrow('The run was cancelled.');
  expect(await t.get(`/v1/runs/${run.runId}`)).not.toHaveProperty('result');
});

test('of two attempts at a read-only run, the first to finish gives both their result', async () => {
  const run = await parkRun(database, (await newTenant()).id);
  const attempt = (work) => readOnlyRun(database, run, work, WANTED);
  const slow = attempt(async () => {
    await attempt(async () => ({ by: 'retry' }));
    return { by: 'timed out' };
  });
  expect(await slow).toEqual({ by: 'retry' });
  const again = vi.fn();
  expect(await attempt(again)).toEqual({ by: 'retry' });
  expect(again).not.toHaveBeenCalled();
});

test("a backtest's figures are the same when its sums and allowances outgrow its memory", async () => {
  const t = await newAcquirer();
  const { scheduleId: replacesScheduleId } = await t.assign([rule({ fixed: '1.00' })]);
  await t.events(2100, (index) => ({ ...PAYMENT, accountId: `shop-${index % 300}`, amount: '5.00' }));
  const scheduleId = await t.draft([
    rule({ fixed: '2.00' }, { freeTier: { count: 5, per: 'monthly', actor: 'accountId' } }),
  ]);
  const request = { period: '2026-03', scheduleId, replacesScheduleId };
  const result = await database.transaction(
    t.id,
    (tx) => backtest(tx, 'run', request, async () => {}, 10),
    'repeatable read',
  );
  expect(result.totals).toEqual({ EUR: { current: '2100.00', proposed: '1200.00', difference: '-900.00' } });
  expect(result.payers).toEqual({ more: 0, less: 300, same: 0 });
});

test('a transfer whose fees fill several pages is read and priced once', async () => {
  const t = await newTenant();
  await t.post('/v1/fee-packages', flatFee('1.00'));
  await t.post('/v1/transfers', transfer({ id: 'wire', from: { '@a': '25%', '@b': '75%' } }));
  await database.transaction(t.id, async (tx) => {
    const fees = await findFeesOfEvents(tx, await findEvents(tx, ['wire']));
    const fee = fees.find(({ accountId }) => accountId === '@a');
    const gather = evidenceGatherer(tx, await readWholeBook(tx));
    const [first, second] = [await gather(fees), await gather([fee])];
    expect(first.transferShare(fee).amount).toBe('0.25');
    expect(second.transferShare(fee)).toBe(first.transferShare(fee));
  });
});
