import { expect, test } from 'vitest';
import { readUndoing, refundInput, returnFee } from '../../../domain/events/refund.ts';
import { problemOf } from '../kernel/support.ts';
import { newPricer, sale } from './support.ts';

const NOW = '2026-03-20T00:00:00.000Z';
const SHOP = { level: 'merchant', targetId: 'shop' };
const returning = (amount, name = 'processing_fee') => ({ fees: [{ name, amount }] });

/** A payment under these assignments, and the function that refunds 1.00 of it. */
function paid(assignments, payment) {
  const { assign, pay, tenant, newId } = newPricer();
  for (const each of assignments) assign(...each);
  const { event, fees } = pay(payment);
  function refund(more, tracked = fees) {
    const input = refundInput.parse({ id: 'r1', amount: '1.00', ...more });
    const undoing = readUndoing('refund', input, event, tracked, tenant, NOW);
    return (undoing.details?.returns ?? []).flatMap((each) => returnFee(each, undoing, tracked, {}, newId));
  }
  return { fees, refund };
}

const CARD_RATE = [[sale({ percent: '2.9', fixed: '0.30' })]];
const amountsOf = (fees) => fees.map(({ amount }) => amount).sort();

test('a refund returns only the fees that it lists, on its own date and the way that they came', () => {
  const { fees, refund } = paid(CARD_RATE);
  expect(refund()).toEqual([]);
  expect(refund(returning('1.60'))).toMatchObject([
    {
      kind: 'return',
      amount: '-1.60',
      eventId: 'r1',
      originalFeeId: fees[0].id,
      datedAt: NOW,
      debitAccount: 'payer:shop',
      creditAccount: 'tenant',
    },
  ]);
});

test('it returns no more of a fee than remains', () => {
  const { fees, refund } = paid(CARD_RATE);
  const afterReturn = [{ ...fees[0], remaining: '1.20' }];
  expect(amountsOf(refund(returning('1.20'), afterReturn))).toEqual(['-1.20']);
  expect(problemOf(() => refund(returning('1.21'), afterReturn))).toMatchObject({
    code: 'fee_return_exceeds_remaining',
    detail: 'fees: 1.21 is more than the 1.20 that remains of "processing_fee".',
  });
});

test('it draws on all the layers that have the name, but never across settlements', () => {
  const { refund } = paid([
    [sale({ fixed: '1' }), SHOP],
    [sale({ fixed: '0.50' }), { ...SHOP, layer: 'extra' }],
    [sale({ fixed: '0.025' }, { settlement: 'invoice' }), { layer: 'invoiced' }],
  ]);
  expect(amountsOf(refund(returning('1.50')))).toEqual(['-0.50', '-1.00']);
  expect(problemOf(() => refund(returning('1.51'))).code).toBe('fee_return_exceeds_remaining');
});

test("it cannot return a share, which is not the merchant's fee", () => {
  const { refund } = paid([...CARD_RATE, [sale({ percent: '1' }, { name: 'share' }), { level: 'platform' }]]);
  expect(problemOf(() => refund(returning('0.01', 'share'))).code).toBe('fee_return_exceeds_remaining');
});

test('part of a cent can be returned of an invoice fee, whose cost stays, and not of a net one', () => {
  const invoiced = paid([[sale({ fixed: '0.025' }, { settlement: 'invoice', cost: { fixed: '0.01' } })]]);
  expect(invoiced.refund(returning('0.015'))).toMatchObject([
    { amount: '-0.015', cost: null, lines: [{ income: '-0.015', cost: '0' }] },
  ]);
  expect(problemOf(() => paid(CARD_RATE).refund(returning('0.015'))).code).toBe('validation_failed');
});

test.each([{ outcome: 'declined' }, { type: 'refund' }, { type: 'usage', amount: undefined }])(
  'an event with %j cannot be refunded',
  (original) => {
    expect(problemOf(paid(CARD_RATE, original).refund).code).toBe('event_not_refundable');
  },
);
