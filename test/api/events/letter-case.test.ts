import { expect, test } from 'vitest';
import { newBiller } from '../billing/calendar-support.ts';
import { payment, sale } from './support.ts';

test('a type, a method or a brand is priced and settled in any letter case', async () => {
  const t = await newBiller();
  await t.assign([
    sale({ percent: '2' }),
    sale({ percent: '1' }, { transactionType: 'PAYMENT', filter: { paymentMethod: 'Überweisung' } }),
  ]);
  await t.assign(sale({ percent: '3.5' }), { cardBrand: 'amex' });
  await t.assign(sale({ percent: '0.5' }, { filter: { cardBrand: { not: 'Amex' } } }), {
    level: 'terminal',
    targetId: 'pos',
  });
  const event = payment({ type: 'Payment', cardBrand: 'AMEX', terminalId: 'pos' });
  expect(await t.post('/v1/events', event)).toMatchObject({ type: 'payment', merchantFee: '3.50', shares: [] });
  expect((await t.send('POST', '/v1/events', { ...event, type: 'PAYMENT', cardBrand: 'amex' })).status).toBe(200);
  expect((await t.pay({ paymentMethod: 'üBERWEISUNG' })).merchantFee).toBe('1.00');
  await t.pay({ type: 'REFUND', amount: '10.00' });
  expect((await t.settle('s')).netToMerchant).toBe('185.50');
  expect((await t.post('/v1/verifications', { period: '2026-03' })).mismatches).toEqual([]);
});

test('where two spellings each have a price, each keeps its own', async () => {
  const t = await newBiller();
  const brand = (cardBrand, percent) => sale({ percent }, { filter: { cardBrand } });
  await t.assign([brand('visa', '1'), brand('VISA', '2')]);
  await t.assign(sale({ percent: '3' }), { cardBrand: 'amex' });
  await t.assign(sale({ percent: '4' }), { cardBrand: 'AMEX' });
  const quotes = await Promise.all(['visa', 'VISA', 'Visa', 'amex', 'AMEX'].map((cardBrand) => t.quote({ cardBrand })));
  expect(quotes).toEqual(['1.00', '2.00', '1.00', '3.00', '4.00']);
});

test('a package counts every spelling, unless another package has one of its own', async () => {
  const t = await newBiller();
  for (const type of ['envío', 'Envío', 'ENVÍO', 'envio', 'atm', 'ATM', 'ATM']) await t.event({ type });
  for (const type of ['Envío', 'atm', 'ATM']) await t.volumePackage({ label: type, eventFilter: { type } });
  const { results } = await t.calculate();
  expect(results.map((each) => `${each.billingPackageLabel} ${each.totalNetAmount}`)).toEqual([
    'Envío 3.00',
    'atm 1.00',
    'ATM 2.00',
  ]);
});
