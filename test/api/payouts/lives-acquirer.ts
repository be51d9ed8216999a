import { JANUARY } from '../../support/client.ts';
import { newAcquirer } from '../events/support.ts';
import { CURRENCIES, TODAY } from './lives-steps.ts';

export function spell(minor, currency) {
  if (currency === 'JPY') return String(minor);
  const digits = String(minor < 0n ? -minor : minor).padStart(3, '0');
  return `${minor < 0n ? '-' : ''}${digits.slice(0, -2)}.${digits.slice(-2)}`;
}
export const minorOf = (text) => BigInt(text.replace('.', ''));

export const timeOf = (day) =>
  day === undefined || day === TODAY ? undefined : `2026-03-${String(day).padStart(2, '0')}T00:00:00Z`;

/** A linked event leaves its account, currency and terminal to its original. */
export function bodyOf({ id, type, isDeclined, day, minor, currency, accountId, originalId }) {
  return {
    id,
    type,
    outcome: isDeclined ? 'declined' : 'successful',
    occurredAt: timeOf(day),
    amount: minor === undefined ? undefined : spell(minor, currency),
    ...(originalId ? { originalEventId: originalId } : { accountId, currency, terminalId: 'pos' }),
  };
}

const rule = (transactionType, name, price, more) =>
  CURRENCIES.map((currency) => ({ transactionType, name, price, currency, outcome: 'successful', ...more }));

const MERCHANT_RULES = [
  rule('payment', 'processing', { percent: '2.9', fixedMinor: 30 }),
  rule('payment', 'scheme', { fixedMinor: 5 }),
  rule('payment', 'decline', { fixedMinor: 7 }, { outcome: 'declined' }),
  rule('ATM', 'cash', { percent: '1', fixedMinor: 100 }),
  rule('refund', 'refund', { fixedMinor: 15 }),
  rule('chargeback', 'dispute', { fixedMinor: 1500 }),
  rule('chargeback_reversal', 'goodwill', { fixedMinor: 200 }, { direction: 'cashback' }),
].flat();
const PROVIDER_RULES = [
  rule('payment', 'cost', { percent: '1.5', fixedMinor: 12 }),
  rule('chargeback', 'cost', { fixedMinor: 1000 }),
].flat();
const PAYOUT_FEES = [
  ['shop', '0.25', 'EUR'],
  ['shop', '40', 'JPY'],
  ['other-shop', '60', 'JPY'],
];

/** A tenant with the prices that the model assumes. `third-shop` is never registered. */
export async function newPricedAcquirer() {
  const t = await newAcquirer();
  await t.assign(MERCHANT_RULES);
  await t.assign(PROVIDER_RULES, { level: 'terminal', targetId: 'pos' });
  await t.assign(rule('payment', 'platform', { percent: '0.2' }), { level: 'platform' });
  const partner = { level: 'partner', targetId: 'shop', partnerId: 'agent' };
  await t.assign(rule('payment', 'commission', { percent: '0.3' }), partner);
  for (const [targetId, amount, currency] of PAYOUT_FEES) {
    const terms = { name: 'Payout', amount, currency, interval: 'per_settlement', direction: 'tenant_to_merchant' };
    const { id: templateId } = await t.post('/v1/recurrent-templates', terms);
    await t.post('/v1/recurrent-assignments', { templateId, targetId, effectiveFrom: JANUARY });
  }
  return t;
}
