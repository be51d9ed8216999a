import { randomUUID } from 'node:crypto';

/** "2.50" is a flat fee, "1.5%" a percentage, and both together the greater of the two. */
export function fee(values, more = {}) {
  const calculations = [values]
    .flat()
    .map((value) => ({ type: value.endsWith('%') ? 'percentage' : 'flat', value: value.replace('%', '') }));
  const single = calculations[0].type === 'flat' ? 'flatFee' : 'percentual';
  return {
    feeLabel: 'Fee',
    calculationModel: { applicationRule: calculations.length > 1 ? 'maxBetweenTypes' : single, calculations },
    referenceAmount: 'originalAmount',
    isDeductibleFrom: false,
    creditAccount: '@fees',
    ...more,
  };
}

export const DEDUCTED = { isDeductibleFrom: true };

/** The fees take their priorities from their order. */
export const feePackage = (fees, more = {}) => ({
  feeGroupLabel: 'Transfers',
  minimumAmount: '0',
  fees: Object.fromEntries(Object.entries(fees).map(([key, each], index) => [key, { priority: index + 1, ...each }])),
  ...more,
});

export const flatFee = (value, more) => feePackage({ admin: fee(value) }, more);

/** Legs are pairs or an object of aliases, each with an amount, a share such as "25%", or "remaining". */
export function transaction(value, from = { '@payer': value }, to = { '@payee': value }, asset = 'BRL') {
  const toLeg = ([accountAlias, part]) => {
    if (part === 'remaining') return { accountAlias, remaining: part };
    if (part.endsWith('%')) return { accountAlias, share: { percentage: part.slice(0, -1) } };
    return { accountAlias, amount: { asset, value: part } };
  };
  const toLegs = (legs) => (Array.isArray(legs) ? legs : Object.entries(legs)).map(toLeg);
  return { send: { asset, value, source: { from: toLegs(from) }, distribute: { to: toLegs(to) } } };
}

export const transfer = ({ value = '100.00', from, to, asset, route, metadata, ...more } = {}) => ({
  id: randomUUID(),
  occurredAt: '2026-03-15T12:00:00Z',
  transaction: { route, metadata, ...transaction(value, from, to, asset) },
  ...more,
});

/** What each side comes to, leg by leg. */
export function legsOf({ transaction: { send } }) {
  const amounts = (legs) => legs.map((leg) => leg.amount.value);
  return { value: send.value, from: amounts(send.source.from), to: amounts(send.distribute.to) };
}
