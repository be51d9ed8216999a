import { expect } from 'vitest';
import { until } from '../../store/support.ts';
import { byAlias } from '../../support/client.ts';

/** Five euros for each active account of the segment `retail`, unless `fields` say otherwise. */
export const maintenancePackage = (t, fields = {}) =>
  t.post('/v1/billing-packages', {
    label: 'Upkeep',
    type: 'maintenance',
    assetCode: 'EUR',
    feeAmount: '5.00',
    accountTarget: { segmentId: 'retail' },
    maintenanceCreditAccount: '@revenue',
    ...fields,
  });

export const amounts = (bill) => bill.results.map((result) => result.totalNetAmount);
export const debits = (result) => byAlias(result.transactionPayload.send.source.from);
export const credits = (result) => byAlias(result.transactionPayload.send.distribute.to);

export async function startCommit(t) {
  return (await t.post('/v1/billing/calculate', { period: '2026-03', commit: true }, { prefer: 'respond-async' }))
    .runId;
}

export function finished(t, runId) {
  return until(async () => {
    const run = await t.get(`/v1/runs/${runId}`);
    expect(run.status).not.toBe('running');
    return run;
  });
}
