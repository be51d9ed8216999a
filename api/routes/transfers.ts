import { previewTransfer } from '../../activities/events/preview-transfer.ts';
import { loadEvent, viewTransfer } from '../../activities/events/view-events.ts';
import { currentInstant } from '../../activities/kernel/clock.ts';
import { readTransfer } from '../../domain/events/transfers/read-transfer.ts';
import { transferInput, transferPreviewInput, transferResultSchema } from '../../domain/events/transfers/transfer.ts';
import { acting, reading, route } from '../http/kinds.ts';
import { answerWithRecord } from '../http/record-event.ts';

const result = transferResultSchema;

export const transferRoutes = [
  route(
    {
      method: 'post',
      path: '/v1/transfers',
      summary: 'Price and record a transfer',
      description:
        'Answers the transaction with its fees worked into the legs, for you to post. The same transfer again answers 200, unchanged.',
      body: transferInput,
      result,
      statuses: [201, 200],
      recordsOneEvent: true,
    },
    (call) => answerWithRecord(call, readTransfer(call.body, call.tenant, currentInstant())),
  ),
  acting(
    {
      method: 'post',
      path: '/v1/transfers/preview',
      summary: 'Simulate a transfer',
      body: transferPreviewInput,
      result,
    },
    (tx, { services, tenant, body }) => previewTransfer(tx, services.writer, tenant, body),
  ),
  reading({ path: '/v1/transfers/{id}', summary: 'Read a transfer', result }, async ({ session, param }) =>
    viewTransfer(await loadEvent(session, param('id'))),
  ),
];
