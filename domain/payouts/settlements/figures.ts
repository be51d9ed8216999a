import { subtract } from 'dinero.js/bigint';
import type { Component } from '../../events/fees/fee.ts';
import { VOLUME_NAMES, VOLUMES, type Volume } from '../../events/kinds.ts';
import type { Currency } from '../../kernel/currency.ts';
import { negateText } from '../../kernel/decimal.ts';
import { formatMoney, money, sum } from '../../kernel/money.ts';
import type { Figures } from './settlement.ts';

/** What one account has not been settled for: its volumes, and its `net` fees by component. */
export interface Unsettled extends Readonly<Record<Volume | Component, string>> {
  readonly accountId: string;
  /** False also where all there is cancels out, as a payment and its void do. */
  readonly hasActivity: boolean;
}

export function figuresOf(unsettled: Unsettled, recurrentFees: readonly string[], currency: Currency): Figures {
  const total = (...amounts: readonly string[]) =>
    sum(
      amounts.map((each) => money(each, currency)),
      currency,
    );
  const shown = (...amounts: readonly string[]) => formatMoney(total(...amounts));
  const { grossVolume, refundVolume, chargebackVolume, merchant, provider, platform, partner } = unsettled;
  const owed = VOLUME_NAMES.map((name) => (VOLUMES[name] > 0 ? unsettled[name] : negateText(unsettled[name])));
  return {
    grossVolume: shown(grossVolume),
    refundVolume: shown(refundVolume),
    chargebackVolume: shown(chargebackVolume),
    merchantFee: shown(merchant),
    recurrentFees: shown(...recurrentFees),
    breakdown: {
      providerFee: shown(provider),
      platformFee: shown(platform),
      partnerCommission: shown(partner),
      tenantFee: formatMoney(subtract(total(merchant), total(provider, platform, partner))),
    },
    netToMerchant: formatMoney(subtract(total(...owed), total(merchant, ...recurrentFees))),
  };
}
