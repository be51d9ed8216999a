import { listBillingLines } from '../../activities/billing/runs/bill.ts';
import { cancelRun, loadRun } from '../../activities/kernel/runs/runs.ts';
import { resultOfRun, viewRun } from '../../activities/kernel/runs/view-run.ts';
import { lineSchema } from '../../domain/billing/runs/lines.ts';
import { identifier } from '../../domain/kernel/fields.ts';
import { mapPage, pageRequest, pageSchema } from '../../domain/kernel/paging.ts';
import { type Run, runQuery, runSchema } from '../../domain/kernel/runs/run.ts';
import { listRuns } from '../../store/kernel/runs/runs.ts';
import { acting, reading } from '../http/kinds.ts';
import type { Call } from '../http/route.ts';

const view = ({ services }: Call, run: Run) => viewRun(run, services.temporal.urlOf(run.workflowId));

export const runRoutes = [
  reading(
    {
      path: '/v1/runs',
      summary: 'List runs',
      description: 'Newest first.',
      query: runQuery,
      result: pageSchema(runSchema),
    },
    async (call) => mapPage(await listRuns(call.visible, call.query), (run) => view(call, run)),
  ),
  reading({ path: '/v1/runs/{id}', summary: 'Read a run', result: runSchema }, async (call) => {
    const run = await loadRun(call.visible, call.param('id'));
    const result =
      run.status === 'succeeded' ? await resultOfRun(call.services.database.session(run.tenantId), run) : undefined;
    return { ...view(call, run), result };
  }),
  reading(
    {
      path: '/v1/runs/{id}/lines',
      summary: "List a billing run's lines",
      description: "Each account's share, with its arithmetic. Empty until the run has succeeded.",
      query: pageRequest.extend({ accountId: identifier.optional() }),
      result: pageSchema(lineSchema),
    },
    async ({ visible, param, query, services }) => {
      const run = await loadRun(visible, param('id'));
      return listBillingLines(services.database.session(run.tenantId), run, query);
    },
  ),
  acting(
    {
      method: 'post',
      path: '/v1/runs/{id}/cancel',
      summary: 'Cancel a run',
      description: 'A cancelled billing run bills nothing. A cancelled import keeps the rows that it had recorded.',
      result: runSchema,
    },
    async (tx, call) => view(call, await cancelRun(tx, call.param('id'))),
  ),
];
