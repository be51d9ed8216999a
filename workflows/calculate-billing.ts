import type { BillingRequest } from '../domain/billing/selection.ts';
import type { RunRef } from '../domain/runs/workflow.ts';
import { asRun } from './as-run.ts';
import { step } from './steps.ts';

/** Bills a period, all or nothing. Only ids and page numbers pass through here; the rows stay in PostgreSQL. */
export function calculateBilling({ request, ...run }: RunRef & { request: BillingRequest }) {
  return asRun(run, async () => {
    for (let round = 1; ; round += 1) {
      const again = round > 1 ? ' again, after another commit' : '';
      const pages = await step(`Measure ${request.period}${again}`).freezeBilling(run, request, round);
      for (const [index, page] of pages.entries()) {
        await step(`Price ${page.title} (page ${index + 1} of ${pages.length})`).priceBillingPage(run, page);
      }
      const outcome = await step(request.commit ? 'Commit the fees' : 'Report the results').publishBilling(run);
      if (outcome !== 'overtaken') return outcome;
    }
  });
}
