import { keyOfRequest, requestSettlement } from '../../activities/settlements/request-settlement.ts';
import { readSettlement, readSettlementRun } from '../../activities/settlements/view-settlements.ts';
import { mapPage, pageSchema } from '../../domain/kernel/paging.ts';
import type { SettleInput } from '../../domain/settlements/settlement.ts';
import {
  settlementInput,
  settlementQuery,
  settlementRunInput,
  settlementRunSchema,
  settlementSchema,
  viewSettlement,
} from '../../domain/settlements/settlement.ts';
import { findSettlementRequest } from '../../store/settlements/requests.ts';
import { listSettlements } from '../../store/settlements/settlements.ts';
import type { Answer } from '../http/answer.ts';
import { reading, route } from '../http/kinds.ts';
import type { Call } from '../http/route.ts';
import { answerWithRun } from '../http/start-run.ts';

/** As with events, the first answer is 201 and a repeat's is 200. */
async function settle(call: Call, input: SettleInput): Promise<Answer> {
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
      description: 'Takes each payment, refund, chargeback and `net` fee exactly once. It moves no money.',
      body: settlementInput,
      result: settlementSchema,
      statuses,
    },
    (call) => settle(call, call.body),
  ),
  reading(
    {
      path: '/v1/settlements',
      summary: 'List settlements',
      description: 'Oldest first.',
      query: settlementQuery,
      result: pageSchema(settlementSchema),
    },
    async ({ visible, query }) => mapPage(await listSettlements(visible, query), viewSettlement),
  ),
  reading(
    { path: '/v1/settlements/{id}', summary: 'Read a settlement', result: settlementSchema },
    ({ session, param }) => readSettlement(session, param('id')),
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
    (call) => settle(call, call.body),
  ),
  reading(
    { path: '/v1/settlement-runs/{id}', summary: 'Read a settlement run', result: settlementRunSchema },
    ({ session, param }) => readSettlementRun(session, param('id')),
  ),
];
