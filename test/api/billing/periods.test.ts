import { describe, expect, test } from 'vitest';
import { MID_MARCH } from '../../support/client.ts';
import { eventually, thirdParty } from '../../support/third-party.ts';
import { stepsOf } from '../events/support.ts';
import { APRIL_10, CARD_RATE, incomes, MARCH, newBiller } from './calendar-support.ts';

const MAY_10 = '2026-05-10T00:00:00Z';
const upkeep = (accountTarget) => ({
  label: 'Upkeep',
  type: 'maintenance',
  assetCode: 'EUR',
  feeAmount: '5.00',
  maintenanceCreditAccount: '@revenue',
  accountTarget,
});

describe('closing a month', () => {
  test('commits every period that ends in it, once however many ask, and says so by webhook', async () => {
    const t = await newBiller();
    const receiver = await thirdParty();
    await t.post('/v1/webhooks', { url: receiver.url, events: ['period.closed', 'recurrent.charged'] });
    await t.volumePackage({ label: 'Monthly' });
    await t.volumePackage({ label: 'Weekly', interval: 'weekly', validFrom: '2026-03-23T00:00:00Z' });
    await t.volumePackage({ label: 'Daily', interval: 'daily', validFrom: '2026-03-31T00:00:00Z' });
    await t.subscribe({}, MARCH);
    await t.events(2, { occurredAt: '2026-03-24T00:00:00Z' });
    // Its week ends in April.
    await t.event({ occurredAt: '2026-03-31T00:00:00Z' });
    expect(await t.get('/v1/periods/2026-03')).toMatchObject({
      status: 'open',
      start: '2026-03-01T00:00:00.000Z',
      end: '2026-04-01T00:00:00.000Z',
    });

    const [first, ...others] = await Promise.all([t.close('2026-03'), t.close('2026-03'), t.close('2026-03')]);
    expect([...others, await t.close('2026-03'), await t.get('/v1/periods/2026-03')]).toEqual(
      Array(4).fill({ ...first, status: 'closed' }),
    );
    expect(incomes(await t.report('2026-03'))).toEqual([
      ['Access', '31.00'],
      ['Daily', '1.00'],
      ['Monthly', '3.00'],
      ['Weekly', '2.00'],
    ]);
    expect((await t.list('/v1/periods')).filter(({ status }) => status !== 'open')).toEqual([first]);
    await eventually(() =>
      expect(receiver.requests.map(({ body }) => body.type).sort()).toEqual(['period.closed', 'recurrent.charged']),
    );
  });

  test('is refused for what is no month, or has not ended', async () => {
    const t = await newBiller();
    await t.refuses('POST', '/v1/periods/2026-W10/close', {}, 422, 'invalid_period');
    await t.refuses('POST', '/v1/periods/2026-13/close', {}, 422, 'invalid_period');
    await t.refuses('POST', '/v1/periods/2999-01/close', {}, 409, 'period_open');
  });

  test('that fails names the cause, alerts, and can be tried again', async () => {
    const t = await newBiller();
    const { id } = await t.post('/v1/billing-packages', upkeep({ aliases: ['ghost'] }));
    const problem = await t.refuses('POST', '/v1/periods/2026-03/close', {}, 422, 'billing_calculation_failed');
    expect(problem).toMatchObject({ billingPackageId: id, resource: 'account ghost' });
    expect(await t.get('/v1/periods/2026-03')).toMatchObject({ status: 'failed', error: { detail: problem.detail } });
    expect(await t.list('/v1/alerts')).toMatchObject([
      { code: 'period_failed', detail: expect.stringContaining('"ghost"') },
    ]);

    await t.accounts([{ id: 'ghost' }]);
    expect((await t.close('2026-03')).status).toBe('closed');
    expect(incomes(await t.report('2026-03'))).toEqual([['Upkeep', '5.00']]);
  });
});

describe('what comes after a close', () => {
  test('leaves that report alone, and is billed once, in the next later month to close', async () => {
    const t = await newBiller();
    await t.volumePackage({ countMode: 'perAccount' });
    await t.post('/v1/billing-packages', upkeep({ segmentId: 'retail' }));
    await t.assign({
      name: 'Lookup',
      transactionType: 'lookup',
      feeCurrency: 'EUR',
      settlement: 'invoice',
      price: { fixed: '0.50' },
    });
    await t.events(10, (index) => ({ id: `use-${index}`, accountId: 'shop' }));
    await t.close('2026-03');
    const march = await t.report('2026-03');

    await t.events(3, { accountId: 'shop' });
    await t.post('/v1/events/use-0/void');
    await t.event({ type: 'lookup', accountId: 'shop' });
    await t.accounts([{ id: 'backdated', segmentId: 'retail', effectiveFrom: MID_MARCH }]);
    await t.volumePackage({ label: 'Made after March closed', eventFilter: { type: 'lookup' } });
    await t.events(5, { accountId: 'shop', occurredAt: MAY_10 });
    expect(incomes(await t.report('2026-04'))).toEqual([['Lookup, late', '0.50']]);

    for (const month of ['2026-02', '2026-05', '2026-04']) await t.close(month);
    expect(await t.report('2026-03')).toEqual(march);
    expect((await t.report('2026-02')).lines).toEqual([]);
    expect(incomes(await t.report('2026-05'))).toEqual([
      ['Upkeep', '5.00'],
      ['Usage', '5.00'],
      ['Lookup, late', '0.50'],
      ['Upkeep, late', '5.00'],
      ['Usage, late', '2.00'],
    ]);
    expect(incomes(await t.report('2026-04'))).toEqual([['Upkeep', '5.00']]);
    expect((await t.balances()).tenant).toBe('32.50');
  });

  test('moves usage between tiers on lines that show how', async () => {
    const t = await newBiller();
    await t.volumePackage({
      pricingModel: 'volume',
      tiers: [{ maxQuantity: 3, unitPrice: '1.00' }, { unitPrice: '0.50' }],
    });
    await t.events(3);
    await t.close('2026-03');
    await t.event();
    await t.close('2026-04');
    const april = await t.report('2026-04');
    expect(incomes(april)).toEqual([
      ['Usage, 1 - 3, late', '-3.00'],
      ['Usage, 4+, late', '2.00'],
    ]);
    expect(april.totals.EUR.amountDue).toBe('-1.00');
  });
});

describe('a monthly minimum', () => {
  test('tops up what is left of the fees after returns, and follows late fees both ways', async () => {
    const t = await newBiller();
    await t.assign(CARD_RATE);
    const minimum = await t.subscribe({ amount: '25.00', topUp: true }, MARCH);
    const met = await t.subscribe({ amount: '3.00', topUp: true }, { ...MARCH, targetId: 'other-shop' });
    await t.pay({ id: 'sale' });
    await t.pay({ id: 'next-door', accountId: 'other-shop' });
    await t.pay({ occurredAt: APRIL_10 });
    await t.post('/v1/events/sale/refunds', {
      id: 'refund',
      amount: '10.00',
      fees: [{ name: 'processing_fee', amount: '1.00' }],
    });
    expect(await minimum.charges()).toEqual([]);
    await t.close('2026-03');
    expect([await minimum.charges(), await met.charges()]).toEqual([[['2026-03', '22.80']], []]);

    await t.pay({ amount: '1000.00' });
    await t.post('/v1/events/next-door/void');
    await t.close('2026-04');
    expect([await minimum.charges(), await met.charges()]).toEqual([
      [
        ['2026-03', '22.80'],
        ['2026-03', '-22.80'],
      ],
      [['2026-03', '3.00']],
    ]);
    expect(incomes(await t.report('2026-04', 'accountId=shop'))).toEqual([['Access, late', '-22.80']]);
    expect(stepsOf(await t.get(`/v1/fees/${(await t.list(`${minimum.path}/charges`))[1].id}`))).toEqual([
      ['Monthly minimum', '25.00'],
      ["The month's event fees, after returns", '-31.50'],
      ['Short of the minimum', '0.00'],
      ['Charged before', '-22.80'],
      ['Total', '-22.80'],
    ]);
    expect((await t.post('/v1/verifications', { period: '2026-03' })).mismatches).toEqual([]);
  });
});
