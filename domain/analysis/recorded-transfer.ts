import type { Event } from '../events/event.ts';
import type { Fee } from '../events/fees/fee.ts';
import { priceTransfer } from '../events/transfers/price-transfer.ts';
import { transferFees } from '../events/transfers/transfer-fees.ts';
import { indexBy } from '../kernel/collections.ts';
import { present } from '../kernel/errors.ts';
import type { Tenant } from '../parties/tenants/tenant.ts';
import type { FeePackage } from '../prices/fee-packages/package.ts';

/**
 * An account's segment can be backdated, so who was waived is read from the transfer's answer, which names every payer,
 * even of a zero share. It says nothing of a side on which the package has no fee.
 */
function waivedIn(event: Event, { terms }: FeePackage): string[] {
  const { source, distribute } = present(event.details?.transfer, 'transfer').transaction.send;
  const { fees } = present(event.transferResult, 'answer to its transfer');
  const payers = new Set(fees.flatMap(({ shares }) => shares.map(({ accountAlias }) => accountAlias)));
  const sides = new Set(Object.values(terms.fees).map((fee) => (fee.isDeductibleFrom ? distribute.to : source.from)));
  return [...sides]
    .flat()
    .map(({ accountAlias }) => accountAlias)
    .filter((alias) => !payers.has(alias));
}

function feesOfRecordedTransfer(event: Event, feePackage: FeePackage, tenant: Tenant): Fee[] {
  if (event.transferResult?.exemption) return [];
  const asApplied = { ...feePackage, terms: { ...feePackage.terms, waivedAccounts: waivedIn(event, feePackage) } };
  const priced = priceTransfer(present(event.details?.transfer, 'transfer'), asApplied, tenant, () => undefined);
  return transferFees(priced, event, () => '');
}

/** Finds what a stored share of a transfer's fee should be. */
export type FindShare = (stored: Fee) => Fee | undefined;

const payerKey = ({ name, accountId }: Fee) => JSON.stringify([name, accountId]);
const amountKey = (fee: Fee) => payerKey(fee) + fee.amount;

/** One account may pay through several legs, whose shares differ. A share that is none of them is held against the first. */
export function sharesOfRecordedTransfer(event: Event, feePackage: FeePackage, tenant: Tenant): FindShare {
  const shares = feesOfRecordedTransfer(event, feePackage, tenant);
  const [byAmount, firstByPayer] = [indexBy(shares, amountKey), indexBy(shares.toReversed(), payerKey)];
  return (stored) => byAmount.get(amountKey(stored)) ?? firstByPayer.get(payerKey(stored));
}
