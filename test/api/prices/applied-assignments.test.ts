import { expect, test } from 'vitest';
import { daysAhead, JANUARY, pointers } from '../../support/client.ts';
import { newAcquirer, sale } from '../events/support.ts';

const feeSchedules = [1, 2, 3].map((euros) => ({ name: `${euros}`, rules: [sale({ fixed: `${euros}` })] }));
const entry = (schedule, effectiveFrom, more) => ({
  schedule,
  level: 'merchant',
  targetId: 'shop',
  effectiveFrom,
  ...more,
});
const [SOON, LATER, LAST] = [10, 20, 30].map(daysAhead);

const apply = async (t, assignments) =>
  (await t.post('/v1/apply', { feeSchedules, assignments })).changes.map(({ action }) => action);
const spansOf = async (t) =>
  (await t.list('/v1/assignments')).map(({ effectiveFrom, effectiveTo }) => [effectiveFrom, effectiveTo]).sort();

test('entries for one slot end each other, and the list is applied once', async () => {
  const t = await newAcquirer();
  const entries = [entry('1', JANUARY), entry('2', SOON), entry('3', LATER)];
  await apply(t, entries);
  expect(await spansOf(t)).toEqual([
    [JANUARY, SOON],
    [SOON, LATER],
    [LATER, null],
  ]);
  const quotes = await Promise.all([JANUARY, SOON, LATER].map((occurredAt) => t.quote({ occurredAt })));
  expect(quotes).toEqual(['1.00', '2.00', '3.00']);
  expect(await apply(t, entries)).toEqual([]);
});

test('a list may add to a slot before and after it ends an assignment there', async () => {
  const t = await newAcquirer();
  await apply(t, [entry('1', JANUARY)]);
  await apply(t, [entry('2', LATER), entry('1', JANUARY, { effectiveTo: SOON }), entry('3', LAST)]);
  expect(await spansOf(t)).toEqual([
    [JANUARY, SOON],
    [LATER, LAST],
    [LAST, null],
  ]);
});

test('each of many merchants gets its own price, and one bad entry keeps all out', async () => {
  const t = await newAcquirer();
  const ids = Array.from({ length: 600 }, (_, number) => `m${number}`);
  await t.accounts(ids.map((id) => ({ id, kind: 'merchant' })));
  const assignments = ids.map((targetId, number) => entry(`${1 + (number % 3)}`, JANUARY, { targetId }));
  const spoilt = { feeSchedules, assignments: assignments.with(400, entry('1', JANUARY, { targetId: 'pos' })) };
  expect(pointers((await t.send('POST', '/v1/apply', spoilt)).body)).toEqual(['/assignments/400/targetId']);
  expect(await spansOf(t)).toEqual([]);

  await apply(t, assignments);
  await t.events(600, (number) => ({ type: 'payment', accountId: ids[number], amount: '9.00', currency: 'EUR' }));
  const balances = await t.balances();
  expect(ids.map((id) => balances[`payer:${id}`])).toEqual(ids.map((_, number) => `-${1 + (number % 3)}.00`));
});
