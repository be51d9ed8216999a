import { LIMITS } from '../../domain/kernel/limits.ts';
import type { Database } from '../../store/kernel/database/database.ts';
import type { Gate, Use } from '../../store/kernel/database/pool.ts';
import { ALL_TENANTS, type Scope } from '../../store/kernel/database/session.ts';
import { type Acquire, createFairQueue } from './fair-queue.ts';

/** No tenant has this id. */
const OWNER = '';

export interface FairDatabase extends Database {
  /** For one read. It counts against `caller` whichever tenants it looks at, and ends with `signal`. */
  forRead(caller: Scope, signal: AbortSignal): FairDatabase;
}

/** Statements have a queue of their own, so that reads go on while transactions wait for a lock. */
function createQueues(transactions: number, statements: number): Record<Use, Acquire> {
  const shared = { waitSeconds: LIMITS.queueWaitSeconds, leavesHeadroom: true };
  return {
    transaction: createFairQueue({ ...shared, total: transactions, perTenant: LIMITS.tenantTransactionsAtOnce }),
    statement: createFairQueue({ ...shared, total: statements, perTenant: LIMITS.tenantStatementsAtOnce }),
  };
}

/**
 * The pool serves whoever asked first, so one caller's backlog would stand before everyone's payments. Here work queues
 * outside it. Ordinary work is admitted to fewer connections than the pool has, and the rest are the reserve.
 */
export function shareFairly(database: Database): FairDatabase {
  const ordinary = createQueues(LIMITS.transactionsAtOnce, LIMITS.statementsAtOnce);
  const urgent = createQueues(Number.MAX_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
  const reserved = database.behind({
    // Key look-ups never queue here: a few on connections that had gone silent would keep all later ones out.
    enter: async (tenantId, use) => (tenantId === ALL_TENANTS ? () => {} : urgent[use](tenantId)),
  });
  const behind = (gate: Gate): FairDatabase => ({
    ...database.behind(gate),
    reserved,
    forRead: (caller, signal) =>
      behind({ enter: (_tenantId, use) => ordinary[use](caller ?? OWNER, 1, signal), signal }),
  });
  return behind({ enter: (tenantId, use) => ordinary[use](tenantId ?? OWNER) });
}
