import { describe, expect, test } from 'vitest';
import { caller, MID_MARCH } from '../../support/client.ts';
import { newAcquirer, payment, sale } from './support.ts';
import { transaction } from './transfers-support.ts';

/** After one event the API has the key and the prices in hand, and takes both for current until the commit. */
async function busyAcquirer() {
  const t = await newAcquirer();
  await t.assign(sale({ fixed: '1' }));
  const { id, key } = await t.post('/v1/api-keys', { role: 'operator' });
  const service = caller(key);
  await service.post('/v1/events', payment({ id: 'first' }));
  return { t, service, revoke: () => t.delete(`/v1/api-keys/${id}`) };
}

describe('a key that was revoked just after it was used', () => {
  test.each([
    ['a new event', '/v1/events', payment()],
    ['a repeat', '/v1/events', payment({ id: 'first' })],
    ['a conflict', '/v1/events', payment({ id: 'first', amount: '5.00' })],
    ['an event without a price', '/v1/events', payment({ currency: 'USD' })],
    ['an invalid event', '/v1/events', { id: 7 }],
    ['broken JSON', '/v1/events', Buffer.from('{')],
    ['a transfer', '/v1/transfers', { id: 'second', transaction: transaction('10.00') }],
  ])('gets 401 for %s, and leaves no trace', async (_what, path, body) => {
    const { t, service, revoke } = await busyAcquirer();
    await revoke();
    await service.refuses('POST', path, body, 401, 'unauthorized');
    expect(await t.list('/v1/events')).toMatchObject([{ id: 'first' }]);
    expect(await t.list('/v1/alerts')).toEqual([]);
  });

  test('does not ride on the commit of a good key', async () => {
    const { t, service, revoke } = await busyAcquirer();
    await revoke();
    await t.pay();
    const answers = await Promise.all(
      Array.from({ length: 20 }, (_, index) => (index % 2 ? t : service).send('POST', '/v1/events', payment())),
    );
    expect(answers.map(({ status }) => status)).toEqual(answers.map((_, index) => (index % 2 ? 201 : 401)));
    expect((await t.balances()).tenant).toBe('12.00');
  });
});

test('the event right after a change of price is answered with the fee that is stored', async () => {
  const { t, service } = await busyAcquirer();
  await t.assign(sale({ fixed: '2' }), { level: 'merchant', targetId: 'shop' });
  const answer = await service.post('/v1/events', payment());
  expect(answer.merchantFee).toBe('2.00');
  expect(await t.get(`/v1/events/${answer.id}`)).toEqual(answer);
});

test('a repeat is answered with the stored fee, not the one worked out for it on the way', async () => {
  const { t, service } = await busyAcquirer();
  const { status, body } = await service.send('POST', '/v1/events', payment({ id: 'first' }));
  expect([status, body]).toEqual([200, await t.get('/v1/events/first')]);
});

test('an asset can be used the moment that it is made', async () => {
  const { t, service } = await busyAcquirer();
  await t.put('/v1/assets/PTS', { scale: 3 });
  const event = { id: 'points', type: 'usage', amount: '1.234', currency: 'PTS', occurredAt: MID_MARCH };
  expect(await service.post('/v1/events', event)).toMatchObject({ amount: '1.234' });
});

test("a merchant's key that was just used cannot record an event", async () => {
  const { t } = await busyAcquirer();
  const merchant = await t.as('merchant', 'shop');
  await merchant.get('/v1/events');
  await merchant.refuses('POST', '/v1/events', payment(), 403, 'forbidden');
});

describe('a batch', () => {
  const send = async (t, events, headers) => {
    const { recorded, duplicates, rejected } = await t.post('/v1/events/batch', { events }, headers);
    return [recorded, duplicates, rejected.map(({ index, code }) => [index, code])];
  };

  test('of new events keeps the good ones, and each id once', async () => {
    const { t } = await busyAcquirer();
    const events = [payment({ id: 'a' }), null, payment({ id: 'a' }), payment()];
    expect(await send(t, events)).toEqual([2, 1, [[1, 'validation_failed']]]);
    expect((await t.balances()).tenant).toBe('3.00');
  });

  test('right after a change of price has the new price, and a price that was missing', async () => {
    const { t } = await busyAcquirer();
    await t.assign(sale({ fixed: '2' }), { level: 'merchant', targetId: 'shop' });
    expect(await send(t, [payment()])).toEqual([1, 0, []]);
    await t.assign(sale({ fixed: '5' }, { currency: 'USD' }), { level: 'merchant', targetId: 'other-shop' });
    expect(await send(t, [payment({ accountId: 'other-shop', currency: 'USD' })])).toEqual([1, 0, []]);
    expect(await t.balances()).toMatchObject({ 'payer:shop': '-3.00', 'payer:other-shop': '-5.00' });
  });

  test('that overlaps the one before charges each event once, however often that happens', async () => {
    const { t } = await busyAcquirer();
    const answers = [];
    for (const ids of ['ab', 'bc', 'cd', 'ef', 'gh', 'gh']) {
      const events = [...ids].map((id) => payment({ id }));
      answers.push((await send(t, events)).slice(0, 2).join());
    }
    expect(answers).toEqual(['2,0', '1,1', '1,1', '2,0', '2,0', '0,2']);
    expect((await t.balances()).tenant).toBe('9.00');
  });

  test('with an Idempotency-Key gets its first answer again', async () => {
    const { t } = await busyAcquirer();
    const events = [payment(), payment()];
    for (const _ of [1, 2]) expect(await send(t, events, { 'idempotency-key': 'k' })).toEqual([2, 0, []]);
  });
});
