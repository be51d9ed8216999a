import { describe, expect, test } from 'vitest';
import { MID_MARCH, newTenant, pointers } from '../../support/client.ts';

const event = (fields) => ({ id: 'e1', type: 'usage', amount: '1.00', currency: 'EUR', ...fields });

describe('recording an event', () => {
  test('stores it as it was meant: time in UTC, money at its scale, codes in capitals', async () => {
    const t = await newTenant();
    const properties = { note: 'tab\there\n"quoted" \\N ? \\? $1 é😀', count: 1.5, flag: false };
    await t.post(
      '/v1/events',
      event({
        id: 'a/b ?',
        amount: '1.5',
        currency: 'eur',
        quantity: '2.50',
        occurredAt: '2026-03-15T09:00:00.123999-03:00',
        properties,
      }),
    );
    expect(await t.get(`/v1/events/${encodeURIComponent('a/b ?')}`)).toMatchObject({
      id: 'a/b ?',
      outcome: 'successful',
      occurredAt: '2026-03-15T12:00:00.123Z',
      amount: '1.50',
      currency: 'EUR',
      quantity: '2.5',
      properties,
    });
  });

  test.each([
    ['JPY', 1234, '1234'],
    ['KWD', 1234, '1.234'],
    ['MGA', 1234, '12.34'],
    ['ETH', '1000000000000000001', '1.000000000000000001'],
  ])('reads minor units of %s', async (currency, amountMinor, amount) => {
    const t = await newTenant();
    expect((await t.event({ currency, amountMinor })).amount).toBe(amount);
  });

  test('a repeat answers as the first did, however it is spelled', async () => {
    const t = await newTenant();
    const first = await t.send('POST', '/v1/events', event({ properties: { a: 1, b: 'x' } }));
    const again = await t.send(
      'POST',
      '/v1/events',
      event({ amount: undefined, amountMinor: 100, currency: 'eur', properties: { b: 'x', a: 1 } }),
    );
    expect([first.status, again.status]).toEqual([201, 200]);
    expect(again.body).toEqual(first.body);
  });

  test.each([
    { amount: '1.01' },
    { occurredAt: '2026-03-16T00:00:00Z' },
    { accountId: 'other' },
    { properties: { a: 1 } },
  ])('the same id with %j is a conflict that names the field', async (difference) => {
    const t = await newTenant();
    await t.post('/v1/events', event({ occurredAt: MID_MARCH }));
    const problem = await t.refuses(
      'POST',
      '/v1/events',
      event({ occurredAt: MID_MARCH, ...difference }),
      409,
      'event_conflict',
    );
    expect(problem.detail).toContain(Object.keys(difference)[0]);
  });

  test.each([
    [{ amount: 1.1 }, '/amount', /JSON number/],
    [{ amount: '1.001' }, '/amount', /finer than EUR/],
    [{ amount: '-1' }, '/amount', /negative/],
    [{ amount: '1e3' }, '/amount', /not a decimal/],
    [{ amountMinor: 100 }, '/amountMinor', /not both/],
    [{ currency: undefined }, '/currency', /required/],
    [{ currency: 'XYZ' }, '/currency', /not a known currency/],
    [{ occurredAt: '2026-02-30T00:00:00Z' }, '/occurredAt', /RFC 3339/],
    [{ occurredAt: '2026-03-15T12:00:00' }, '/occurredAt', /RFC 3339/],
    [{ id: '' }, '/id', /empty/],
    [{ id: 'x'.repeat(256) }, '/id', /longer than 255/],
    [{ type: undefined }, '/type', /required/],
    [{ accountId: 'a\0b' }, '/accountId', /U\+0000/],
    [{ properties: { a: '\ud800' } }, '/properties/a', /surrogate/],
    [{ properties: { a: { nested: 1 } } }, '/properties/a', /string, a number or a boolean/],
    [{ properties: { a: 2 ** 60 } }, '/properties/a', /as a string/],
    [{ colour: 'red' }, '/colour', /not a known field/],
  ])('refuses %j', async (fields, pointer, cause) => {
    const t = await newTenant();
    const problem = await t.refuses('POST', '/v1/events', event(fields), 422, 'validation_failed');
    expect(pointers(problem)).toEqual([pointer]);
    expect(problem.detail).toMatch(cause);
    expect(await t.list('/v1/events')).toEqual([]);
  });
});

describe('a batch', () => {
  test('rejects bad events one by one and keeps the rest', async () => {
    const t = await newTenant();
    await t.post('/v1/events', event({ id: 'old' }));
    const events = [
      event({ id: 'new' }),
      event({ id: 'old' }),
      event({ id: 'old', amount: '2.00' }),
      null,
      event({ id: 'new' }),
      event({ id: 'bad', amount: 1 }),
    ];
    const { recorded, duplicates, rejected } = await t.post('/v1/events/batch', { events });
    expect([recorded, duplicates]).toEqual([1, 2]);
    expect(rejected.map(({ index, code }) => [index, code])).toEqual([
      [2, 'event_conflict'],
      [3, 'validation_failed'],
      [5, 'validation_failed'],
    ]);
    expect((await t.list('/v1/events')).map(({ id }) => id).sort()).toEqual(['new', 'old']);
  });

  test('of more than 10,000 is refused whole', async () => {
    const t = await newTenant();
    const events = Array.from({ length: 10_001 }, (_, index) => event({ id: `e${index}` }));
    expect((await t.refuses('POST', '/v1/events/batch', { events }, 422, 'validation_failed')).detail).toMatch(
      /10001 items; the limit is 10000/,
    );
    expect(await t.list('/v1/events')).toEqual([]);
  });

  test('that overlaps others in flight records each event once', async () => {
    const t = await newTenant();
    const batch = (start) => Array.from({ length: 400 }, (_, index) => event({ id: `e${(start + index * 7) % 1000}` }));
    const batches = [0, 7, 301, 502, 14, 903].map(batch);
    const answers = await Promise.all(batches.map((events) => t.post('/v1/events/batch', { events })));
    const distinct = new Set(batches.flat().map(({ id }) => id)).size;
    expect(answers.reduce((sum, { recorded }) => sum + recorded, 0)).toBe(distinct);
    expect(await t.list('/v1/events', 300)).toHaveLength(distinct);
  });
});
