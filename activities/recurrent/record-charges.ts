/** Whoever charges, or changes an assignment, holds this, so that each sees all that the other did. */
export async function holdCycles(tx: Transaction): Promise<Tenant> {
  await lock(tx, 'recurrent');
  return loadTenant(tx);
}

/** The one write path of recurrent fees. Returns those that are new. */
export async function recordCharges(tx: Transaction, charges: readonly Charge[]): Promise<Fee[]> {
  if (charges.length === 0) return [];
  await holdPrices(tx);
  const fees = await insertCharges(tx, charges);
  await queueWebhooks(tx, 'recurrent.charged', () => fees.map(viewCharge));
  return fees;
}
