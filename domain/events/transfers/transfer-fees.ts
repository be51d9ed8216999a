import { isZero } from 'dinero.js/bigint';
import { present } from '../../kernel/errors.ts';
import { formatMoney } from '../../kernel/money.ts';
import type { Step } from '../../kernel/steps.ts';
import type { Tenant } from '../../parties/tenants/tenant.ts';
import { type PackageFee, priceOf } from '../../prices/fee-packages/package.ts';
import { chargeSteps, type RuleCharge } from '../../prices/schedules/rule-charge.ts';
import type { Event } from '../event.ts';
import type { TransferBasis } from '../fees/basis.ts';
import type { Fee } from '../fees/fee.ts';
import { payerAccount, TENANT_ACCOUNT } from '../fees/ledger.ts';
import type { PricedTransfer } from './price-transfer.ts';

/** One record for each leg that pays something of each fee, so that the ledger debits whoever paid. */
export function transferFees({ feePackage, applied }: PricedTransfer, event: Event, newId: () => string): Fee[] {
  if (!feePackage) return [];
  return applied.flatMap(({ name, rule, shares, ...amounts }) => {
    const [base, payersAmount] = [formatMoney(amounts.base), formatMoney(amounts.payersAmount)];
    return shares
      .filter((share) => !isZero(share.amount))
      .map(
        ({ leg, amount }): Fee => ({
          id: newId(),
          tenantId: event.tenantId,
          kind: 'charge',
          component: 'merchant',
          name,
          amount: formatMoney(amount),
          currency: present(event.currency, 'asset of a transfer'),
          settlement: 'payload',
          direction: 'charge',
          accountId: leg.accountAlias,
          debitAccount: payerAccount(leg.accountAlias),
          creditAccount: TENANT_ACCOUNT,
          datedAt: event.occurredAt,
          sourceId: feePackage.id,
          basis: {
            instrument: 'fee_package',
            version: feePackage.version,
            base,
            legAmount: leg.amount.value,
            payersAmount,
          },
          eventId: event.id,
          description: rule.feeLabel,
        }),
      );
  });
}

/** The whole fee, of which a record is one leg's share. */
function wholeTransferFee(rule: PackageFee, { currency }: Fee, { base }: TransferBasis): RuleCharge {
  return { price: priceOf(rule), feeCurrency: currency, paidIn: currency, keptExact: false, inputs: { base } };
}

export function transferFeeSteps(rule: PackageFee, fee: Fee, basis: TransferBasis, tenant: Tenant): Step[] {
  const steps = chargeSteps(wholeTransferFee(rule, fee, basis), tenant);
  const whole = present(steps.at(-1)?.amount, 'total of a fee');
  if (whole === fee.amount) return steps;
  const share = `This leg's share: ${whole} × ${basis.legAmount} ÷ ${basis.payersAmount}, rounded down; leftover minor units go to the largest legs`;
  return [
    ...steps.slice(0, -1),
    { description: share, amount: fee.amount },
    { description: 'Total', amount: fee.amount },
  ];
}
