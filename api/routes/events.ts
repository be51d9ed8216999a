import { z } from 'zod';
import { currentInstant } from '../../activities/clock.ts';
import { countOutcomes, type Outcome, recordEvents } from '../../activities/events/record-events.ts';
import { LevyError, notFound, orRefusal, present } from '../../domain/errors.ts';
import { type Event, eventBatch, eventInput, eventQuery, eventSchema, readEvent } from '../../domain/events/event.ts';
import { mapPage, pageSchema } from '../../domain/kernel/paging.ts';
import { parse } from '../../domain/kernel/parse.ts';
import { findEvents, listEvents } from '../../store/events/events.ts';
import { answer } from '../http/answer.ts';
import { acting, reading, route, transact } from '../http/kinds.ts';
import { refusal } from '../http/problems.ts';

const batchResult = z.object({
  recorded: z.int(),
  duplicates: z.int(),
  rejected: z.array(z.object({ index: z.int(), code: z.string(), detail: z.string() })),
});

const view = ({ timeDefaulted: _timeDefaulted, ...event }: Event) => event;

function answerOutcome(outcome: Outcome) {
  return outcome instanceof LevyError
    ? refusal(outcome.problem)
    : answer(outcome.isNew ? 201 : 200, view(outcome.event));
}

export const eventRoutes = [
  route(
    {
      method: 'post',
      path: '/v1/events',
      summary: 'Record an event',
      description: 'The same event again answers 200.',
      body: eventInput,
      result: eventSchema,
      statuses: [201, 200],
    },
    async (call) => {
      const { tenant } = call;
      const event = readEvent(call.body, tenant, currentInstant());
      if (!call.repeatable()) return answerOutcome(await call.services.recorder.recordOne(tenant.id, event));
      return transact(call, tenant.id, async (tx) =>
        answerOutcome(present((await recordEvents(tx, [event]))[0], 'outcome')),
      );
    },
  ),
  acting(
    { method: 'post', path: '/v1/events/batch', summary: 'Record many events', body: eventBatch, result: batchResult },
    async (tx, { tenant, body }) => {
      const now = currentInstant();
      const outcomes = await recordEvents(
        tx,
        body.events.map((sent) => orRefusal(() => readEvent(parse(eventInput, sent), tenant, now))),
      );
      const rejected = outcomes.flatMap((outcome, index) =>
        outcome instanceof LevyError ? { index, ...outcome.problem } : [],
      );
      return { ...countOutcomes(outcomes), rejected };
    },
  ),
  reading(
    { path: '/v1/events', summary: 'List events', query: eventQuery, result: pageSchema(eventSchema) },
    async ({ visible, query }) => mapPage(await listEvents(visible, query), view),
  ),
  reading({ path: '/v1/events/{id}', summary: 'Read an event', result: eventSchema }, async ({ session, param }) => {
    const [event] = await findEvents(session, [param('id')]);
    if (!event) throw notFound('event', param('id'));
    return view(event);
  }),
];
