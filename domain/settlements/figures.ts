import { subtract } from 'dinero.js/bigint';
import type { Component } from '../fees/fee.ts';
import type { Currency } from '../kernel/currency.ts';
import { formatMoney, money, sum } from '../kernel/money.ts';
import type { Figures } from './settlement.ts';

export const SETTLED_TYPES = ['payment', 'refund', 'chargeback'] as const;

/** What one account has not been settled for: volumes by the event's type, and `net` fees by component. */
export interface Unsettled extends Readonly<Record<(typeof SETTLED_TYPES)[number] | Component, string>> {
  readonly accountId: string;
  /** False also where all there is cancels out, as a payment and its void do. */
  readonly hasActivity: boolean;
  /** The lowest version among what is dated too late for this settlement, or else the cut-off. */
  readonly settledBelow: number;
}

export function figuresOf(unsettled: Unsettled, recurrentFees: readonly string[], currency: Currency): Figures {
  const total = (...amounts: readonly string[]) =>
    sum(
      amounts.map((each) => money(each, currency)),
      currency,
    );
  const shown = (...amounts: readonly string[]) => formatMoney(total(...amounts));
  const { payment, refund, chargeback, merchant, provider, platform, partner } = unsettled;
  return {
    grossVolume: shown(payment),
    refundVolume: shown(refund),
    chargebackVolume: shown(chargeback),
    merchantFee: shown(merchant),
    recurrentFees: shown(...recurrentFees),
    breakdown: {
      providerFee: shown(provider),
      platformFee: shown(platform),
      partnerCommission: shown(partner),
      tenantFee: formatMoney(subtract(total(merchant), total(provider, platform, partner))),
    },
    netToMerchant: formatMoney(subtract(total(payment), total(refund, chargeback, merchant, ...recurrentFees))),
  };
}
