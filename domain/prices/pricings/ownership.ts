import { LevyError } from '../../kernel/errors.ts';

/** A pricing applies whole, so its parts change only with it. */
export function checkNotOfPricing(
  { pricingId }: { readonly pricingId?: string | null | undefined },
  subject: string,
): void {
  if (!pricingId) return;
  throw new LevyError(
    'managed_by_pricing',
    `This ${subject} belongs to the pricing ${pricingId}. Post a new pricing for the client.`,
    { pricingId },
  );
}
