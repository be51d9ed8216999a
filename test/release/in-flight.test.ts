import { describe, expect, test } from 'vitest';
import { eventually } from '../support/third-party.ts';
import { RELEASES, readJson } from './releases.ts';
import { useUpgradedLevy } from './upgraded-levy.ts';

// The tenant charges 2% of each payment.
describe.each(RELEASES)('what %s left in flight', (release) => {
  const levy = useUpgradedLevy(release);
  const { runs } = readJson(release, 'tenants.json')['in-flight'];
  const t = () => levy.tenant('in-flight');
  const feesOf = async (accountId) =>
    (await t().list(`/v1/fees?accountId=${accountId}`)).map(({ amount }) => amount).sort();

  async function resultOf(runId) {
    await eventually(async () => expect((await t().get(`/v1/runs/${runId}`)).status).not.toBe('running'));
    const run = await t().get(`/v1/runs/${runId}`);
    expect([run.status, run.error]).toEqual(['succeeded', undefined]);
    return run.result;
  }

  test('an import that had not begun records its rows', async () => {
    expect(await resultOf(runs.queuedImport)).toMatchObject({ recorded: 2, duplicates: 0, rejectedCount: 0 });
    expect(await feesOf('queued')).toEqual(['0.20', '0.50']);
  });

  test('an import carries on from its checkpoint, and counts no row twice', async () => {
    expect(await resultOf(runs.longImport)).toMatchObject({ recorded: 3, duplicates: 5999, rejectedCount: 0 });
    expect(await feesOf('long')).toEqual(['2.00', '4.00', '6.00']);
  });

  test('a settlement keeps its cut-off, and leaves the payment that came after it to the next', async () => {
    const first = await resultOf(runs.settlement);
    const next = await t().post('/v1/settlements', { id: 'next', accountId: 'settling', currency: 'EUR' });
    expect(first).toMatchObject({ grossVolume: '100.00', merchantFee: '2.00', netToMerchant: '98.00' });
    expect(next).toMatchObject({ grossVolume: '50.00', merchantFee: '1.00', netToMerchant: '49.00' });
  });

  test('a close whose fees were staged bills 150 calls once, at 100 × 1.00 + 50 × 0.80', async () => {
    await resultOf(runs.close);
    expect(await feesOf('user')).toEqual(['140.00']);
    expect((await t().get('/v1/periods/2026-03')).status).toBe('closed');
    expect((await t().get('/v1/reports/2026-03')).totals.EUR.amountDue).toBe('140.00');
  });

  test('every run succeeds, and the month verifies', async () => {
    for (const { id } of await t().list('/v1/runs')) await resultOf(id);
    const verification = await t().post('/v1/verifications', { period: '2026-03' });
    expect(verification).toMatchObject({ checked: 8, mismatches: [], ledgerBalanced: true });
  });
});
