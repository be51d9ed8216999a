import { z } from 'zod';
import { identifier } from '../../kernel/fields.ts';
import { type Period, periodName } from '../../kernel/period.ts';
import { BILLING_TYPES, type BillingPackage, type BillingTerms } from '../../prices/billing-packages/package.ts';

export const calculateRequest = z
  .strictObject({
    period: periodName,
    ledgerId: identifier.optional().describe("Only this ledger's packages."),
    type: z.enum(BILLING_TYPES).optional(),
    commit: z.boolean().default(false).describe('Turn the results into fees. Without it the run only reports.'),
  })
  .meta({ id: 'CalculateRequest' });

export type CalculateRequest = z.output<typeof calculateRequest>;

export interface BillingRequest extends CalculateRequest {
  /** Takes only the packages that the period has been billed with, and those of pricings that were backdated into it. */
  readonly billedOnly?: boolean;
}

export const skippedSchema = z.object({
  billingPackageId: z.string(),
  billingPackageLabel: z.string(),
  reason: z.enum(['disabled', 'other_interval', 'not_valid_in_period', 'other_ledger', 'other_type']),
});

export type Skipped = z.infer<typeof skippedSchema>;

function whySkipped(terms: BillingTerms, request: CalculateRequest, period: Period): Skipped['reason'] | undefined {
  if (!terms.enable) return 'disabled';
  if (terms.interval !== period.interval) return 'other_interval';
  if ((terms.validFrom ?? period.start) >= period.end || (terms.validUntil ?? period.end) <= period.start) {
    return 'not_valid_in_period';
  }
  if (request.ledgerId !== undefined && terms.ledgerId !== request.ledgerId) return 'other_ledger';
  if (request.type !== undefined && terms.type !== request.type) return 'other_type';
  return undefined;
}

/** Give each package in the version that the period was billed with, if it was, and else in its latest. */
export function selectPackages(packages: readonly BillingPackage[], request: CalculateRequest, period: Period) {
  const taken: BillingPackage[] = [];
  const skipped: Skipped[] = [];
  for (const each of packages) {
    const reason = whySkipped(each.terms, request, period);
    if (reason) skipped.push({ billingPackageId: each.id, billingPackageLabel: each.terms.label, reason });
    else taken.push(each);
  }
  return { taken, skipped };
}
