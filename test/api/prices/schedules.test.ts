import { describe, expect, test } from 'vitest';
import { newTenant, pointers } from '../../support/client.ts';
import { byName, newAcquirer, sale, stepsOf } from '../events/support.ts';

describe('a price', () => {
  test.each([
    [{ fixedMinor: 25 }, '100.00', '0.25'],
    [{ basisPoints: 290 }, '100.00', '2.90'],
    [{ basisPoints: 250 }, '100.00', '2.50'],
    [{ basisPoints: 290, fixedMinor: 30 }, '100.00', '3.20'],
    [{ percent: '2.9', fixed: '0.30' }, '0.00', '0.30'],
    [{ basisPoints: 200, minMinor: 50, maxMinor: 5000 }, '10.00', '0.50'],
    [{ basisPoints: 200, minMinor: 50, maxMinor: 5000 }, '100.00', '2.00'],
    [{ basisPoints: 200, minMinor: 50, maxMinor: 5000 }, '5000.00', '50.00'],
    // 0.004 twice would round to nothing twice.
    [{ percent: '0.4', fixed: '0.004' }, '1.00', '0.01'],
  ])('%j on %s is %s', async (price, amount, fee) => {
    const t = await newAcquirer();
    await t.assign(sale(price));
    expect((await t.pay({ amount })).merchantFee).toBe(fee);
  });

  test.each([
    ['half_up', '0.15'],
    ['half_even', '0.14'],
  ])('rounds 0.145 %s to %s', async (rounding, fee) => {
    const t = await newAcquirer({ rounding });
    await t.assign(sale({ percent: '2.9' }));
    expect(await t.quote({ amount: '5.00' })).toBe(fee);
  });

  test('is rounded to the minor unit of its currency', async () => {
    const t = await newAcquirer();
    await t.assign(['JPY', 'KWD', 'ETH'].map((currency) => sale({ percent: '2.9' }, { currency })));
    expect(await t.quote({ currency: 'JPY', amount: '1999' })).toBe('58');
    expect(await t.quote({ currency: 'KWD', amount: '19.999' })).toBe('0.580');
    expect(await t.quote({ currency: 'ETH', amount: '1000.000000000000000100' })).toBe('29.000000000000000003');
  });

  test('is explained step by step, the same when read later', async () => {
    const t = await newAcquirer();
    const assignment = await t.assign([
      sale({ fixed: '9' }, { currency: 'USD' }),
      sale({ percent: '2.9', fixed: '0.30' }),
    ]);
    const priced = await t.pay({ amount: '19.99' });
    const [fee] = priced.fees;
    expect(fee.explanation).toMatchObject({
      assignmentId: assignment.id,
      scheduleId: assignment.scheduleId,
      level: 'tenant',
      ruleIndex: 1,
    });
    expect(stepsOf(fee)).toEqual([
      ['2.9% of 19.99 EUR', '0.57971'],
      ['Fixed 0.30 EUR', '0.30'],
      ['Rounded half away from zero', '0.88'],
      ['Total', '0.88'],
    ]);
    await t.assign(sale({ fixed: '5' }), { effectiveFrom: '2026-02-01T00:00:00Z' });
    expect(await t.get(`/v1/events/${priced.id}`)).toEqual(priced);
    expect(await t.get(`/v1/fees/${fee.id}`)).toEqual(fee);
  });
});

describe('within a schedule', () => {
  test('the rule with most conditions wins, then the earlier', async () => {
    const t = await newAcquirer();
    await t.assign([
      { currency: 'EUR', price: { fixed: '1' } },
      sale({ fixed: '2' }),
      sale({ fixed: '3' }, { filter: { cardBrand: 'visa' } }),
      sale({ fixed: '4' }, { filter: { amount: { gt: '500' } } }),
      sale({ fixed: '5' }, { outcome: 'declined' }),
    ]);
    expect(await t.quote({ type: 'chargeback' })).toBe('1.00');
    expect(await t.quote({ amount: '500.00' })).toBe('2.00');
    expect(await t.quote({ amount: '500.01' })).toBe('4.00');
    expect(await t.quote({ amount: '500.01', cardBrand: 'visa' })).toBe('3.00');
    expect(await t.quote({ outcome: 'declined' })).toBe('5.00');
  });

  test('different names add up, and a winning rule makes a fee even of zero', async () => {
    const t = await newAcquirer();
    await t.assign([
      sale({ percent: '1' }),
      sale({ fixed: '0.05' }, { name: '3ds' }),
      sale({ fixed: '0' }, { name: 'free' }),
    ]);
    const { fees, merchantFee } = await t.pay();
    expect(byName(fees)).toEqual({ processing_fee: '1.00', '3ds': '0.05', free: '0.00' });
    expect(merchantFee).toBe('1.05');
  });

  test('an event without a currency matches only rules without one', async () => {
    const t = await newAcquirer();
    await t.assign([
      { name: 'in euros', currency: 'EUR', price: { fixed: '1' } },
      { name: 'in any', feeCurrency: 'USD', price: { fixed: '2' } },
    ]);
    expect((await t.event({ type: 'card_issued' })).fees).toMatchObject([
      { name: 'in any', amount: '2.00', currency: 'USD' },
    ]);
  });
});

describe('a rule', () => {
  test.each([
    [{ price: { percent: '1', min: '2', max: '1' } }, '/price/min'],
    [{ price: { basisPoints: 10_001 } }, '/price/basisPoints'],
    [{ price: { basisPoints: 1, percent: '1' } }, '/price/basisPoints'],
    [{ price: { fixed: 0.3 } }, '/price/fixed'],
    [{ price: {} }, '/price'],
    [{ currency: undefined }, '/currency'],
    [{ feeCurrency: 'XYZ' }, '/feeCurrency'],
    [{ cost: { fixed: '1' } }, '/cost'],
    [{ settlement: 'invoice', fundingBalanceId: 'b' }, '/fundingBalanceId'],
    [{ settlement: 'payload' }, '/settlement'],
    [{ freeTier: { per: 'monthly', actor: 'userId' } }, '/freeTier'],
  ])('with %j is refused', async (fault, pointer) => {
    const t = await newTenant();
    const schedule = { name: 'Rates', rules: [sale({ fixed: '1' }, fault)] };
    const problem = await t.refuses('POST', '/v1/fee-schedules', schedule, 422, 'validation_failed');
    expect(pointers(problem)).toEqual([`/rules/0${pointer}`]);
  });

  test("with an earlier one's name and conditions is refused, however they are spelled", async () => {
    const t = await newTenant();
    const rules = [
      sale({ fixed: '1' }, { filter: { region: ['EEA', 'UK'], amount: { gt: '100' } } }),
      sale({ fixed: '2' }, { currency: 'eur', filter: { amount: { gt: '100.00' }, region: ['UK', 'EEA'] } }),
    ];
    const problem = await t.refuses('POST', '/v1/fee-schedules', { name: 'Rates', rules }, 422, 'duplicate_rule');
    expect(pointers(problem)).toEqual(['/rules/1']);
  });
});

test('a schedule is edited as a draft, assigned while active, and goes on pricing once archived', async () => {
  const t = await newAcquirer();
  const { id, status } = await t.post('/v1/fee-schedules', { name: 'Rates', rules: [sale({ fixed: '1' })] });
  const path = `/v1/fee-schedules/${id}`;
  const assignment = { scheduleId: id, level: 'tenant', effectiveFrom: '2026-01-01T00:00:00Z' };
  expect(status).toBe('draft');
  await t.patch(path, { rules: [sale({ fixed: '2' })] });
  await t.refuses('POST', '/v1/assignments', assignment, 409, 'schedule_not_active');

  await t.post(`${path}/activate`);
  await t.refuses('PATCH', path, { name: 'Other' }, 409, 'schedule_frozen');
  await t.post('/v1/assignments', assignment);

  await t.post(`${path}/archive`);
  await t.refuses('POST', '/v1/assignments', { ...assignment, layer: 'more' }, 409, 'schedule_not_active');
  await t.refuses('POST', `${path}/activate`, undefined, 409, 'schedule_not_active');
  expect(await t.quote()).toBe('2.00');
  expect(await t.post(`${path}/copy`)).toMatchObject({ status: 'draft', rules: [{ price: { fixed: '2.00' } }] });

  const changes = await t.list(`/v1/audit?subjectId=${id}`);
  expect(changes.map(({ action, before, after }) => [action, before?.status, after.status]).reverse()).toEqual([
    ['fee_schedule.created', undefined, 'draft'],
    ['fee_schedule.edited', 'draft', 'draft'],
    ['fee_schedule.activated', 'draft', 'active'],
    ['fee_schedule.archived', 'active', 'archived'],
  ]);
});
