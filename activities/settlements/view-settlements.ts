import { notFound } from '../../domain/errors.ts';
import { spellPrice } from '../../domain/kernel/amounts.ts';
import { currencyOf } from '../../domain/kernel/currency.ts';
import type { SettlementRunView, SettlementView } from '../../domain/settlements/settlement.ts';
import { viewSettlement } from '../../domain/settlements/settlement.ts';
import type { Session } from '../../store/database/session.ts';
import { findSettlementRequest } from '../../store/settlements/requests.ts';
import { findSettlement, sumSettlementRun } from '../../store/settlements/settlements.ts';
import { loadTenant } from '../../store/tenants/tenants.ts';

export async function readSettlement(session: Session<string>, id: string): Promise<SettlementView> {
  const settlement = await findSettlement(session, id);
  if (!settlement) throw notFound('settlement', id);
  return viewSettlement(settlement);
}

/** So far, if it is still running. */
export async function readSettlementRun(session: Session<string>, id: string): Promise<SettlementRunView> {
  const request = await findSettlementRequest(session, { id, forAll: true });
  if (!request) throw notFound('settlement run', id);
  const { runId, currency, through } = request;
  const { count, net } = await sumSettlementRun(session, id);
  const { assets } = await loadTenant(session);
  return {
    id,
    runId,
    currency,
    through,
    settlements: count,
    netToMerchant: spellPrice(net, currencyOf(currency, assets)),
  };
}
