import { expect, test } from 'vitest';
import { daysAhead, JANUARY } from '../../support/client.ts';
import { newAcquirer, payment, sale } from '../events/support.ts';

const FEBRUARY = '2026-02-01T00:00:00.000Z';
const APRIL = '2026-04-01T00:00:00.000Z';
const costs = (fixed) => sale({ fixed });
const endOf = async (t, { id }) => (await t.get(`/v1/assignments/${id}`)).effectiveTo;

test('a new assignment ends the one before at its own start, and each event is priced as of its time', async () => {
  const t = await newAcquirer();
  const first = await t.assign(costs('1'));
  const second = await t.assign(costs('2'), { effectiveFrom: APRIL });
  expect(await endOf(t, first)).toBe(APRIL);
  expect(await t.quote({ occurredAt: '2026-03-31T23:59:59.999Z' })).toBe('1.00');
  expect(await t.quote({ occurredAt: APRIL })).toBe('2.00');
  await t.refuses('POST', '/v1/events', payment({ occurredAt: '2025-12-31T23:59:59.999Z' }), 422, 'billing_gap');
  expect(await t.list(`/v1/assignments?at=${FEBRUARY}`)).toMatchObject([{ id: first.id }]);
  expect(await t.list(`/v1/assignments?at=${APRIL}`)).toMatchObject([{ id: second.id }]);
});

test('one with another scope ends nothing', async () => {
  const t = await newAcquirer();
  const first = await t.assign(costs('1'));
  await t.assign(costs('2'), { effectiveFrom: APRIL, paymentMethod: 'card' });
  expect(await endOf(t, first)).toBeNull();
});

test('one that starts before a scheduled one ends there, and gets the time back when that is cancelled', async () => {
  const t = await newAcquirer();
  const later = await t.assign(costs('3'), { effectiveFrom: daysAhead(10) });
  const sooner = await t.assign(costs('2'));
  expect(sooner.effectiveTo).toBe(later.effectiveFrom);
  expect(await t.quote({ occurredAt: daysAhead(11) })).toBe('3.00');

  expect((await t.post(`/v1/assignments/${later.id}/cancel`)).status).toBe('canceled');
  expect(await endOf(t, sooner)).toBeNull();
  expect(await t.quote({ occurredAt: daysAhead(11) })).toBe('2.00');
});

test('of two scheduled for one moment the later made wins, until it is cancelled', async () => {
  const t = await newAcquirer();
  const effectiveFrom = daysAhead(5);
  await t.assign(costs('1'), { effectiveFrom });
  const { id } = await t.assign(costs('2'), { effectiveFrom });
  expect(await t.quote({ occurredAt: effectiveFrom })).toBe('2.00');
  await t.post(`/v1/assignments/${id}/cancel`);
  expect(await t.quote({ occurredAt: effectiveFrom })).toBe('1.00');
});

test('backdating prices only what is recorded afterwards', async () => {
  const t = await newAcquirer();
  await t.assign(costs('1'));
  await t.pay({ id: 'before' });
  await t.assign(costs('2'), { effectiveFrom: FEBRUARY });
  expect((await t.pay()).merchantFee).toBe('2.00');
  expect((await t.pay({ id: 'before' })).merchantFee).toBe('1.00');
});

test.each([JANUARY, FEBRUARY])(
  'backdating to %s, over one that began in February, is refused',
  async (effectiveFrom) => {
    const t = await newAcquirer();
    const { scheduleId } = await t.assign(costs('1'), { effectiveFrom: FEBRUARY });
    await t.refuses('POST', '/v1/assignments', { scheduleId, level: 'tenant', effectiveFrom }, 409, 'history_conflict');
  },
);

test('when an assignment ends, the next level prices', async () => {
  const t = await newAcquirer();
  await t.assign(costs('3'));
  const { id } = await t.assign(costs('1'), { level: 'merchant', targetId: 'shop' });
  expect(await t.post(`/v1/assignments/${id}/end`, { at: APRIL })).toMatchObject({
    status: 'ended',
    effectiveTo: APRIL,
  });
  expect([await t.quote(), await t.quote({ occurredAt: APRIL })]).toEqual(['1.00', '3.00']);
  expect(await t.list('/v1/audit?action=assignment.ended')).toMatchObject([
    { subjectId: id, before: { effectiveTo: null }, after: { effectiveTo: APRIL } },
  ]);
});

test('only what has begun is ended, only what has not is cancelled, and an end is never put off', async () => {
  const t = await newAcquirer();
  const begun = `/v1/assignments/${(await t.assign(costs('1'), { effectiveTo: APRIL })).id}`;
  const scheduled = `/v1/assignments/${(await t.assign(costs('2'), { effectiveFrom: daysAhead(5) })).id}`;
  await t.refuses('POST', `${begun}/cancel`, undefined, 409, 'assignment_begun');
  await t.refuses('POST', `${begun}/end`, { at: JANUARY }, 409, 'history_conflict');
  await t.refuses('POST', `${begun}/end`, { at: daysAhead(1) }, 409, 'history_conflict');
  await t.refuses('POST', `${scheduled}/end`, {}, 409, 'assignment_not_begun');
});
