import type { Charge } from '../../../domain/billing/recurrent/charge.ts';
import type { Fee } from '../../../domain/events/fees/fee.ts';
import { claimCycles } from '../../../store/billing/recurrent/charges.ts';
import type { Transaction } from '../../../store/kernel/database/session.ts';
import { postFees } from '../../events/fees/post-fees.ts';

/** Returns the fees of those whose cycles had not been charged. */
export async function recordCharges(tx: Transaction, charges: readonly Charge[]): Promise<Fee[]> {
  const fees = await claimCycles(tx, charges);
  await postFees(tx, fees);
  return fees;
}
