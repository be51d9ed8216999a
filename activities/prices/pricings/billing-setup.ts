import { z } from 'zod';
import { collectorSchema, viewCollector } from '../../../domain/integrations/collectors/collector.ts';
import { compareInstants } from '../../../domain/kernel/timeline.ts';
import { pricingSchema, pricingTimeline, viewPricing } from '../../../domain/prices/pricings/pricing.ts';
import { findCollectors } from '../../../store/integrations/collectors.ts';
import type { Session } from '../../../store/kernel/database/session.ts';
import { findPricingsOf } from '../../../store/prices/pricings.ts';
import { currentInstant } from '../../kernel/clock.ts';
import { loadAccount } from '../../parties/accounts/accounts.ts';

export const billingSetupSchema = z
  .object({
    accountId: z.string(),
    pricings: z.array(pricingSchema).describe('Past, current and scheduled, by their start.'),
    collectors: z.array(collectorSchema).describe("Those that the pricings name, and the client's file collectors."),
  })
  .meta({ id: 'BillingSetup' });

export async function readBillingSetup(
  session: Session<string>,
  accountId: string,
): Promise<z.output<typeof billingSetupSchema>> {
  await loadAccount(session, accountId);
  const now = currentInstant();
  const pricings = pricingTimeline(await findPricingsOf(session, [accountId])).sort((left, right) =>
    compareInstants(left.validFrom, right.validFrom),
  );
  const named = new Set(
    pricings.flatMap(({ items }) => items.flatMap((item) => (item.type === 'cumulative' ? item.collectorId : []))),
  );
  const collectors = (await findCollectors(session)).filter(
    ({ id, terms }) => named.has(id) || (terms.kind === 'file' && terms.accountId === accountId),
  );
  return {
    accountId,
    pricings: pricings.map((pricing) => viewPricing(pricing, now)),
    collectors: collectors.map(viewCollector),
  };
}
