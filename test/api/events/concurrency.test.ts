import { afterAll, beforeAll, expect, test } from 'vitest';
import { caller, levy } from '../../support/client.ts';
import { startApiProcess } from '../../support/processes.ts';
import { newAcquirer, newIssuer, payment, sale, withdrawal } from './support.ts';

let second = {};
beforeAll(async () => {
  // Without Temporal, which pricing must never need.
  second = await startApiProcess({ onTestFinished() {} }, { ...levy.settings, TEMPORAL_ADDRESS: '127.0.0.1:1' });
});
afterAll(() => second.stop());

/** Sends all at once, by turns to the two API instances. */
function race(t, count, request) {
  const instances = [t, caller(t.key, { url: second.url })];
  return Promise.all(Array.from({ length: count }, (_, index) => instances[index % 2].send('POST', ...request(index))));
}

function tally(values) {
  const counts = {};
  for (const value of values) counts[value] = (counts[value] ?? 0) + 1;
  return counts;
}

const outcomes = (answers) => tally(answers.map(({ status, body }) => body.code ?? status));

async function charging(fixed) {
  const t = await newAcquirer();
  await t.assign(sale({ fixed }));
  return t;
}

test('one id from many callers is charged once, and all get the same answer', async () => {
  const t = await charging('1');
  const answers = await race(t, 40, () => ['/v1/events', payment({ id: 'p1' })]);
  expect(outcomes(answers)).toEqual({ 201: 1, 200: 39 });
  for (const { body } of answers) expect(body).toEqual(answers[0].body);
  expect(await t.balances()).toEqual({ 'payer:shop': '-1.00', tenant: '1.00' });
});

test('of many contents under one id, one is recorded and the rest conflict', async () => {
  const t = await charging('1');
  const answers = await race(t, 20, (index) => ['/v1/events', payment({ id: 'p1', amount: `${index + 1}.00` })]);
  expect(outcomes(answers)).toEqual({ 201: 1, event_conflict: 19 });
});

test('bad events that share a commit with good ones fail alone', async () => {
  const t = await charging('1');
  const answers = await race(t, 60, (index) => ['/v1/events', payment({ currency: index % 3 ? 'EUR' : 'USD' })]);
  expect(outcomes(answers)).toEqual({ 201: 40, billing_gap: 20 });
  expect((await t.balances()).tenant).toBe('40.00');
  expect(await t.list('/v1/alerts')).toMatchObject([{ count: 20 }]);
});

test.each([
  ['a fee', { amount: '1.00', fees: [{ name: 'processing_fee', amount: '1.00' }] }, 'fee_return_exceeds_remaining'],
  ['the amount', { amount: '30.00' }, 'refund_exceeds_amount'],
])('parallel refunds never return more than %s', async (_name, refund, refusal) => {
  const t = await charging('3.20');
  await t.pay({ id: 'p1' });
  const answers = await race(t, 12, (index) => ['/v1/events/p1/refunds', { id: `r${index}`, ...refund }]);
  expect(outcomes(answers)).toEqual({ 201: 3, [refusal]: 9 });
});

test('of a void and a refund at once, exactly one happens', async () => {
  const t = await charging('1');
  await t.events(10, (index) => payment({ id: `p${index}` }));
  const answers = await race(t, 20, (index) =>
    index % 2
      ? [`/v1/events/p${index >> 1}/void`]
      : [
          `/v1/events/p${index >> 1}/refunds`,
          { id: `r${index}`, amount: '1', fees: [{ name: 'processing_fee', amount: '1' }] },
        ],
  );
  expect(tally(answers.map(({ status }) => status === 409))).toEqual({ true: 10, false: 10 });
  expect((await t.balances()).tenant).toBe('0.00');
});

test('a rate change reaches both instances at once, while payments arrive', async () => {
  const t = await charging('1');
  const payments = (count) => race(t, count, () => ['/v1/events', payment({ occurredAt: undefined })]);
  await payments(2);
  for (const fixed of ['2.00', '3.00', '4.00']) {
    const scheduleId = await t.schedule(sale({ fixed }));
    await Promise.all([payments(20), t.post('/v1/assignments', { scheduleId, level: 'tenant' }), payments(20)]);
    expect(tally((await payments(4)).map(({ body }) => body.merchantFee))).toEqual({ [fixed]: 4 });
  }

  const history = await t.list('/v1/assignments');
  const fees = await t.list('/v1/fees');
  expect(fees).toHaveLength(134);
  for (const { datedAt, sourceConfigurationId } of fees) {
    expect(sourceConfigurationId).toBe(history.findLast(({ effectiveFrom }) => effectiveFrom <= datedAt).id);
  }
});

test('assignments made at once for one slot leave one history without overlap', async () => {
  const t = await newAcquirer();
  const scheduleId = await t.schedule(sale({ fixed: '1' }));
  const starts = Array.from({ length: 8 }, (_, index) => `209${index}-01-01T00:00:00.000Z`);
  await race(t, 8, (index) => [
    '/v1/assignments',
    { scheduleId, level: 'tenant', effectiveFrom: starts[(index * 3) % 8] },
  ]);
  const ends = (await t.list('/v1/assignments')).map(({ effectiveFrom, effectiveTo }) => [effectiveFrom, effectiveTo]);
  expect(ends.sort()).toEqual(starts.map((start, index) => [start, starts[index + 1] ?? null]));
});

test('a free count stays exact under single events, repeats and batches on both instances', async () => {
  const t = await newIssuer({ price: { fixed: '2.00' }, freeTier: { count: 5, per: 'monthly', actor: 'userId' } });
  const by = (userId, id) => withdrawal({ id, properties: { userId } });
  const users = ['ann', 'bob', 'cy'];
  await Promise.all([
    race(t, 60, (index) => ['/v1/events', by(users[(index >> 1) % 3], `single-${index >> 1}`)]),
    race(t, 6, (index) => {
      const events = (index % 2 ? users : users.toReversed()).map((user) => by(user, `batch-${index}-${user}`));
      return ['/v1/events/batch', { events }];
    }),
  ]);
  expect(tally((await t.list('/v1/fees')).map(({ amount }) => amount))).toEqual({ '0.00': 15, '2.00': 33 });
});

test('a free amount stays exact too', async () => {
  const t = await newIssuer({
    price: { percent: '10' },
    freeTier: { amount: '125', per: 'lifetime', actor: 'balanceId' },
  });
  const answers = await race(t, 20, () => ['/v1/events', withdrawal()]);
  expect(tally(answers.map(({ body }) => body.fees[0].amount))).toEqual({ '0.00': 2, '2.50': 1, '5.00': 17 });
});
