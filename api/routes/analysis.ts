import { requestBacktest } from '../../activities/analysis/backtest.ts';
import { checkMarginOf } from '../../activities/analysis/margin.ts';
import { requestVerification } from '../../activities/analysis/verify.ts';
import { backtestRequest, backtestSchema } from '../../domain/analysis/backtest.ts';
import { marginCheckSchema, marginRequest } from '../../domain/analysis/margin-check.ts';
import { verificationRequest, verificationSchema } from '../../domain/analysis/verification.ts';
import { acting, route } from '../http/kinds.ts';
import { answerWithRun } from '../http/start-run.ts';

export const analysisRoutes = [
  route(
    {
      method: 'post',
      path: '/v1/backtests',
      summary: 'Try a schedule on a past period',
      description: "Prices the period's stored events as if one schedule had stood in for another. Changes nothing.",
      body: backtestRequest,
      result: backtestSchema,
      statuses: [200, 202],
    },
    (call) => answerWithRun(call, (tx) => requestBacktest(tx, call.tenant, call.body)),
  ),
  acting(
    {
      method: 'post',
      path: '/v1/margin-checks',
      summary: 'Find the amounts that lose money',
      description: "Exactly where the merchant's net fee is less than the provider's, platform's and partner's shares.",
      body: marginRequest,
      result: marginCheckSchema,
    },
    async (tx, { services, body }) => checkMarginOf(tx, await services.writer.openBook(tx), body),
  ),
  route(
    {
      method: 'post',
      path: '/v1/verifications',
      summary: "Verify a period's fees",
      description: 'Recalculates every stored fee from the rule and inputs that it names, and checks the ledger.',
      body: verificationRequest,
      result: verificationSchema,
      statuses: [200, 202],
    },
    (call) => answerWithRun(call, (tx) => requestVerification(tx, call.tenant, call.body.period)),
  ),
];
