import { expect } from 'vitest';
import { euros } from './books.ts';
import { newEvent, newPayment } from './events.ts';

/** An import commits 2,500 rows at once. This many lives have more linked rows than that. */
const LIVES_IN_FILE = 1400;
const LIVES_IN_BATCH = 12;
const COLUMNS = 'id,type,occurredAt,amount,originalEventId,accountId,currency,paymentMethod,terminalId'.split(',');

/**
 * What may follow a payment: each event's type, its amount in tenths of the payment, and the place of its original in
 * the life, where the payment is at 0. Each life comes to the same in any order.
 */
const LIVES = [
  [
    ['chargeback', 10n, 0],
    ['chargeback_reversal', 10n, 1],
  ],
  [
    ['refund', 10n, 0],
    ['chargeback', 10n, 0],
    ['chargeback_reversal', 4n, 2],
  ],
  [
    ['refund', 7n, 0],
    ['refund_reversal', 5n, 1],
    ['refund', 8n, 0],
  ],
  [
    ['refund', 3n, 0],
    ['payment_reversal', 7n, 0],
  ],
  [['payment_reversal', 10n, 0]],
  [['chargeback', 5n, 0]],
  // Whichever comes second is too much.
  [
    ['refund', 6n, 0],
    ['payment_reversal', 6n, 0],
  ],
];
const CONTESTED = LIVES.at(-1);

function newLife(client) {
  const { event: payment, entry } = newPayment(client);
  const life = client.dice.pick(LIVES);
  const events = [payment];
  const followers = life.map(([type, tenths, place]) => {
    const cents = (entry.cents / 10n) * tenths;
    const { accountId: _inherited, ...event } = newEvent(client, type, {
      amount: euros(cents),
      originalEventId: events[place].id,
    });
    events.push(event);
    return { event, cents, accountId: entry.accountId, isContested: life === CONTESTED };
  });
  return { payment, followers };
}

/** Writes down the followers in the order of their sending, and answers the ids of those that must be refused. */
function book({ books }, followers) {
  const [taken, refused] = [new Set(), new Set()];
  for (const { event, cents, accountId, isContested } of followers) {
    if (isContested && taken.has(event.originalEventId)) refused.add(event.id);
    else books.followers.push({ id: event.id, type: event.type, accountId, cents });
    taken.add(event.originalEventId);
  }
  books.refusedIds.push(...refused);
  return refused;
}

/** One request for each event, so that faults and settlements fall between them. */
export async function live(client) {
  const { api, dice } = client;
  const { payment, followers } = newLife(client);
  const refused = book(client, followers);
  await api.post('/v1/events', payment);
  for (const { event } of followers) {
    const { type, originalEventId, ...own } = event;
    const [path, body] =
      type === 'chargeback' || dice.below(2) === 0
        ? ['/v1/events', event]
        : [`/v1/events/${originalEventId}/${type === 'refund' ? 'refunds' : 'reversals'}`, own];
    if (refused.has(event.id)) expect((await api.send('POST', path, body)).body.code).toBe('refund_exceeds_amount');
    else await api.post(path, body);
  }
}

/** The followers are shuffled, and every payment comes after them. `rejected` is by index. */
function newLives(client, count) {
  const lives = Array.from({ length: count }, () => newLife(client));
  const followers = client.dice.shuffle(lives.flatMap((life) => life.followers));
  const refused = book(client, followers);
  const events = [...followers.map(({ event }) => event), ...lives.map(({ payment }) => payment)];
  const rejected = events.flatMap(({ id }, index) => (refused.has(id) ? [[index, 'refund_exceeds_amount']] : []));
  return { events, accepted: events.length - refused.size, rejected: new Map(rejected) };
}

export async function liveInBatch(client) {
  const { events, accepted, rejected } = newLives(client, LIVES_IN_BATCH);
  const result = await client.api.post('/v1/events/batch', { events });
  expect([accepted, 0], 'a batch is recorded whole').toContain(result.recorded);
  expect(result.recorded + result.duplicates).toBe(accepted);
  expect(new Map(result.rejected.map(({ index, code }) => [index, code]))).toEqual(rejected);
}

export async function importLives(client) {
  const { events, accepted, rejected } = newLives(client, LIVES_IN_FILE);
  const rows = events.map((event) => COLUMNS.map((column) => event[column]));
  const result = await client.api.postOnce('/v1/imports', [COLUMNS, ...rows].join('\n'));
  expect(result).toMatchObject({ recorded: accepted, duplicates: 0 });
  expect(result.rejected).toHaveLength(rejected.size);
  expect(new Map(result.rejected.map(({ line, code }) => [line - 2, code]))).toEqual(rejected);
}
