import { describe, expect, test } from 'vitest';
import { problemOf } from '../kernel/support.ts';
import { newPricer, sale } from './support.ts';

test("a channel stands for its merchant, and cannot carry another's payment", () => {
  const { assign, pay } = newPricer();
  assign(sale({ fixed: '2' }), { level: 'merchant', targetId: 'shop' });
  assign(sale({ fixed: '1' }), { level: 'terminal', targetId: 'pos' });
  expect(pay({ channelId: 'web', accountId: undefined })).toMatchObject({
    event: { accountId: 'shop' },
    fees: [{ amount: '2.00' }, { amount: '1.00' }],
  });
  expect(problemOf(() => pay({ channelId: 'web', accountId: 'other-shop' })).errors[0].pointer).toBe('/channelId');
});

describe('a billing gap', () => {
  const gap = (cause) => ({ code: 'billing_gap', detail: expect.stringContaining(cause) });

  test('is there for a payment that no schedule prices', () => {
    expect(problemOf(newPricer().pay)).toMatchObject(gap('the fee of "shop" for card payments in EUR'));
  });

  test("is there when the nearest schedule lacks the currency, though the tenant's has it", () => {
    const { assign, pay } = newPricer();
    assign(sale({ fixed: '1' }));
    assign(sale({ fixed: '1' }, { currency: 'USD' }), { level: 'merchant', targetId: 'shop' });
    expect(problemOf(pay)).toMatchObject(gap('no rule for card payments in EUR'));
  });

  test.each([{ terminalId: 'pos' }, { channelId: 'web' }])('is there for a terminal without a cost: %j', (path) => {
    const { assign, pay } = newPricer();
    assign(sale({ fixed: '1' }));
    expect(problemOf(() => pay(path))).toMatchObject(gap('terminal "pos"'));
  });

  test('is there for a payment without a terminal, if the tenant requires provider cost', () => {
    const { assign, pay } = newPricer({ requireProviderCost: true });
    assign(sale({ fixed: '1' }));
    expect(problemOf(pay)).toMatchObject(gap('named no terminal'));
  });

  test('is not there for usage, a decline, an override, or a schedule that covers only other types', () => {
    const { assign, charges } = newPricer();
    expect(charges({ paymentMethod: undefined })).toEqual([]);
    expect(charges({ outcome: 'declined' })).toEqual([]);
    expect(charges({ fees: [{ name: 'processing_fee', amount: '0.40' }] })).toEqual(['0.40']);
    assign(sale({ fixed: '15' }, { transactionType: 'chargeback' }));
    expect(charges()).toEqual([]);
  });
});

test('a refund of zero moves no money, and is charged nothing', () => {
  const { assign, charges } = newPricer();
  assign(sale({ fixed: '0.25' }, { transactionType: 'refund' }));
  expect(['0.01', '0.00'].map((amount) => charges({ type: 'refund', amount }))).toEqual([['0.25'], []]);
});
