import { z } from 'zod';
import { findRepeat } from '../../kernel/collections.ts';
import { type Assets, currencyOf } from '../../kernel/currency.ts';
import { compareDecimals, decimal, HUNDRED } from '../../kernel/decimal.ts';
import { invalidField, quote, within } from '../../kernel/errors.ts';
import { amountText, currencyCode, identifier, integer, listOf, mapOf, queryFlag, text } from '../../kernel/fields.ts';
import { type Instant, instantText } from '../../kernel/instant.ts';
import { LIMITS } from '../../kernel/limits.ts';
import { pageRequest } from '../../kernel/paging.ts';
import type { Price } from '../../kernel/price.ts';

const CALCULATIONS = { flatFee: ['flat'], percentual: ['percentage'], maxBetweenTypes: ['flat', 'percentage'] };

const packageFee = z
  .strictObject({
    feeLabel: identifier,
    calculationModel: z.strictObject({
      applicationRule: z.enum(['flatFee', 'percentual', 'maxBetweenTypes']),
      calculations: listOf(z.strictObject({ type: z.enum(['flat', 'percentage']), value: amountText }), 1, 2),
    }),
    referenceAmount: z.enum(['originalAmount', 'afterFeesAmount']),
    priority: integer(1, 1_000_000),
    isDeductibleFrom: z
      .boolean()
      .describe('Whether the recipients bear it. Otherwise it is added to what the sources pay.'),
    creditAccount: identifier,
  })
  .meta({ id: 'PackageFee' });

export type PackageFee = z.output<typeof packageFee>;

export const feePackageInput = z
  .strictObject({
    feeGroupLabel: identifier,
    description: text.optional(),
    ledgerId: identifier.optional(),
    segmentId: identifier.optional(),
    transactionRoute: identifier.optional(),
    assetCode: currencyCode.optional(),
    minimumAmount: amountText,
    maximumAmount: amountText.optional(),
    waivedAccounts: listOf(identifier, 0, LIMITS.aliases).default([]).describe('Aliases, or `segment:<id>`.'),
    enable: z.boolean().default(true),
    fees: mapOf(packageFee, LIMITS.feesPerEvent),
  })
  .meta({ id: 'FeePackageInput' });

export type FeePackageTerms = z.output<typeof feePackageInput>;

/** One version of a package. Versions never change, and deleting a package is one more. */
export interface FeePackage {
  readonly tenantId: string;
  readonly id: string;
  readonly version: number;
  readonly terms: FeePackageTerms;
  readonly deleted: boolean;
  readonly createdAt: Instant;
}

export const feePackageSchema = feePackageInput
  .extend({ id: z.string(), tenantId: z.string(), version: z.int(), deleted: z.boolean(), createdAt: instantText })
  .meta({ id: 'FeePackage' });

export type FeePackageView = z.output<typeof feePackageSchema>;

export function viewFeePackage({ id, tenantId, version, terms, deleted, createdAt }: FeePackage): FeePackageView {
  return { id, tenantId, version, ...terms, deleted, createdAt };
}

export const feePackageQuery = pageRequest.extend({
  ledgerId: identifier.optional(),
  segmentId: identifier.optional(),
  transactionRoute: identifier.optional(),
  enable: queryFlag.optional(),
});

export type FeePackageQuery = z.output<typeof feePackageQuery>;

function checkFee({
  calculationModel: { applicationRule, calculations },
  referenceAmount,
  priority,
  isDeductibleFrom,
}: PackageFee): void {
  const needed = CALCULATIONS[applicationRule];
  if (
    calculations
      .map(({ type }) => type)
      .sort()
      .join() !== needed.join()
  ) {
    throw invalidField(
      ['calculationModel', 'calculations'],
      `${applicationRule} takes exactly ${needed.map((type) => `one ${type}`).join(' and ')} calculation.`,
    );
  }
  const excessive = calculations.findIndex(
    ({ type, value }) => type === 'percentage' && compareDecimals(decimal(value), HUNDRED) > 0,
  );
  if (excessive >= 0)
    throw invalidField(['calculationModel', 'calculations', excessive, 'value'], 'Must be a percentage from 0 to 100.');
  if (referenceAmount === 'afterFeesAmount' && (priority === 1 || isDeductibleFrom)) {
    throw invalidField(
      ['referenceAmount'],
      `${isDeductibleFrom ? 'A deducted fee' : 'The fee of priority 1'} must use originalAmount.`,
    );
  }
}

export function checkFeePackage(
  { assetCode, minimumAmount, maximumAmount, fees }: FeePackageTerms,
  assets: Assets,
): void {
  if (assetCode) currencyOf(assetCode, assets, ['assetCode']);
  if (maximumAmount !== undefined && compareDecimals(decimal(minimumAmount), decimal(maximumAmount)) > 0) {
    throw invalidField(['minimumAmount'], `${minimumAmount} is above the maximumAmount of ${maximumAmount}.`);
  }
  const entries = Object.entries(fees);
  if (entries.length === 0) throw invalidField(['fees'], 'Needs at least one fee.');
  for (const [key, fee] of entries) within(['fees', key], () => checkFee(fee));
  const [key, fee] = entries[findRepeat(entries, ([, { priority }]) => priority)] ?? [];
  if (key)
    throw invalidField(
      ['fees', key, 'priority'],
      `Another fee has the priority ${fee?.priority}. Give ${quote(key)} one of its own.`,
    );
}

/** The greater of a flat fee and a percentage is that percentage with a floor. */
export function priceOf({ calculationModel: { calculations } }: PackageFee): Price {
  const [flat, percent] = ['flat', 'percentage'].map((kind) => calculations.find(({ type }) => type === kind)?.value);
  return percent === undefined ? { fixed: flat } : { percent, min: flat };
}
