import { expect, test } from 'vitest';
import { problemOf } from '../kernel/support.ts';
import { newPricer, sale } from './support.ts';

function feesOf(rules, event, settings, rates) {
  const { assign, pay } = newPricer(settings, rates);
  assign(rules);
  return pay(event).fees;
}

test("each component has its fee, and all but the provider's go from one account to another", () => {
  const { assign, pay } = newPricer();
  assign(sale({ basisPoints: 290, fixedMinor: 30 }), { level: 'merchant', targetId: 'shop' });
  assign(sale({ percent: '1.5', fixed: '0.12' }), { level: 'terminal', targetId: 'pos' });
  assign(sale({ percent: '0.2' }), { level: 'platform' });
  assign(sale({ percent: '0.3' }), { level: 'partner', targetId: 'shop', partnerId: 'agent' });
  const { fees } = pay({ channelId: 'web' });
  expect(fees.map((fee) => [fee.component, fee.amount, fee.debitAccount, fee.creditAccount])).toEqual([
    ['merchant', '3.20', 'payer:shop', 'tenant'],
    ['provider', '1.62', null, null],
    ['platform', '0.20', 'tenant', 'platform'],
    ['partner', '0.30', 'tenant', 'partner:agent'],
  ]);
});

test.each([
  ['net', 'half_up', '0.13'],
  ['net', 'half_even', '0.12'],
  ['invoice', 'half_up', '0.125'],
])('1%% of 12.50 as a fee that is %s, rounding %s, is %s', (settlement, rounding, amount) => {
  expect(feesOf(sale({ percent: '1' }, { settlement }), { amount: '12.50' }, { rounding })).toMatchObject([{ amount }]);
});

test.each([
  ['10.00', '0.50'],
  ['100.00', '2.00'],
  ['1000.00', '5.00'],
])('2%% of %s, between 0.50 and 5.00, is %s', (paid, amount) => {
  expect(feesOf(sale({ percent: '2', min: '0.50', max: '5.00' }), { amount: paid })).toMatchObject([{ amount }]);
});

test("a net fee is paid in the payment's currency, at the rate of the day before", () => {
  const rule = { feeCurrency: 'EUR', price: { percent: '1', fixed: '0.25' } };
  const rate = (date, rate) => ({ date, base: 'EUR', quote: 'PLN', rate });
  const rates = [rate('2026-03-14', '4'), rate('2026-03-15', '5')];
  expect(feesOf(rule, { currency: 'PLN' }, {}, rates)).toMatchObject([{ amount: '2.00', currency: 'PLN' }]);
  expect(problemOf(() => feesOf(rule, { currency: 'PLN' })).code).toBe('missing_rate');
});

test("an instant fee is taken from the rule's balance, else the event's", () => {
  const instant = (more) => sale({ fixed: '1' }, { settlement: 'instant', ...more });
  expect(feesOf(instant(), { balanceId: 'own' })[0].debitAccount).toBe('balance:own');
  expect(feesOf(instant({ fundingBalanceId: 'firm' }), { balanceId: 'own' })[0].debitAccount).toBe('balance:firm');
});

test('an override sets the amount, and leaves how the fee is paid, what it costs and the other fees', () => {
  const rules = [
    sale({ percent: '2' }, { settlement: 'invoice', cost: { percent: '0.5' } }),
    sale({ fixed: '0.10' }, { name: 'fraud' }),
  ];
  expect(feesOf(rules, { fees: [{ name: 'processing_fee', amount: '0.40' }] })).toMatchObject([
    { name: 'fraud', amount: '0.10' },
    { name: 'processing_fee', amount: '0.40', settlement: 'invoice', cost: '0.50' },
  ]);
});
