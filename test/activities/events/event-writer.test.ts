import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { createEventWriter } from '../../../activities/events/event-writer.ts';
import { createPriceBooks } from '../../../activities/events/price-books.ts';
import { eventInput, readEvent } from '../../../domain/events/event.ts';
import { bytesOf } from '../../../domain/events/price-book.ts';
import { takeCutOff } from '../../../store/kernel/database/cut-off.ts';
import { loadTenant } from '../../../store/parties/tenants/tenants.ts';
import { newAcquirer, payment, sale } from '../../api/events/support.ts';
import { useDatabase } from '../../store/support.ts';
import { MID_MARCH } from '../../support/client.ts';

const database = await useDatabase();

/** `record` prices from the book as it was when this was called. */
async function withBook(rule = sale({ fixed: '1' })) {
  const t = await newAcquirer();
  await t.assign(rule);
  const writer = createEventWriter(database);
  const book = await database.transaction(t.id, writer.openBook);
  const toEvent = (fields) => readEvent(eventInput.parse(payment(fields)), book.tenant, MID_MARCH);
  async function record(...events) {
    const optimistic = writer.priceOptimistically(t.id, events.map(toEvent), (outcome) => outcome);
    return optimistic && (await database.append(optimistic.loads)) ? optimistic.outcomes : undefined;
  }
  return { ...t, record };
}

test('new events at current prices are committed in one round trip', async () => {
  const t = await withBook();
  const outcomes = await t.record({ id: 'a' }, { id: 'b' }, { id: 'a' });
  expect(outcomes.map(({ isNew }) => isNew)).toEqual([true, true, false]);
  expect(await t.balances()).toEqual({ 'payer:shop': '-2.00', tenant: '2.00' });
});

test('transactions that need a book at once read it once, even if the first to try fails', async () => {
  const t = await withBook();
  const { open } = createPriceBooks();
  let readings = 0;
  const openCounting = (tx) =>
    open({
      ...tx,
      async query(statement, name) {
        if (statement.render([]).includes('assignment_spans')) {
          await setTimeout(100);
          if (++readings === 1) throw new Error('Cut off');
        }
        return tx.query(statement, name);
      },
    });
  const outcomes = await Promise.allSettled([1, 2, 3, 4].map(() => database.transaction(t.id, openCounting)));
  expect([readings, outcomes.filter(({ status }) => status === 'fulfilled').length]).toEqual([2, 3]);
});

test('nothing is written from a book that has gone stale', async () => {
  const t = await withBook();
  await t.assign(sale({ fixed: '2' }), { effectiveFrom: '2026-02-01T00:00:00Z' });
  expect(await t.record({})).toBeUndefined();
  expect(await t.list('/v1/events')).toEqual([]);
});

test('a cut-off makes no book stale', async () => {
  const t = await withBook();
  await takeCutOff(database, t.id);
  expect(await t.record({})).toMatchObject([{ isNew: true }]);
});

test('the cache keeps the books that were used last, by their bytes', async () => {
  const [first, second, third] = await Promise.all([1, 2, 3].map(() => withBook()));
  const bytes = bytesOf(await database.transaction(first.id, createPriceBooks().open));
  const books = createPriceBooks(2 * bytes);
  const areCached = () => [first, second, third].map(({ id }) => books.cached(id) !== undefined);
  for (const { id } of [first, second, first, third]) await database.transaction(id, books.open);
  expect(areCached()).toEqual([true, false, true]);
  await third.assign(sale({ fixed: '2' }), { layer: 'more' });
  await database.transaction(third.id, books.open);
  expect(areCached()).toEqual([false, false, true]);
});

test('nothing is written if one event is a repeat, or is refused', async () => {
  const t = await withBook();
  await t.pay({ id: 'old' });
  expect(await t.record({ id: 'new' }, { id: 'old' })).toBeUndefined();
  expect(await t.record({ id: 'new' }, { channelId: 'web', accountId: 'other-shop' })).toBeUndefined();
  expect(await t.list('/v1/fees')).toMatchObject([{ eventId: 'old' }]);
  expect(await t.record({ id: 'new' })).toMatchObject([{ isNew: true }]);
});

test('nothing is written if pricing needs a query, as a free tier does', async () => {
  const t = await withBook(sale({ fixed: '1' }, { freeTier: { count: 1, per: 'monthly', actor: 'accountId' } }));
  expect(await t.record({})).toBeUndefined();
  expect(await t.list('/v1/events')).toEqual([]);
});

test('a batch is recorded although single posts take its ids one after another', async () => {
  const t = await withBook();
  const tenant = await loadTenant(database.session(t.id));
  const ids = Array.from({ length: 20 }, (_, index) => `p${index}`);
  const events = ids.map((id) => readEvent(eventInput.parse(payment({ id })), tenant, MID_MARCH));
  const rivals = [];
  const outcomes = await database.transaction(t.id, (tx) => {
    // Between the batch's look and its write comes a single post, unless the batch keeps it waiting.
    async function copyAll(loads) {
      rivals.push(t.pay({ id: ids[rivals.length] }));
      await Promise.race([rivals.at(-1), setTimeout(500)]);
      return tx.copyAll(loads);
    }
    return createEventWriter(database).record({ ...tx, copyAll }, events);
  });
  await Promise.all(rivals);
  expect(outcomes.map(({ event }) => event.id)).toEqual(ids);
  expect(await t.balances()).toEqual({ 'payer:shop': '-20.00', tenant: '20.00' });
});

test.each([
  ['nothing changes', () => {}, '-2.00'],
  ['the price changes', (t) => t.assign(sale({ fixed: '3' }), { effectiveFrom: '2026-02-01T00:00:00Z' }), '-6.00'],
  ['one of them is posted', (t) => t.pay({ id: 'a' }), '-2.00'],
])(
  'events that were priced ahead are charged once, at the price in force, if %s meanwhile',
  async (_, happen, owed) => {
    const t = await withBook();
    const writer = createEventWriter(database);
    const { tenant } = await database.transaction(t.id, writer.openBook);
    const events = ['a', 'b'].map((id) => readEvent(eventInput.parse(payment({ id })), tenant, MID_MARCH));
    const { loads } = writer.priceOptimistically(t.id, events, (outcome) => outcome);
    await happen(t);
    await database.transaction(t.id, (tx) => (tx.racesLost === 0 ? tx.copyAll(loads) : writer.record(tx, events)));
    expect((await t.balances())['payer:shop']).toBe(owed);
  },
);
