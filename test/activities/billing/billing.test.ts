import { describe, expect, test } from 'vitest';
import { createActivities } from '../../../activities/index.ts';
import { RUN_CANCELED } from '../../../domain/kernel/runs/workflow.ts';
import { useDatabase } from '../../store/support.ts';
import { newTenant } from '../../support/client.ts';
import { COMMIT, parkRun, whileMeasuringIsHeld, workOf } from '../support.ts';

const database = await useDatabase();
const { freezeBilling, priceBillingPage, publishBilling, abandonRun } = createActivities(database);

const FAULT = { code: 'run_failed', detail: 'Broken.' };
const billOf = (EUR, totalResults = 1) => ({ totalResults, totals: { EUR } });
const fees = async (t) => (await t.list('/v1/fees')).map(({ amount }) => amount);
const thrice = (work) => Promise.all([work(), work(), work()]);

/** A tenant that owes 3.00, and a run that is about to bill it. */
async function prepare() {
  const t = await newTenant();
  const { id } = await t.volumePackage();
  await t.events(3);
  return { t, run: await parkRun(database, t.id), packageId: id };
}

async function measureAndPrice(run, round = 1) {
  for (const page of await freezeBilling(run, COMMIT, round)) await priceBillingPage(run, page);
}

test('each step may run several times at once, and the period is billed once', async () => {
  const { t, run } = await prepare();
  const plans = await thrice(() => freezeBilling(run, COMMIT, 1));
  expect(plans).toEqual(Array(3).fill([{ firstLine: 1, lastLine: 1, title: 'Usage' }]));
  await thrice(() => priceBillingPage(run, plans[0][0]));
  expect(await thrice(() => publishBilling(run))).toEqual(Array(3).fill(billOf('3.00')));
  expect(await fees(t)).toEqual(['3.00']);
  expect(await workOf(run.runId)).toEqual(['billing_lines', 'billing_run_packages']);
});

test('a run bills what it froze, whatever arrives or is edited later', async () => {
  const { t, run, packageId } = await prepare();
  await freezeBilling(run, COMMIT, 1);
  await t.events(2);
  await t.patch(`/v1/billing-packages/${packageId}`, { tiers: [{ unitPrice: '9' }] });
  await measureAndPrice(run);
  expect(await publishBilling(run)).toEqual(billOf('3.00'));
  await t.commit();
  expect(await fees(t)).toEqual(['3.00', '2.00']);
});

test('a priced run shows its progress and nothing else', async () => {
  const { t, run } = await prepare();
  await measureAndPrice(run);
  expect((await t.get(`/v1/runs/${run.runId}`)).progress).toMatchObject({ step: 'Pricing Usage', done: 1, total: 1 });
  expect([await fees(t), await t.list(`/v1/runs/${run.runId}/lines`)]).toEqual([[], []]);
});

describe('a run that another commit overtook', () => {
  async function overtaken() {
    const { t, run } = await prepare();
    await measureAndPrice(run);
    await t.commit();
    await t.events(2);
    expect(await publishBilling(run)).toBe('overtaken');
    return { t, run };
  }

  test('bills only the difference in its next round, which a late attempt at the first does not disturb', async () => {
    const { t, run } = await overtaken();
    await measureAndPrice(run, 2);
    await measureAndPrice(run, 1);
    expect(await publishBilling(run)).toEqual(billOf('5.00', 2));
    expect(await fees(t)).toEqual(['3.00', '2.00']);
  });

  test('is not published half priced by a late attempt from its first round', async () => {
    const { run } = await overtaken();
    await freezeBilling(run, COMMIT, 2);
    await expect(publishBilling(run)).rejects.toThrow(/not been priced/);
    await measureAndPrice(run, 2);
    expect(await publishBilling(run)).toEqual(billOf('5.00', 2));
  });
});

describe('a run that has ended', () => {
  test('by cancellation publishes nothing, and its work is cleared away', async () => {
    const { t, run } = await prepare();
    await measureAndPrice(run);
    await t.post(`/v1/runs/${run.runId}/cancel`);
    await expect(publishBilling(run)).rejects.toMatchObject({ problem: RUN_CANCELED });
    expect(await abandonRun(run, FAULT)).toBe('canceled');
    expect([await fees(t), await workOf(run.runId)]).toEqual([[], []]);
  });

  test('while it was measuring keeps none of what it measured', async () => {
    const { run } = await prepare();
    const { measuring } = await whileMeasuringIsHeld(database, run, async (isHeld) => {
      const measuring = freezeBilling(run, COMMIT, 1).catch((error) => error.problem);
      await isHeld();
      await abandonRun(run, RUN_CANCELED);
      return { measuring };
    });
    expect(await measuring).toMatchObject(RUN_CANCELED);
    expect(await workOf(run.runId)).toEqual([]);
  });

  test('in success is untouched by late attempts at any step', async () => {
    const { t, run } = await prepare();
    await measureAndPrice(run);
    await publishBilling(run);
    const before = await t.get(`/v1/runs/${run.runId}`);
    await expect(freezeBilling(run, COMMIT, 2)).rejects.toThrow(/already succeeded/);
    await expect(priceBillingPage(run, { firstLine: 1, lastLine: 1 })).rejects.toThrow(/already succeeded/);
    expect(await abandonRun(run, FAULT)).toBe('succeeded');
    expect(await t.get(`/v1/runs/${run.runId}`)).toEqual(before);
  });
});
