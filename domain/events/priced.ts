import { isNegative, subtract } from 'dinero.js/bigint';
import { z } from 'zod';
import { type Assets, currencyOf } from '../kernel/currency.ts';
import { instantText } from '../kernel/instant.ts';
import { LIMITS } from '../kernel/limits.ts';
import { formatMoney, money, sum, zero } from '../kernel/money.ts';
import type { Caller } from '../parties/tenants/api-key.ts';
import { type Event, eventSchema } from './event.ts';
import { type Follower, remainingAmountOf, takenBackBy } from './family.ts';
import type { Sources } from './fees/explanation.ts';
import { type Component, isOriginal, type TrackedFee } from './fees/fee.ts';
import { feeSchema, feesFor, viewFee } from './fees/fee-view.ts';

const merchantFee = z.string().nullable().describe('The sum of the net fees. Null if they are in several currencies.');

export const breakdownSchema = z.object({
  providerFee: z.string(),
  platformFee: z.string(),
  partnerCommission: z.string(),
  tenantFee: z.string(),
});

export const pricedSchema = eventSchema
  .extend({
    voidedAt: instantText.nullable(),
    fees: z.array(feeSchema),
    merchantFee,
    breakdown: breakdownSchema.optional(),
    current: z
      .object({ merchantFee, breakdown: breakdownSchema.optional() })
      .describe('The same two figures after every return and void. Those beside it stay as they were recorded.'),
    remainingAmount: z.string().nullable().describe('What is left to refund or reverse.'),
    followedBy: z
      .array(z.object({ id: z.string(), type: z.string(), amount: z.string() }))
      .describe('Its first 1,000 refunds, chargebacks and reversals, apart from the declined and the voided.'),
    refundOf: z.string().nullable().describe('The `originalEventId` of a refund.'),
    shares: z
      .array(feeSchema)
      .optional()
      .describe("The provider's, platform's and partner's fees behind the breakdown."),
    warnings: z.array(z.object({ code: z.string(), detail: z.string() })).optional(),
  })
  .meta({
    id: 'Priced',
    description: 'An event with its fees. A merchant sees no `breakdown`, `shares` or `warnings`.',
  });

export type Priced = z.infer<typeof pricedSchema>;

const NOTHING = {
  merchantFee: '0',
  breakdown: { providerFee: '0', platformFee: '0', partnerCommission: '0', tenantFee: '0' },
  warnings: [],
};

/** The tenant's fee is never set: it is what the other three leave. */
function splitOf(
  event: Event,
  charges: readonly TrackedFee[],
  assets: Assets,
  amountOf: (fee: TrackedFee) => string,
): Pick<Priced, 'merchantFee' | 'breakdown' | 'warnings'> {
  const net = charges.filter((fee) => fee.settlement === 'net');
  const code = event.currency ?? net[0]?.currency;
  if (code === undefined) return NOTHING;
  if (net.some((fee) => fee.currency !== code)) return { merchantFee: null, warnings: [] };

  const currency = currencyOf(code, assets);
  const total = (component: Component) =>
    sum(
      net.filter((fee) => fee.component === component).map((fee) => money(amountOf(fee), currency)),
      currency,
    );
  const merchant = total('merchant');
  const merchantFee = formatMoney(merchant);
  if (net.every((fee) => fee.component === 'merchant') && !merchantFee.startsWith('-')) {
    const none = formatMoney(zero(currency));
    const breakdown = { providerFee: none, platformFee: none, partnerCommission: none, tenantFee: merchantFee };
    return { merchantFee, breakdown, warnings: [] };
  }
  const [provider, platform, partner] = [total('provider'), total('platform'), total('partner')];
  const residual = subtract(merchant, sum([provider, platform, partner], currency));
  const tenantFee = formatMoney(residual);
  return {
    merchantFee,
    breakdown: {
      providerFee: formatMoney(provider),
      platformFee: formatMoney(platform),
      partnerCommission: formatMoney(partner),
      tenantFee,
    },
    warnings: isNegative(residual)
      ? [{ code: 'negative_tenant_fee', detail: `The tenant loses ${tenantFee.slice(1)} ${code} on this event.` }]
      : [],
  };
}

const asRecorded = (fee: TrackedFee) => fee.amount;
const asItStands = (fee: TrackedFee) => fee.remaining ?? fee.amount;

/**
 * `followers` are the event's own and theirs. Field by field: an object made by spreading takes longer to make and to
 * write as JSON than the event does to price.
 */
export function viewPriced(
  event: Event,
  fees: readonly TrackedFee[],
  sources: Sources,
  followers: readonly Follower[] = [],
): Priced {
  const charges = fees.filter((fee) => fee.kind === 'charge' || fee.kind === 'adjustment');
  const views = charges.map((fee) => viewFee(fee, sources));
  const { assets } = sources.tenant(event);
  const hasMoved = charges.some((fee) => fee.remaining || fee.joinedLater);
  const recorded = splitOf(event, hasMoved ? charges.filter((fee) => !fee.joinedLater) : charges, assets, asRecorded);
  const current = hasMoved ? splitOf(event, charges.filter(isOriginal), assets, asItStands) : recorded;
  const isWhole = followers.length === 0 && !event.voidedAt;
  return {
    id: event.id,
    tenantId: event.tenantId,
    type: event.type,
    outcome: event.outcome,
    occurredAt: event.occurredAt,
    accountId: event.accountId,
    amount: event.amount,
    currency: event.currency,
    quantity: event.quantity,
    channelId: event.channelId,
    terminalId: event.terminalId,
    paymentMethod: event.paymentMethod,
    cardBrand: event.cardBrand,
    transactionRoute: event.transactionRoute,
    ledgerId: event.ledgerId,
    balanceId: event.balanceId,
    balanceCurrency: event.balanceCurrency,
    properties: event.properties,
    originalEventId: event.originalEventId,
    refundOf: event.type === 'refund' ? event.originalEventId : null,
    recordedAt: event.recordedAt,
    voidedAt: event.voidedAt ?? null,
    fees: views.filter((fee) => fee.component === 'merchant'),
    merchantFee: recorded.merchantFee,
    breakdown: recorded.breakdown,
    current: { merchantFee: current.merchantFee, breakdown: current.breakdown },
    remainingAmount: isWhole ? event.amount : remainingAmountOf(event, takenBackBy(followers), assets),
    followedBy: followers
      .filter(({ originalEventId }) => originalEventId === event.id)
      .slice(0, LIMITS.followersListed)
      .map(({ id, type, amount }) => ({ id, type, amount })),
    warnings: event.warnings ? [...event.warnings, ...(recorded.warnings ?? [])] : recorded.warnings,
    shares: views.filter((fee) => fee.component !== 'merchant'),
  };
}

/** Undefined if the caller may not know that the event exists. */
export function pricedFor(caller: Caller, priced: Priced): Priced | undefined {
  if (caller.accountId === null) return priced;
  if (priced.accountId !== caller.accountId) return undefined;
  const { breakdown: _breakdown, shares: _shares, warnings: _warnings, ...visible } = priced;
  return { ...visible, current: { merchantFee: priced.current.merchantFee }, fees: feesFor(caller, priced.fees) };
}
