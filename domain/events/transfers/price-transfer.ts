import { add, greaterThanOrEqual, isPositive, subtract } from 'dinero.js/bigint';
import { groupBy } from '../../kernel/collections.ts';
import { type Currency, currencyOf } from '../../kernel/currency.ts';
import { split } from '../../kernel/division.ts';
import { invalidField, present, quote } from '../../kernel/errors.ts';
import { formatMoney, type Money, money, sum } from '../../kernel/money.ts';
import { applyPrice, partsOf } from '../../kernel/price.ts';
import { type Rounding, round } from '../../kernel/rounding.ts';
import type { Tenant } from '../../parties/tenants/tenant.ts';
import { type FeePackage, type PackageFee, priceOf } from '../../prices/fee-packages/package.ts';
import { describeRange, rangeHolds } from '../../prices/fee-packages/selection.ts';
import { waiversOf } from '../../prices/fee-packages/waivers.ts';
import { withAmount } from './legs.ts';
import type { Leg, Transfer, TransferResult } from './transfer.ts';

type Send = Transfer['transaction']['send'];

interface Party {
  readonly leg: Leg;
  readonly index: number;
  readonly waived: boolean;
  readonly original: Money;
  /** With the fees so far. */
  current: Money;
}

interface AppliedFee {
  readonly name: string;
  readonly rule: PackageFee;
  readonly base: Money;
  readonly payersAmount: Money;
  readonly amount: Money;
  readonly shares: readonly { readonly leg: Leg; readonly amount: Money }[];
}

export interface PricedTransfer {
  readonly result: TransferResult;
  readonly feePackage?: FeePackage;
  readonly applied: readonly AppliedFee[];
}

function bear(payer: Party, share: Money, name: string, { isDeductibleFrom }: PackageFee): void {
  if (isDeductibleFrom && isPositive(share) && greaterThanOrEqual(share, payer.current)) {
    const excess = formatMoney(subtract(share, payer.current));
    throw invalidField(
      ['transaction', 'send', 'distribute', 'to', payer.index],
      `The fee ${quote(name)} takes ${formatMoney(share)} from ${quote(payer.leg.accountAlias)}, who has ${formatMoney(payer.current)} left to receive: ${excess} over, and something must remain.`,
      'fee_exceeds_amount',
    );
  }
  payer.current = isDeductibleFrom ? subtract(payer.current, share) : add(payer.current, share);
}

/** The fee is worked out and rounded once, on its payers' total, and then shared in proportion to their legs. */
function applyFee(
  name: string,
  rule: PackageFee,
  payers: readonly Party[],
  currency: Currency,
  rounding: Rounding,
): AppliedFee {
  const originals = payers.map((payer) => payer.original);
  const payersAmount = sum(originals, currency);
  const base =
    rule.referenceAmount === 'originalAmount'
      ? payersAmount
      : sum(
          payers.map((payer) => payer.current),
          currency,
        );
  const amount = round(applyPrice(partsOf(priceOf(rule), currency), base).exact, rounding);
  const shares = split(amount, originals).map((share, index) => {
    const payer = present(payers[index], 'payer of a share');
    bear(payer, share, name, rule);
    return { leg: payer.leg, amount: share };
  });
  return { name, rule, base, payersAmount, amount, shares };
}

function viewApplied({ name, rule, amount, shares }: AppliedFee): TransferResult['fees'][number] {
  return {
    name,
    feeLabel: rule.feeLabel,
    amount: formatMoney(amount),
    isDeductibleFrom: rule.isDeductibleFrom,
    creditAccount: rule.creditAccount,
    shares: shares.map((share) => ({ accountAlias: share.leg.accountAlias, amount: formatMoney(share.amount) })),
  };
}

/** The legs as the fees have left them, with one more for each account that is credited. */
function sendWithFees(
  send: Send,
  sources: readonly Party[],
  recipients: readonly Party[],
  applied: readonly AppliedFee[],
  currency: Currency,
): Send {
  const credits = [...groupBy(applied, (fee) => fee.rule.creditAccount)].map(([accountAlias, fees]) =>
    withAmount(
      { accountAlias },
      sum(
        fees.map((fee) => fee.amount),
        currency,
      ),
      currency,
    ),
  );
  const toLeg = ({ leg, current }: Party) => withAmount(leg, current, currency);
  return {
    asset: send.asset,
    value: formatMoney(
      sum(
        sources.map((source) => source.current),
        currency,
      ),
    ),
    source: { from: sources.map(toLeg) },
    distribute: { to: [...recipients.map(toLeg), ...credits] },
  };
}

/** Works a package's fees into the legs. The range is checked first, then the waivers. */
export function priceTransfer(
  { transaction }: Pick<Transfer, 'transaction'>,
  feePackage: FeePackage | undefined,
  { assets, rounding }: Pick<Tenant, 'assets' | 'rounding'>,
  segmentOf: (alias: string) => string | undefined,
): PricedTransfer {
  const unchanged = (packageId: string | null, exemption?: TransferResult['exemption']) => ({
    result: { packageId, transaction, fees: [], exemption },
    applied: [],
  });
  if (!feePackage) return unchanged(null);
  const { send } = transaction;
  const { terms } = feePackage;
  if (!rangeHolds(terms, send.value) || (terms.assetCode ?? send.asset) !== send.asset) {
    return unchanged(null, {
      reason: 'outside_package',
      detail: `The package is for ${describeRange(terms)}${terms.assetCode ? ` ${terms.assetCode}` : ''}.`,
    });
  }

  const currency = currencyOf(send.asset, assets);
  const waivers = waiversOf(feePackage);
  const toParty = (leg: Leg, index: number): Party => {
    const original = money(leg.amount.value, currency);
    return {
      leg,
      index,
      original,
      current: original,
      waived: waivers.cover(leg.accountAlias, segmentOf(leg.accountAlias)),
    };
  };
  const [sources, recipients] = [send.source.from.map(toParty), send.distribute.to.map(toParty)];
  if (sources.every((source) => source.waived))
    return unchanged(feePackage.id, {
      reason: 'all_sources_waived',
      detail: 'The package waives every source account.',
    });

  const applied = Object.entries(terms.fees)
    .sort(([, left], [, right]) => left.priority - right.priority)
    .flatMap(([name, rule]) => {
      const payers = (rule.isDeductibleFrom ? recipients : sources).filter((party) => !party.waived);
      return payers.length > 0 ? applyFee(name, rule, payers, currency, rounding) : [];
    });
  return {
    feePackage,
    applied,
    result: {
      packageId: feePackage.id,
      transaction: { ...transaction, send: sendWithFees(send, sources, recipients, applied, currency) },
      fees: applied.map(viewApplied),
    },
  };
}
