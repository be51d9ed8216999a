import { expect } from 'vitest';
import { bodyOf, spell } from './lives-acquirer.ts';
import { record, recordTogether, voidEvent } from './lives-model.ts';
import { draft, pickFrom, pickToVoid, TODAY } from './lives-steps.ts';

const STATUSES = { recorded: 201, duplicate: 200, voided: 200, event_refunded: 409, event_voided: 409 };
const COLUMNS = [
  'id',
  'type',
  'outcome',
  'occurredAt',
  'amount',
  'originalEventId',
  'accountId',
  'currency',
  'terminalId',
];

async function expectOutcome({ post }, path, body, outcome) {
  const answer = await post(path, body);
  const status = STATUSES[outcome] ?? 422;
  expect([answer.status, answer.body.code], answer.body.detail).toEqual([status, status < 400 ? undefined : outcome]);
}

function expectOutcomes({ recorded, duplicates, rejected }, outcomes, indexOf) {
  expect({
    recorded,
    duplicates,
    rejected: Object.fromEntries(rejected.map((each) => [indexOf(each), each.code])),
  }).toEqual({
    recorded: outcomes.filter((outcome) => outcome === 'recorded').length,
    duplicates: outcomes.filter((outcome) => outcome === 'duplicate').length,
    rejected: Object.fromEntries(
      [...outcomes.entries()].filter(([, outcome]) => !['recorded', 'duplicate'].includes(outcome)),
    ),
  });
}

/** Each way in writes the events into the books, sends them, and expects the outcome that the books gave. */
const WAYS = {
  event: (life, [event]) => expectOutcome(life, '/v1/events', bodyOf(event), record(life.books, event)),
  undo(life, [event]) {
    if (!event.originalId || event.type === 'chargeback') return WAYS.event(life, [event]);
    const { id, amount, occurredAt } = bodyOf(event);
    const fees = Object.entries(event.returns).map(([name, fee]) => ({ name, amount: spell(fee, event.currency) }));
    const path = `/v1/events/${event.originalId}/${event.type === 'refund' ? 'refunds' : 'reversals'}`;
    return expectOutcome(life, path, { id, amount, occurredAt, fees }, record(life.books, event));
  },
  async batch({ books, post }, events) {
    const { body } = await post('/v1/events/batch', { events: events.map(bodyOf) });
    expectOutcomes(body, recordTogether(books, events), ({ index }) => index);
  },
  async file({ books, post }, events) {
    const rows = events.map(bodyOf).map((body) => COLUMNS.map((column) => body[column]));
    const { body } = await post('/v1/imports?decimal=.', Buffer.from([COLUMNS, ...rows].join('\n')));
    expectOutcomes(body, recordTogether(books, events), ({ line }) => line - 2);
  },
};

/** Drafted in order on a copy of the books, so that they follow each other, and then shuffled with one repeat. */
function draftMany({ books, sent, newId }, { kind, intents, repeated }) {
  const copy = structuredClone(books);
  const placed = intents.map((intent) => {
    const event = draft(copy, kind, newId('e'), intent);
    record(copy, event);
    return { event, place: intent.place };
  });
  const earlier = sent.flatMap(({ events }) => events);
  const event = pickFrom(
    earlier.filter(({ returns, day }) => Object.keys(returns).length === 0 && day !== TODAY),
    repeated,
  );
  if (event) placed.push({ event, place: repeated });
  return placed.sort((left, right) => left.place - right.place).map((each) => each.event);
}

/** A repeat sends an earlier request again. What was refused then may be accepted now. */
export async function write(life, step) {
  const { books, sent, newId } = life;
  if (step.kind === 'void') {
    const id = pickToVoid(books, step)?.id;
    if (id) await expectOutcome(life, `/v1/events/${id}/void`, undefined, voidEvent(books, id));
  } else if (step.kind === 'repeat') {
    const earlier = pickFrom(sent, step.pick);
    if (earlier) await WAYS[earlier.way](life, earlier.events);
  } else {
    const events = step.intents ? draftMany(life, step) : [draft(books, step.kind, newId('e'), step.intent)];
    sent.push({ way: step.kind, events });
    await WAYS[step.kind](life, events);
  }
}
