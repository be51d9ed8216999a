import { sameJson } from '../../../domain/kernel/json.ts';
import type { Pricing, PricingInput } from '../../../domain/prices/pricings/pricing.ts';
import { findPricingsOf } from '../../../store/prices/pricings.ts';
import type { Change } from '../../parties/change.ts';
import { createPricing } from '../pricings/pricings.ts';
import type { ResolveCollector } from './apply-collectors.ts';
import { applyEach } from './sections.ts';

const termsOf = ({ name, costMeaning, items }: PricingInput | Pricing) => ({ name, costMeaning, items });

/** An entry is known by its client and its start. Changing one that has begun is refused, since that would rewrite history. */
export function applyPricings(
  change: Change,
  inputs: readonly PricingInput[],
  resolveCollector: ResolveCollector,
): Promise<void> {
  return applyEach(
    'pricings',
    inputs,
    ({ accountId, validFrom }) => `${accountId} from ${validFrom}`,
    async (entry) => {
      const input = { ...entry, items: entry.items.map(resolveCollector) };
      const pricings = await findPricingsOf(change.tx, [input.accountId]);
      const stored = pricings.findLast(({ validFrom, canceledAt }) => validFrom === input.validFrom && !canceledAt);
      const isSame =
        stored && stored.ownEnd === (input.validUntil ?? null) && sameJson(termsOf(stored), termsOf(input));
      if (!isSame) await createPricing(change, input);
    },
  );
}
