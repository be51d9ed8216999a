import type { BillingPage } from '../domain/billing/runs/pages.ts';
import type { BillingRequest } from '../domain/billing/runs/selection.ts';
import { SHORT_PAUSES } from '../domain/integrations/collectors/backoff.ts';
import type { RunRef } from '../domain/kernel/runs/workflow.ts';
import { asRun } from './as-run.ts';
import { outboundStep, step } from './steps.ts';
import { withBackoff } from './with-backoff.ts';

/** Collectors are asked only if the packages turn out to need them. */
async function freeze(run: RunRef, request: BillingRequest, round: number): Promise<BillingPage[]> {
  const again = round > 1 ? ' again, after another commit' : '';
  for (;;) {
    const pages = await step(`Measure ${request.period}${again}`).freezeBilling(run, request, round);
    if (pages !== 'unread') return pages;
    await withBackoff(SHORT_PAUSES, (isLast) => outboundStep('Ask the collectors').fetchReadings(run, request, isLast));
  }
}

/** Bills a period, all or nothing. Only ids and page numbers pass through here; the rows stay in PostgreSQL. */
export function calculateBilling({ request, ...run }: RunRef & { request: BillingRequest }) {
  return asRun(run, async () => {
    for (let round = 1; ; round += 1) {
      const pages = await freeze(run, request, round);
      for (const [index, page] of pages.entries()) {
        await step(`Price ${page.title} (page ${index + 1} of ${pages.length})`).priceBillingPage(run, page);
      }
      const outcome = await step(request.commit ? 'Commit the fees' : 'Report the results').publishBilling(run);
      if (outcome !== 'overtaken') return outcome;
    }
  });
}
