import type { RunRef } from '../domain/kernel/runs/workflow.ts';
import type { RequestKey, SettlementCursor } from '../domain/payouts/settlements/settlement.ts';
import { asRun } from './as-run.ts';
import { step } from './steps.ts';
import { now } from './waiting.ts';

/** Settles one account or all. Each page commits by itself, so a run that is cancelled keeps the settlements it has made. */
export function settleAccounts({ request, ...run }: RunRef & { request: RequestKey }) {
  return asRun(run, async () => {
    await step('Fix the cut-off').fixCutOff(run, request);
    const at = now();
    let cursor: SettlementCursor | null = { after: '', accounts: 0 };
    while (cursor) {
      const title: string = request.forAll ? `Settle from account ${cursor.accounts + 1}` : 'Settle the account';
      cursor = await step(title).settlePage(run, request, cursor, at);
    }
  });
}
