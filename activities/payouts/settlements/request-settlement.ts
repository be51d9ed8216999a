import { currencyOf } from '../../../domain/kernel/currency.ts';
import { LevyError, quote } from '../../../domain/kernel/errors.ts';
import { addMilliseconds } from '../../../domain/kernel/instant.ts';
import type { Run } from '../../../domain/kernel/runs/run.ts';
import type { Tenant } from '../../../domain/parties/tenants/tenant.ts';
import type { RequestKey, SettleInput } from '../../../domain/payouts/settlements/settlement.ts';
import { checkRepeatedRequest } from '../../../domain/payouts/settlements/settlement.ts';
import type { Transaction } from '../../../store/kernel/database/session.ts';
import {
  findSettlementRequest,
  insertSettlementRequest,
  updateSettlementRequest,
} from '../../../store/payouts/settlements/requests.ts';
import { findSettlement } from '../../../store/payouts/settlements/settlements.ts';
import { currentInstant } from '../../kernel/clock.ts';
import { loadRun, startRun } from '../../kernel/runs/runs.ts';

export function keyOfRequest({ id, accountId }: SettleInput): RequestKey {
  return { id, forAll: accountId === undefined };
}

/** A repeat joins the first request's run. If that failed or was cancelled, a new one carries on from the same cut-off. */
export async function requestSettlement(tx: Transaction, tenant: Tenant, input: SettleInput): Promise<Run> {
  const { accountId, currency, through } = input;
  currencyOf(currency, tenant.assets);
  const key = keyOfRequest(input);
  const earlier = await findSettlementRequest(tx, key, { lock: true });
  if (earlier) {
    checkRepeatedRequest(earlier, input);
    const run = await loadRun(tx, earlier.runId);
    if (run.status === 'running' || run.status === 'succeeded') return run;
  } else if (accountId !== undefined && (await findSettlement(tx, key.id))) {
    // Looked for again, in case the same request has been settled since the first look.
    if (await findSettlementRequest(tx, key)) return requestSettlement(tx, tenant, input);
    throw new LevyError(
      'settlement_conflict',
      `A settlement run has made a settlement ${quote(key.id)}. Use a new id.`,
    );
  }
  const run = await startRun(tx, {
    kind: 'settleAccounts',
    subject: ['settlement', currency],
    summary: `Settle ${accountId ?? 'all accounts'} in ${currency}`,
    searchAttributes: accountId === undefined ? {} : { AccountId: accountId },
    input: { request: key },
  });
  if (earlier) await updateSettlementRequest(tx, { ...earlier, runId: run.id });
  else {
    await insertSettlementRequest(tx, {
      ...key,
      accountId: accountId ?? null,
      currency,
      // The end is excluded, and something recorded within this millisecond is meant too.
      through: through ?? addMilliseconds(currentInstant(), 1),
      throughDefaulted: through === undefined,
      runId: run.id,
      pricingVersion: null,
    });
  }
  return run;
}
