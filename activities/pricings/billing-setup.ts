import { z } from 'zod';
import { collectorSchema, viewCollector } from '../../domain/collectors/collector.ts';
import { compareInstants } from '../../domain/kernel/timeline.ts';
import { pricingSchema, pricingTimeline, viewPricing } from '../../domain/pricings/pricing.ts';
import { findCollectors } from '../../store/collectors/collectors.ts';
import type { Session } from '../../store/database/session.ts';
import { findPricingsOf } from '../../store/pricings/pricings.ts';
import { loadAccount } from '../accounts/accounts.ts';
import { currentInstant } from '../clock.ts';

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
