import { present } from '../errors.ts';
import type { Event } from '../events/event.ts';
import type { FeePackage } from '../fee-packages/package.ts';
import type { Fee } from '../fees/fee.ts';
import type { Tenant } from '../tenants/tenant.ts';
import { priceTransfer } from '../transfers/price-transfer.ts';
import { transferFees } from '../transfers/transfer-fees.ts';

/** An account's segment can be backdated, so who was waived is read from the transfer's answer, which names the payers. */
export function feesOfRecordedTransfer(event: Event, feePackage: FeePackage, tenant: Tenant): Fee[] {
  const transfer = present(event.details?.transfer, 'transfer');
  const { source, distribute } = transfer.transaction.send;
  const { fees } = present(event.transferResult, 'answer to its transfer');
  const payers = new Set(fees.flatMap(({ shares }) => shares.map(({ accountAlias }) => accountAlias)));
  const waivedAccounts = [...source.from, ...distribute.to]
    .map(({ accountAlias }) => accountAlias)
    .filter((alias) => !payers.has(alias));
  const asApplied = { ...feePackage, terms: { ...feePackage.terms, waivedAccounts } };
  return transferFees(
    priceTransfer(transfer, asApplied, tenant, () => undefined),
    event,
    () => '',
  );
}
