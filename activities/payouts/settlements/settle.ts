import { chargesAt } from '../../../domain/billing/recurrent/assignment.ts';
import { chargeFor } from '../../../domain/billing/recurrent/charge.ts';
import { groupBy } from '../../../domain/kernel/collections.ts';
import { currencyOf } from '../../../domain/kernel/currency.ts';
import { present } from '../../../domain/kernel/errors.ts';
import type { Instant } from '../../../domain/kernel/instant.ts';
import type { RunRef } from '../../../domain/kernel/runs/workflow.ts';
import { figuresOf } from '../../../domain/payouts/settlements/figures.ts';
import type {
  RequestKey,
  SettlementCursor,
  SettlementRequest,
} from '../../../domain/payouts/settlements/settlement.ts';
import { viewSettlement } from '../../../domain/payouts/settlements/settlement.ts';
import { findPerSettlementFees } from '../../../store/billing/recurrent/assignments.ts';
import { takeCutOff } from '../../../store/kernel/database/cut-off.ts';
import type { Database } from '../../../store/kernel/database/database.ts';
import { lock } from '../../../store/kernel/database/locks.ts';
import type { Transaction } from '../../../store/kernel/database/session.ts';
import { endRun, lockRun, updateProgress } from '../../../store/kernel/runs/runs.ts';
import { loadTenant } from '../../../store/parties/tenants/tenants.ts';
import { saveMarks } from '../../../store/payouts/settlements/marks.ts';
import { findSettlementRequest, updateSettlementRequest } from '../../../store/payouts/settlements/requests.ts';
import { insertSettlements } from '../../../store/payouts/settlements/settlements.ts';
import { findAccountsWithEvents, sumUnsettled } from '../../../store/payouts/settlements/unsettled.ts';
import { recordCharges } from '../../billing/recurrent/record-charges.ts';
import { queueWebhooks } from '../../integrations/webhooks/queue-webhooks.ts';
import { newId } from '../../kernel/ids.ts';
import { stillRunning } from '../../kernel/runs/runs.ts';
import { loadSettlement, readSettlementRun } from './view-settlements.ts';

const ACCOUNTS_PER_PAGE = 2000;

async function loadRequest(tx: Transaction, key: RequestKey): Promise<SettlementRequest> {
  return present(await findSettlementRequest(tx, key), `settlement request ${key.id}`);
}

/** Everything recorded until now lies below the cut-off, and everything later above. A request keeps its first. */
export async function fixCutOff(database: Database, { tenantId }: RunRef, key: RequestKey): Promise<void> {
  const pricingVersion = await takeCutOff(database, tenantId);
  await database.transaction(tenantId, async (tx) => {
    const request = present(await findSettlementRequest(tx, key, { lock: true }), `settlement request ${key.id}`);
    if (request.pricingVersion === null) await updateSettlementRequest(tx, { ...request, pricingVersion });
  });
}

/** For an account's id, the per-settlement fees that fall on its settlement: its own, and those that the tenant pays the platform. */
async function loadPerSettlementFees(tx: Transaction, accountIds: readonly string[], currency: string, now: Instant) {
  const inForce = (await findPerSettlementFees(tx, [...accountIds, tx.tenantId], currency)).filter((each) =>
    chargesAt(each, now),
  );
  const byPayer = groupBy(inForce, ({ terms, targetId }) =>
    terms.direction === 'platform_to_tenant' ? null : targetId,
  );
  return (accountId: string) => [...(byPayer.get(accountId) ?? []), ...(byPayer.get(null) ?? [])];
}

async function settle(
  tx: Transaction,
  request: SettlementRequest,
  accountIds: readonly string[],
  now: Instant,
): Promise<void> {
  const { currency, through, forAll } = request;
  const pricingVersion = present(request.pricingVersion, 'cut-off');
  const tenant = await loadTenant(tx);
  // What an earlier attempt settled has no activity left, so it is not settled again.
  const found = await sumUnsettled(tx, accountIds, { currency, through, pricingVersion, settlesEmpty: !forAll });
  const owed = found.filter((each) => each.hasActivity || !forAll);
  const feesOf = await loadPerSettlementFees(tx, accountIds, currency, now);
  const settled = owed.map((unsettled) => {
    const { accountId, settledBelow, readFrom, reread } = unsettled;
    const id = forAll ? newId() : request.id;
    const charges = (unsettled.hasActivity ? feesOf(accountId) : []).map((each) =>
      chargeFor(each, { cycle: id, settlementId: id, datedAt: now }, tenant, newId()),
    );
    const ownFees = charges.filter(({ fee }) => fee.component === 'merchant').map(({ fee }) => fee.amount);
    const figures = figuresOf(unsettled, ownFees, currencyOf(currency, tenant.assets));
    const settlementRunId = forAll ? request.id : null;
    return {
      id,
      tenantId: tenant.id,
      settlementRunId,
      accountId,
      currency,
      through,
      figures,
      createdAt: now,
      pricingVersion,
      settledBelow,
      readFrom,
      reread,
      charges,
    };
  });
  await insertSettlements(tx, settled);
  const marks = found.map(({ accountId, nextMark }) => ({ accountId, ...nextMark }));
  await saveMarks(tx, currency, marks);
  await queueWebhooks(tx, 'settlement.created', () => settled.map(viewSettlement));
  await recordCharges(
    tx,
    settled.flatMap(({ charges }) => charges),
  );
}

/** Settles one page of accounts, and with the last ends the run. Returns where the next page begins, if there is one. */
export async function settlePage(
  tx: Transaction,
  runId: string,
  key: RequestKey,
  cursor: SettlementCursor,
  now: Instant,
): Promise<SettlementCursor | null> {
  const run = await lockRun(tx, runId);
  if (run?.status === 'succeeded') return null;
  stillRunning(run);
  await lock(tx, 'settlement');
  const request = await loadRequest(tx, key);
  const accountIds =
    request.accountId === null
      ? await findAccountsWithEvents(tx, cursor.after, ACCOUNTS_PER_PAGE)
      : [request.accountId];
  await settle(tx, request, accountIds, now);

  const accounts = cursor.accounts + accountIds.length;
  await updateProgress(tx, runId, { step: 'Settling', done: accounts, total: null, unit: 'accounts' });
  const after = accountIds[ACCOUNTS_PER_PAGE - 1];
  if (after !== undefined) return { after, accounts };
  const result = key.forAll ? await readSettlementRun(tx, key.id) : viewSettlement(await loadSettlement(tx, key.id));
  await endRun(tx, runId, { status: 'succeeded', result });
  return null;
}
