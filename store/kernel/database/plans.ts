import type { Transaction } from './session.ts';
import { sql } from './sql.ts';

const MANY_ROWS = 100;

/**
 * Call before writing rows that have a foreign key to a table which may just have grown. A connection keeps the plan of
 * a key's check, and one that was made while the table was small reads all of the table for every row.
 */
export async function replanKeyChecks(tx: Transaction, rows: number): Promise<void> {
  if (rows >= MANY_ROWS) await tx.query(sql`discard plans`);
}
