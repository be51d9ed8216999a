import { z } from 'zod';
import { editCollector, loadCollector, saveCollector } from '../../activities/integrations/collectors/collectors.ts';
import { requestCollectorRun } from '../../activities/integrations/collectors/start-collector.ts';
import { importResultSchema } from '../../domain/events/imports/import.ts';
import {
  collectorInput,
  collectorQuery,
  collectorReadingSchema,
  collectorRunRequest,
  collectorSchema,
  viewCollector,
} from '../../domain/integrations/collectors/collector.ts';
import { editSchema } from '../../domain/kernel/json.ts';
import { mapPage, pageSchema } from '../../domain/kernel/paging.ts';
import { listCollectors } from '../../store/integrations/collectors.ts';
import { changing, reading, route } from '../http/kinds.ts';
import { answerWithRun } from '../http/start-run.ts';

const result = collectorSchema;

export const collectorRoutes = [
  changing(
    {
      method: 'post',
      path: '/v1/collectors',
      summary: 'Create a collector',
      description: 'A `file` makes an event of each row. An `http_query` gives a billing package its number.',
      body: collectorInput,
      result,
      statuses: [201],
    },
    (change, { body }) => saveCollector(change, body),
  ),
  reading(
    { path: '/v1/collectors', summary: 'List collectors', query: collectorQuery, result: pageSchema(result) },
    async ({ visible, query }) => mapPage(await listCollectors(visible, query), viewCollector),
  ),
  reading({ path: '/v1/collectors/{id}', summary: 'Read a collector', result }, async ({ visible, param }) =>
    viewCollector(await loadCollector(visible, param('id'))),
  ),
  changing(
    {
      method: 'patch',
      path: '/v1/collectors/{id}',
      summary: 'Edit a collector',
      description: 'All but its `kind` and `interval`.',
      body: editSchema,
      result,
    },
    (change, { param, body }) => editCollector(change, param('id'), body),
  ),
  route(
    {
      method: 'post',
      path: '/v1/collectors/{id}/run',
      summary: 'Run a collector',
      description: "Records a period's file, however often, once. For an `http_query` it only shows the number.",
      body: collectorRunRequest,
      result: z.union([importResultSchema, collectorReadingSchema]),
      statuses: [200, 202],
    },
    (call) => answerWithRun(call, (tx) => requestCollectorRun(tx, call.tenant, call.param('id'), call.body)),
  ),
];
