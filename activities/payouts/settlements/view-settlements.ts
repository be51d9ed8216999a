import { spellPrice } from '../../../domain/kernel/amounts.ts';
import { currencyOf } from '../../../domain/kernel/currency.ts';
import { notFound } from '../../../domain/kernel/errors.ts';
import { LIMITS } from '../../../domain/kernel/limits.ts';
import { mapPage, type Page } from '../../../domain/kernel/paging.ts';
import { type Caller, narrowToOwn, OWNER } from '../../../domain/parties/tenants/api-key.ts';
import type { LineQuery, SettlementLine } from '../../../domain/payouts/settlements/line.ts';
import {
  type AccountSettlement,
  type SettlementQuery,
  type SettlementRunView,
  type SettlementView,
  settlementFor,
} from '../../../domain/payouts/settlements/settlement.ts';
import type { Session, Transaction } from '../../../store/kernel/database/session.ts';
import { loadTenant } from '../../../store/parties/tenants/tenants.ts';
import { listLines } from '../../../store/payouts/settlements/lines.ts';
import { findSettlementRequest } from '../../../store/payouts/settlements/requests.ts';
import { findSettlement, listSettlements, sumSettlementRun } from '../../../store/payouts/settlements/settlements.ts';

/** A merchant cannot learn whether another's exists. */
export async function loadSettlement(session: Session<string>, id: string, caller = OWNER): Promise<AccountSettlement> {
  const settlement = await findSettlement(session, id);
  if (!settlement || !narrowToOwn(caller, settlement)) throw notFound('settlement', id);
  return settlement;
}

export async function browseSettlements(
  session: Session,
  caller: Caller,
  query: SettlementQuery,
): Promise<Page<SettlementView>> {
  const own = narrowToOwn(caller, query);
  if (!own) return { items: [], nextCursor: null };
  return mapPage(await listSettlements(session, own), (settlement) => settlementFor(caller, settlement));
}

export async function browseLines(
  tx: Transaction,
  caller: Caller,
  id: string,
  query: LineQuery,
): Promise<Page<SettlementLine>> {
  const settlement = await loadSettlement(tx, id, caller);
  const currency = currencyOf(settlement.currency, (await loadTenant(tx)).assets);
  const page = await listLines(tx, settlement, { ...query, limit: query.limit ?? LIMITS.settlementLinesListed });
  return mapPage(page, ({ eventId, feeId, type, name, amount, datedAt }) => {
    return { eventId, feeId, type, name, amount: spellPrice(amount, currency), datedAt };
  });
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
