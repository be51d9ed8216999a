import type { RunRef } from '../domain/kernel/runs/workflow.ts';
import { asRun } from './as-run.ts';
import { step } from './steps.ts';

/** Works out every stored fee of a period again, and changes nothing. */
export function verifyPeriod({ period, ...run }: RunRef & { period: string }) {
  return asRun(run, () => step(`Recalculate the fees of ${period}`).verifyFees(run, period));
}
