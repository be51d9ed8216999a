import { LIMITS } from '../../domain/limits.ts';
import type { Database } from '../../store/database/database.ts';
import { ALL_TENANTS, type Scope } from '../../store/database/session.ts';
import { createTurns } from './turns.ts';

function limitedTo(perTenant: number) {
  const takeTurn = createTurns({ total: Number.MAX_SAFE_INTEGER, perTenant, waitSeconds: LIMITS.turnWaitSeconds });
  return async <Result>(tenantId: Scope, work: () => Promise<Result>): Promise<Result> => {
    if (tenantId === ALL_TENANTS) return work();
    return takeTurn(tenantId).then((release) => work().finally(release));
  };
}

/**
 * The pool serves whoever asked first, so one tenant's backlog would stand before everyone's payments. Here a tenant
 * queues outside it. Statements have a queue of their own, so that reads go on while transactions wait for a lock.
 */
export function shareFairly(database: Database): Database {
  const asTransaction = limitedTo(LIMITS.tenantTransactionsAtOnce);
  const asStatement = limitedTo(LIMITS.tenantStatementsAtOnce);
  return {
    ...database,
    inTurn: asTransaction,
    session(tenantId) {
      const session = database.session(tenantId);
      const { query } = session;
      session.query = (statement, preparedAs) => asStatement(tenantId, () => query(statement, preparedAs));
      return session;
    },
    transaction: (tenantId, work, isolationLevel) =>
      asTransaction(tenantId, () => database.transaction(tenantId, work, isolationLevel)),
  };
}
