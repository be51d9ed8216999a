import { MARCH, newTenant, sale } from './client.mjs';
import { IMPORT_FILES } from './import-files.mjs';

async function settleReversals(t) {
  await t.event('won-pay', 'payment', 'won', '100.00');
  await t.event('won-dispute', 'chargeback', 'won', '100.00');
  await t.event('won-back', 'chargeback_reversal', 'won', '100.00');
  await t.settle('won-1', 'won');

  await t.event('failed-pay', 'payment', 'failed', '50.00');
  await t.event('failed-back', 'payment_reversal', 'failed', '50.00');
  await t.event('failed-voided', 'payment_reversal', 'failed', '7.00');
  await t.post('/v1/events/failed-voided/void');
  await t.settle('failed-1', 'failed');

  await t.event('waiting-pay', 'payment', 'waiting', '100.00');
  await t.event('waiting-refund', 'refund', 'waiting', '40.00');
  await t.settle('waiting-1', 'waiting');
  await t.event('waiting-back', 'refund_reversal', 'waiting', '40.00');
}

async function settleOddities(t) {
  await t.event('shouting-pay', 'Payment', 'shouting', '30.00');
  await t.settle('shouting-1', 'shouting');

  await t.event('cash-out', 'ATM', 'cash', '200.00');
  await t.post('/v1/events/cash-out/refunds', {
    id: 'cash-back',
    amount: '200.00',
    occurredAt: '2026-03-16T12:00:00Z',
  });
  await t.settle('cash-1', 'cash');

  await t.event('halved-pay', 'payment', 'halved', '100.00');
  await t.settle('halved-1', 'halved');
  await t.post('/v1/events/halved-pay/void');
  await t.settle('halved-2', 'halved', { through: '2026-04-01T00:00:00Z' });
}

async function priceOwnSchedules(t) {
  const cashback = sale({ fixed: '40.00' }, { name: 'bonus', direction: 'cashback' });
  await t.assign('Bonus', [sale({ fixed: '10.00' }), cashback], { level: 'merchant', targetId: 'bonus' });
  await t.subscribe({ name: 'Minimum', amount: '25.00', topUp: true }, { targetId: 'bonus', ...MARCH });
  await t.event('bonus-pay', 'payment', 'bonus', '100.00');

  const amex = sale({ percent: '3.5' }, { filter: { cardBrand: 'amex' } });
  await t.assign('Cased', [sale({ percent: '2' }), amex], { level: 'merchant', targetId: 'cased' });
  await t.event('cased-pay', 'payment', 'cased', '100.00', { cardBrand: 'AMEX' });
}

/** One account for each case that the release 6156d31 gets wrong, for the tests of how an upgrade treats it. */
export async function seedMisstated({ url }) {
  const t = await newTenant(url, 'misstated');
  await t.accounts('merchant', ['won', 'failed', 'waiting', 'shouting', 'cash', 'halved', 'bonus', 'cased']);
  await t.assign('Standard', [
    sale({ percent: '2' }),
    { name: 'chargeback_fee', transactionType: 'chargeback', currency: 'EUR', price: { fixed: '20.00' } },
  ]);
  await settleReversals(t);
  await settleOddities(t);
  await priceOwnSchedules(t);
  for (const { query, text } of IMPORT_FILES) await t.post(`/v1/imports?${query}`, Buffer.from(text));
  await t.close('2026-03');
  return t;
}
