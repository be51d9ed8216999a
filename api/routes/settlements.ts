import { keyOfRequest, requestSettlement } from '../../activities/payouts/settlements/request-settlement.ts';
import {
  browseLines,
  browseSettlements,
  loadSettlement,
  readSettlementRun,
} from '../../activities/payouts/settlements/view-settlements.ts';
import type { Answer } from '../../domain/kernel/answer.ts';
import { pageSchema } from '../../domain/kernel/paging.ts';
import { lineQuery, settlementLineSchema } from '../../domain/payouts/settlements/line.ts';
import type { SettleInput } from '../../domain/payouts/settlements/settlement.ts';
import {
  settlementFor,
  settlementInput,
  settlementQuery,
  settlementRunInput,
  settlementRunSchema,
  settlementSchema,
  visibleSettlementSchema,
} from '../../domain/payouts/settlements/settlement.ts';
import { findSettlementRequest } from '../../store/payouts/settlements/requests.ts';
import { reading, route } from '../http/kinds.ts';
import { type Call, STAFF_AND_MERCHANT } from '../http/route.ts';
import { answerWithRun } from '../http/start-run.ts';

/** As with events, the first answer is 201 and a repeat's is 200. */
async function requestAndWait(call: Call, input: SettleInput): Promise<Answer> {
  const isRepeat = await findSettlementRequest(call.session, keyOfRequest(input));
  return answerWithRun(call, (tx) => requestSettlement(tx, call.tenant, input), { status: isRepeat ? 200 : 201 });
}

const statuses = [201, 200, 202];

export const settlementRoutes = [
  route(
    {
      method: 'post',
      path: '/v1/settlements',
      summary: 'Settle an account',
      description: 'Takes each payment, refund, chargeback, reversal and `net` fee exactly once. It moves no money.',
      body: settlementInput,
      result: settlementSchema,
      statuses,
    },
    (call) => requestAndWait(call, call.body),
  ),
  reading(
    {
      path: '/v1/settlements',
      summary: 'List settlements',
      description: 'Oldest first.',
      roles: STAFF_AND_MERCHANT,
      query: settlementQuery,
      result: pageSchema(visibleSettlementSchema),
    },
    ({ visible, caller, query }) => browseSettlements(visible, caller, query),
  ),
  reading(
    {
      path: '/v1/settlements/{id}',
      summary: 'Read a settlement',
      roles: STAFF_AND_MERCHANT,
      result: visibleSettlementSchema,
    },
    async ({ session, caller, param }) => settlementFor(caller, await loadSettlement(session, param('id'), caller)),
  ),
  reading(
    {
      path: '/v1/settlements/{id}/lines',
      summary: "List a settlement's lines",
      description: 'Each event and fee that it took, by date. The amounts are signed, and sum to `netToMerchant`.',
      roles: STAFF_AND_MERCHANT,
      query: lineQuery,
      result: pageSchema(settlementLineSchema),
    },
    ({ services, tenant, caller, param, query }) =>
      services.database.transaction(tenant.id, (tx) => browseLines(tx, caller, param('id'), query)),
  ),
  route(
    {
      method: 'post',
      path: '/v1/settlement-runs',
      summary: 'Settle all accounts',
      description: 'Makes a settlement for each account that has something unsettled in the currency.',
      body: settlementRunInput,
      result: settlementRunSchema,
      statuses,
    },
    (call) => requestAndWait(call, call.body),
  ),
  reading(
    { path: '/v1/settlement-runs/{id}', summary: 'Read a settlement run', result: settlementRunSchema },
    ({ session, param }) => readSettlementRun(session, param('id')),
  ),
];
