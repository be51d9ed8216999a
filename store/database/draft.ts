import { type Load, toLoad } from './copy.ts';
import type { Transaction } from './session.ts';

/** What some work would append, and what it comes to if that is written. */
export interface Draft<Result> {
  readonly result: Result;
  readonly loads: readonly Load[];
}

const NEEDS_DATABASE = new Error('This work cannot be drafted');

function needsDatabase(): never {
  throw NEEDS_DATABASE;
}

/** Does a transaction's work without the database. Undefined if it turns out to do anything but append rows. */
export async function draft<Result>(
  tenantId: string,
  work: (tx: Transaction) => Promise<Result>,
): Promise<Draft<Result> | undefined> {
  const loads: Load[] = [];
  const tx: Transaction = {
    tenantId,
    racesLost: 0,
    copy: async (table, fields, rows) => void loads.push(toLoad(tenantId, table, fields, rows)),
    copyAll: async (more) => void loads.push(...more),
    query: needsDatabase,
    owns: needsDatabase,
    within: needsDatabase,
    entities: needsDatabase,
  };
  try {
    return { result: await work(tx), loads };
  } catch (error) {
    if (error === NEEDS_DATABASE) return undefined;
    throw error;
  }
}
