import { z } from 'zod';
import { previewEvent } from '../../activities/events/preview-event.ts';
import { undoEvent } from '../../activities/events/undo-event.ts';
import { browseEvents, readPriced, viewNew } from '../../activities/events/view-events.ts';
import { voidEvent } from '../../activities/events/void-event.ts';
import { currentInstant } from '../../activities/kernel/clock.ts';
import { eventBatch, eventInput, eventQuery, readEvent } from '../../domain/events/event.ts';
import { pricedSchema } from '../../domain/events/priced.ts';
import {
  type RefundInput,
  refundInput,
  refundSchema,
  reversalInput,
  type Undoing,
} from '../../domain/events/refund.ts';
import type { Verdict } from '../../domain/events/verdict.ts';
import type { Answer } from '../../domain/kernel/answer.ts';
import { LevyError, orRefusal } from '../../domain/kernel/errors.ts';
import { identifier } from '../../domain/kernel/fields.ts';
import { pageSchema } from '../../domain/kernel/paging.ts';
import { parse } from '../../domain/kernel/parse.ts';
import { answer } from '../http/answer.ts';
import { acting, reading, route, transact } from '../http/kinds.ts';
import { answerWithRecord } from '../http/record-event.ts';
import { type Call, STAFF_AND_MERCHANT } from '../http/route.ts';

const batchResult = z.object({
  recorded: z.int(),
  duplicates: z.int(),
  rejected: z.array(z.looseObject({ index: z.int(), code: z.string(), detail: z.string() })),
});

function answerBatch(outcomes: readonly Verdict[]): Answer {
  const rejected: z.output<typeof batchResult>['rejected'] = [];
  const counts = { recorded: 0, duplicates: 0 };
  for (const [index, outcome] of outcomes.entries()) {
    if (outcome instanceof LevyError) rejected.push({ index, ...outcome.problem });
    else counts[outcome.isNew ? 'recorded' : 'duplicates'] += 1;
  }
  return answer(200, { ...counts, rejected });
}

const undoing = (way: Undoing) => (call: Call<unknown, RefundInput>) =>
  transact(call, call.tenant.id, async (tx) => {
    const { isNew, view } = await undoEvent(tx, call.services.writer, { way, eventId: call.param('id') }, call.body);
    return answer(isNew ? 201 : 200, view);
  });

export const eventRoutes = [
  route(
    {
      method: 'post',
      path: '/v1/events',
      summary: 'Price and record an event',
      description: 'Answers once the event and its fees are on disk. The same event again answers 200.',
      body: eventInput,
      result: pricedSchema,
      statuses: [201, 200],
      recordsOneEvent: true,
    },
    (call) => answerWithRecord(call, readEvent(call.body, call.tenant, currentInstant())),
  ),
  acting(
    {
      method: 'post',
      path: '/v1/events/preview',
      summary: 'Preview an event',
      description: 'Prices it as recording would. Nothing is stored or counted.',
      body: eventInput.extend({ id: identifier.default('preview') }),
      result: pricedSchema,
    },
    async (tx, { services, tenant, body }) =>
      viewNew(await previewEvent(tx, services.writer, readEvent(body, tenant, currentInstant()))),
  ),
  route(
    {
      method: 'post',
      path: '/v1/events/batch',
      summary: 'Record many events',
      description: 'A bad event is rejected alone.',
      body: eventBatch,
      result: batchResult,
    },
    async (call) => {
      const { services, tenant, body } = call;
      const now = currentInstant();
      const events = body.events.map((sent) => orRefusal(() => readEvent(parse(eventInput, sent), tenant, now)));
      if (!call.repeatable()) return answerBatch(await services.writer.recordBatch(tenant.id, events));
      return transact(call, tenant.id, async (tx) => answerBatch(await services.writer.record(tx, events)));
    },
  ),
  reading(
    {
      path: '/v1/events',
      summary: 'List events',
      roles: STAFF_AND_MERCHANT,
      query: eventQuery,
      result: pageSchema(pricedSchema),
    },
    ({ visible, caller, query }) => browseEvents(visible, caller, query),
  ),
  reading(
    { path: '/v1/events/{id}', summary: 'Read an event', roles: STAFF_AND_MERCHANT, result: pricedSchema },
    ({ session, caller, param }) => readPriced(session, caller, param('id')),
  ),
  route(
    {
      method: 'post',
      path: '/v1/events/{id}/refunds',
      summary: 'Refund an event',
      description: 'The refund is an event of its own, priced by refund rules. The same refund again answers 200.',
      body: refundInput,
      result: refundSchema,
      statuses: [201, 200],
    },
    undoing('refund'),
  ),
  route(
    {
      method: 'post',
      path: '/v1/events/{id}/reversals',
      summary: 'Reverse an event',
      description:
        'For a payment that failed later, a refund that failed, or a chargeback that was won. The reversal is an event of its own. The same one again answers 200.',
      body: reversalInput,
      result: refundSchema,
      statuses: [201, 200],
    },
    undoing('reversal'),
  ),
  acting(
    {
      method: 'post',
      path: '/v1/events/{id}/void',
      summary: 'Void an event',
      description: 'Reverses every fee and share, and takes the event out of usage.',
      result: pricedSchema,
    },
    (tx, { param }) => voidEvent(tx, param('id')),
  ),
];
