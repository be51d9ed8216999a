import type { Fee } from '../../domain/fees/fee.ts';
import type { Charge } from '../../domain/recurrent/charge.ts';
import { viewCharge } from '../../domain/recurrent/charge.ts';
import type { Transaction } from '../../store/database/session.ts';
import { holdPrices } from '../../store/events/price-book.ts';
import { insertCharges } from '../../store/recurrent/charges.ts';
import { queueWebhooks } from '../webhooks/queue-webhooks.ts';

/** The one write path of recurrent fees. Returns those that are new. */
export async function recordCharges(tx: Transaction, charges: readonly Charge[]): Promise<Fee[]> {
  if (charges.length === 0) return [];
  await holdPrices(tx);
  const fees = await insertCharges(tx, charges);
  await queueWebhooks(tx, 'recurrent.charged', () => fees.map(viewCharge));
  return fees;
}
