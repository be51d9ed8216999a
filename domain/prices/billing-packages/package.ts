import { greaterThan } from 'dinero.js/bigint';
import { z } from 'zod';
import { minorUnits, readPriceField } from '../../kernel/amounts.ts';
import { findRepeat } from '../../kernel/collections.ts';
import { type Assets, type Currency, currencyOf } from '../../kernel/currency.ts';
import { invalidField, quote } from '../../kernel/errors.ts';
import {
  amountText,
  currencyCode,
  identifier,
  listOf,
  percentage,
  quantity,
  queryFlag,
  text,
} from '../../kernel/fields.ts';
import { filterSchema } from '../../kernel/filter.ts';
import { instant, instantText } from '../../kernel/instant.ts';
import { LIMITS } from '../../kernel/limits.ts';
import { money } from '../../kernel/money.ts';
import { pageRequest } from '../../kernel/paging.ts';
import { INTERVALS } from '../../kernel/period.ts';
import { PRICING_MODELS, readTiers, tierSchema, tiersInput } from '../../kernel/tiers.ts';
import { checkEndsAfterStart } from '../../kernel/validity.ts';

export const BILLING_TYPES = ['volume', 'maintenance'] as const;

const sharedFields = {
  label: identifier,
  description: text.optional(),
  assetCode: currencyCode,
  interval: z.enum(INTERVALS).default('monthly'),
  ledgerId: identifier.optional().describe('Bills only the events or accounts of this ledger.'),
  enable: z.boolean().default(true),
  validFrom: instant.optional(),
  validUntil: instant.optional(),
  settlement: z.enum(['invoice', 'payload']).default('invoice'),
};

const discountTier = z.strictObject({ minQuantity: quantity, discountPercentage: percentage });

export const volumeInput = z.strictObject({
  type: z.literal('volume'),
  ...sharedFields,
  eventFilter: filterSchema.optional(),
  accountId: identifier.optional().describe("Counts only this account's usage."),
  collectorId: identifier.optional().describe('In place of `eventFilter`: an `http_query` collector gives the usage.'),
  measure: z.enum(['count', 'quantity', 'amount']).default('count'),
  countMode: z.enum(['perRoute', 'perAccount']).default('perRoute'),
  pricingModel: z.enum(PRICING_MODELS),
  tiers: tiersInput,
  freeQuota: quantity.optional(),
  discountTiers: listOf(discountTier, 0, LIMITS.tiers).optional(),
  minimumCharge: amountText.optional(),
  minimumChargeMinor: minorUnits.optional(),
  maximumCharge: amountText.optional(),
  maximumChargeMinor: minorUnits.optional(),
  debitAccountAlias: identifier.optional().describe('Who pays a perRoute package.'),
  creditAccountAlias: identifier,
});

const accountTarget = z
  .strictObject({ segmentId: identifier, portfolioId: identifier, aliases: listOf(identifier, 1, LIMITS.aliases) })
  .partial()
  .refine((target) => Object.keys(target).length === 1, 'Needs exactly one of segmentId, portfolioId and aliases.');

const maintenanceInput = z.strictObject({
  type: z.literal('maintenance'),
  ...sharedFields,
  feeAmount: amountText.optional(),
  feeAmountMinor: minorUnits.optional(),
  maintenanceCreditAccount: identifier,
  accountTarget,
  activeAt: z.enum(['end', 'any']).default('end'),
});

export const billingPackageInput = z
  .discriminatedUnion('type', [volumeInput, maintenanceInput], {
    error: (issue) => (issue.code === 'invalid_union' ? 'Must be one of: volume, maintenance.' : undefined),
  })
  .meta({ id: 'BillingPackageInput' });

export type BillingPackageInput = z.output<typeof billingPackageInput>;

const volumeTerms = volumeInput.omit({ minimumChargeMinor: true, maximumChargeMinor: true }).extend({
  tiers: z.array(tierSchema),
  pricingId: z.string().optional().describe('Set where a pricing made the package.'),
  countsFrom: instantText.optional().describe('Earlier usage was billed by the pricing before.'),
});
const maintenanceTerms = maintenanceInput.omit({ feeAmountMinor: true }).extend({ feeAmount: z.string() });

export type VolumeTerms = z.output<typeof volumeTerms>;
export type MaintenanceTerms = z.output<typeof maintenanceTerms>;
export type BillingTerms = VolumeTerms | MaintenanceTerms;

/** One version of a package. Versions never change. */
export interface BillingPackage<Terms extends BillingTerms = BillingTerms> {
  readonly tenantId: string;
  readonly id: string;
  readonly version: number;
  readonly terms: Terms;
  readonly createdAt: string;
}

const versionFields = { id: z.string(), tenantId: z.string(), version: z.int(), createdAt: instantText };

export const billingPackageSchema = z
  .discriminatedUnion('type', [volumeTerms.extend(versionFields), maintenanceTerms.extend(versionFields)])
  .meta({ id: 'BillingPackage' });

export type BillingPackageView = z.output<typeof billingPackageSchema>;

export function viewBillingPackage({ id, tenantId, version, createdAt, terms }: BillingPackage): BillingPackageView {
  return { id, tenantId, version, ...terms, createdAt };
}

export const billingPackageQuery = pageRequest.extend({
  type: z.enum(BILLING_TYPES).optional(),
  ledgerId: identifier.optional(),
  enable: queryFlag.optional(),
});

export type BillingPackageQuery = z.output<typeof billingPackageQuery>;

function readVolumeTerms(input: z.output<typeof volumeInput>, currency: Currency): VolumeTerms {
  const { minimumChargeMinor: _minimum, maximumChargeMinor: _maximum, ...fields } = input;
  const minimumCharge = readPriceField(input, 'minimumCharge', currency);
  const maximumCharge = readPriceField(input, 'maximumCharge', currency);
  if (minimumCharge && maximumCharge && greaterThan(money(minimumCharge, currency), money(maximumCharge, currency))) {
    throw invalidField(['minimumCharge'], `${minimumCharge} is above the maximumCharge of ${maximumCharge}.`);
  }
  if (input.countMode === 'perRoute' && input.debitAccountAlias === undefined) {
    throw invalidField(['debitAccountAlias'], 'A perRoute package needs the account that pays it.');
  }
  if (input.countMode === 'perAccount' && input.debitAccountAlias !== undefined) {
    throw invalidField(
      ['debitAccountAlias'],
      'A perAccount package debits each account that has usage. Remove this field.',
    );
  }
  if ((input.eventFilter === undefined) === (input.collectorId === undefined)) {
    throw invalidField(['eventFilter'], 'A volume package needs either this or a collectorId, and not both.');
  }
  if (input.collectorId !== undefined && (input.debitAccountAlias ?? input.accountId) === undefined) {
    throw invalidField(['accountId'], 'A collector gives one number, so a perAccount package must say whose it is.');
  }
  const repeated = findRepeat(input.discountTiers ?? [], (tier) => tier.minQuantity);
  if (repeated >= 0)
    throw invalidField(['discountTiers', repeated, 'minQuantity'], 'An earlier discount starts here too.');
  return { ...fields, minimumCharge, maximumCharge, tiers: readTiers(input.tiers, input.pricingModel, currency) };
}

function readMaintenanceTerms(input: z.output<typeof maintenanceInput>, currency: Currency): MaintenanceTerms {
  const { feeAmountMinor: _minor, ...fields } = input;
  const feeAmount = readPriceField(input, 'feeAmount', currency);
  if (feeAmount === undefined) throw invalidField(['feeAmount'], 'Is required.');
  const { aliases = [] } = input.accountTarget;
  const repeated = findRepeat(aliases, (alias) => alias);
  if (repeated >= 0) {
    throw invalidField(['accountTarget', 'aliases', repeated], `${quote(aliases[repeated] ?? '')} is listed twice.`);
  }
  return { ...fields, feeAmount };
}

export function readBillingTerms(input: BillingPackageInput, assets: Assets): BillingTerms {
  const currency = currencyOf(input.assetCode, assets, ['assetCode']);
  checkEndsAfterStart(input.validFrom, input.validUntil, 'validUntil');
  return input.type === 'volume' ? readVolumeTerms(input, currency) : readMaintenanceTerms(input, currency);
}

export function creditAccountOf(terms: BillingTerms): string {
  return terms.type === 'volume' ? terms.creditAccountAlias : terms.maintenanceCreditAccount;
}

export function isOfPricing({ terms }: BillingPackage): boolean {
  return terms.type === 'volume' && terms.pricingId !== undefined;
}
