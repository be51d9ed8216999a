import type { Fee } from '../../domain/fees/fee.ts';
import type { Charge } from '../../domain/recurrent/charge.ts';
import type { Transaction } from '../../store/database/session.ts';
import { claimCycles } from '../../store/recurrent/charges.ts';
import { postFees } from '../fees/post-fees.ts';

/** Returns the fees of those whose cycles had not been charged. */
export async function recordCharges(tx: Transaction, charges: readonly Charge[]): Promise<Fee[]> {
  const fees = await claimCycles(tx, charges);
  await postFees(tx, fees);
  return fees;
}
