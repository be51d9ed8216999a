import { expect, test } from 'vitest';
import { currencyOf } from '../../../domain/kernel/currency.ts';
import { figuresOf } from '../../../domain/payouts/settlements/figures.ts';
import { EUR } from '../kernel/support.ts';

const VOLUMES = { grossVolume: '0', refundVolume: '0', chargebackVolume: '0' };
const NOTHING = { ...VOLUMES, merchant: '0', provider: '0', platform: '0', partner: '0' };
const figures = (unsettled, recurrent = [], currency = EUR) =>
  figuresOf({ ...NOTHING, ...unsettled }, recurrent, currency);

test("the merchant gets its payments less refunds, chargebacks and fees, and the shares come out of the tenant's fee", () => {
  const volumes = { grossVolume: '200', refundVolume: '40', chargebackVolume: '15' };
  const fees = { merchant: '5.4', provider: '3.24', platform: '0.4', partner: '0.6' };
  expect(figures({ ...volumes, ...fees }, ['1.00', '0.25'])).toEqual({
    grossVolume: '200.00',
    refundVolume: '40.00',
    chargebackVolume: '15.00',
    merchantFee: '5.40',
    recurrentFees: '1.25',
    breakdown: { providerFee: '3.24', platformFee: '0.40', partnerCommission: '0.60', tenantFee: '1.16' },
    netToMerchant: '138.35',
  });
});

test.each([
  ['nothing', {}, '0.00', '0.00'],
  ['a payment voided after it was settled', { grossVolume: '-100', merchant: '-3.2' }, '-96.80', '-3.20'],
  ['a chargeback that was won', { chargebackVolume: '-15' }, '15.00', '0.00'],
  ['more refunded than paid', { grossVolume: '10', refundVolume: '25', merchant: '0.59' }, '-15.59', '0.59'],
  ['a cost above the fee', { grossVolume: '100', merchant: '1', provider: '1.62' }, '99.00', '-0.62'],
  ['more than a float holds', { grossVolume: '90071992547409.93', merchant: '0.01' }, '90071992547409.92', '0.01'],
])('the figures of %s', (_, unsettled, netToMerchant, tenantFee) => {
  expect(figures(unsettled)).toMatchObject({ netToMerchant, breakdown: { tenantFee } });
});

test.each([
  ['JPY', '1000', '32', '968'],
  ['KWD', '10.5', '0.305', '10.195'],
])('amounts in %s have its own places', (code, grossVolume, merchant, netToMerchant) => {
  expect(figures({ grossVolume, merchant }, [], currencyOf(code, {}))).toMatchObject({ netToMerchant });
});
