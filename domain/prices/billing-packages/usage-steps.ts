import { add, isZero, subtract } from 'dinero.js/bigint';
import { addToTally, EMPTY_TALLY, type Tally } from '../../billing/runs/tally.ts';
import { currencyOf } from '../../kernel/currency.ts';
import { decimal, formatDecimal } from '../../kernel/decimal.ts';
import { formatMoney, type Money, money, negate, zero } from '../../kernel/money.ts';
import { boundSteps, roundingSteps, type Step, step } from '../../kernel/steps.ts';
import type { Tenant } from '../../parties/tenants/tenant.ts';
import type { BillingTerms } from './package.ts';
import { planOf, priceUsage } from './usage-charge.ts';

const unlessZero = (description: string, amount: Money) => (isZero(amount) ? [] : [step(description, amount)]);

/** From the measured quantity to the gross amount. */
function grossSteps(terms: BillingTerms, tally: Tally, toMoney: (amount: string) => Money): Step[] {
  if (terms.type === 'maintenance') {
    return [
      step(
        `${tally.accounts} active account${tally.accounts === 1 ? '' : 's'} × ${terms.feeAmount}`,
        toMoney(tally.gross),
      ),
    ];
  }
  const unit = { count: 'events', quantity: 'units', amount: terms.assetCode }[terms.measure];
  const spread = tally.accounts > 1 ? ` of ${tally.accounts} accounts` : '';
  const quota = terms.freeQuota ? ` − ${tally.free} free = ${tally.billable} billable` : '';
  const tiers = terms.tiers.flatMap((tier, index) => {
    const used = tally.tiers[index];
    if (!used) return [];
    const name = terms.pricingModel === 'fixed' ? '' : `Tier ${index + 1}: `;
    const blocks = tier.blockSize ? ` (${used.quantity} in started blocks of ${tier.blockSize})` : '';
    const flatFee = tier.flatFee ? ` + ${used.accounts > 1 ? `${used.accounts} × ` : ''}flat fee ${tier.flatFee}` : '';
    return step(`${name}${used.units}${blocks} × ${tier.unitPrice}${flatFee}`, toMoney(used.amount));
  });
  return [step(`${tally.quantity} ${unit}${spread}${quota}`), ...tiers];
}

function totalSteps(amount: Money, billedBefore: Money): Step[] {
  return [...unlessZero('Billed before', negate(billedBefore)), step('Total', subtract(amount, billedBefore))];
}

/** The arithmetic of one account's line, down to what was due after anything billed before. */
export function usageSteps(
  terms: BillingTerms,
  line: { quantity: string | null; billedBefore: string },
  tenant: Tenant,
): Step[] {
  const currency = currencyOf(terms.assetCode, tenant.assets);
  const billedBefore = money(line.billedBefore, currency);
  if (line.quantity === null) {
    const nothing = terms.type === 'volume' ? 'No usage in the period' : 'No active account in the period';
    return [step(nothing, zero(currency)), ...totalSteps(zero(currency), billedBefore)];
  }
  const charge = priceUsage(planOf(terms), decimal(line.quantity), currency, tenant.rounding);
  const tally = addToTally(EMPTY_TALLY, [{ charge, line: { due: '0', events: 0 }, changesBill: true }]);
  return [
    ...grossSteps(terms, tally, (amount) => money(amount, currency)),
    ...unlessZero(
      `Discount: ${formatDecimal(charge.discountPercentage)}% of ${formatMoney(charge.gross)}`,
      negate(charge.discount),
    ),
    ...boundSteps(charge),
    ...roundingSteps(charge.exact, charge.amount, tenant.rounding),
    ...totalSteps(charge.amount, billedBefore),
  ];
}

/** The arithmetic of a whole package: its one line's, or the sums of many. */
export function tallySteps(terms: BillingTerms, tally: Tally, tenant: Tenant): Step[] {
  const currency = currencyOf(terms.assetCode, tenant.assets);
  const toMoney = (amount: string) => money(amount, currency);
  const amount = toMoney(tally.amount);
  const billedBefore = subtract(amount, toMoney(tally.due));
  if (tally.accounts <= 1) {
    return usageSteps(
      terms,
      { quantity: tally.accounts === 1 ? tally.quantity : null, billedBefore: formatMoney(billedBefore) },
      tenant,
    );
  }
  const discount = negate(toMoney(tally.discount));
  const isBounded = terms.type === 'volume' && (terms.minimumCharge ?? terms.maximumCharge) !== undefined;
  return [
    ...grossSteps(terms, tally, toMoney),
    ...unlessZero('Discounts', discount),
    ...unlessZero(
      isBounded ? 'Minimums, caps and rounding' : 'Rounding',
      subtract(amount, add(toMoney(tally.gross), discount)),
    ),
    ...totalSteps(amount, billedBefore),
  ];
}
