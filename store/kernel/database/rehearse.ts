import type { Transaction } from './session.ts';
import { sql } from './sql.ts';

/** Does the work for real and then undoes it, so that a dry run cannot differ from the real one. */
export async function rehearse<Result>(tx: Transaction, work: () => Promise<Result>): Promise<Result> {
  await tx.query(sql`savepoint rehearsal`);
  const result = await work();
  await tx.query(sql`rollback to savepoint rehearsal`);
  return result;
}
