import { randomUUID } from 'node:crypto';
import { euros, feeInCents, merchantId } from './payments.mjs';
import { newTenant } from './tenants.mjs';

const fee = (priority, applicationRule, calculation, isDeductibleFrom) => ({
  feeLabel: applicationRule,
  calculationModel: { applicationRule, calculations: [calculation] },
  referenceAmount: 'originalAmount',
  priority,
  isDeductibleFrom,
  creditAccount: '@revenue',
});

/** Adds 1.00 to every transfer, and deducts 1%. */
export async function newLedgerOperator(stack) {
  const tenant = await newTenant(stack, 'ledger');
  const fees = {
    admin: fee(1, 'flatFee', { type: 'flat', value: '1.00' }, false),
    tax: fee(2, 'percentual', { type: 'percentage', value: '1' }, true),
  };
  await tenant.apply('feePackages', [{ feeGroupLabel: 'Transfers', minimumAmount: '0', fees }]);
  return tenant;
}

/** As `createPayments`, for transfers with half of their legs on each side. */
export function createTransfers({ accounts, legs }) {
  const totals = { events: 0, amountCents: 0, feeCents: 0 };
  const random = (limit) => Math.floor(Math.random() * limit);
  const toLeg = (cents) => ({
    accountAlias: merchantId(random(accounts)),
    amount: { asset: 'EUR', value: euros(cents) },
  });
  function next() {
    const parts = Array.from({ length: legs / 2 }, () => 1000 + random(50_000));
    const cents = parts.reduce((sum, part) => sum + part);
    totals.events += 1;
    totals.amountCents += cents;
    totals.feeCents += feeInCents({ basisPoints: 100, fixedMinor: 100 }, cents);
    const send = {
      asset: 'EUR',
      value: euros(cents),
      source: { from: parts.map(toLeg) },
      distribute: { to: parts.map(toLeg) },
    };
    return { id: randomUUID(), transaction: { send } };
  }
  return { next, totals };
}
