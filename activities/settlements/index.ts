import type { Instant } from '../../domain/kernel/instant.ts';
import type { RunRef } from '../../domain/runs/workflow.ts';
import type { RequestKey, SettlementCursor } from '../../domain/settlements/settlement.ts';
import type { Database } from '../../store/database/database.ts';
import { fixCutOff, settlePage } from './settle.ts';

export function settlementActivities(database: Database) {
  return {
    fixCutOff: (run: RunRef, key: RequestKey) => fixCutOff(database, run, key),
    settlePage: ({ tenantId, runId }: RunRef, key: RequestKey, cursor: SettlementCursor, now: Instant) =>
      database.transaction(tenantId, (tx) => settlePage(tx, runId, key, cursor, now)),
  };
}
