export function settlementActivities(database: Database) {
  return {
    fixCutOff: ({ tenantId }: RunRef, key: RequestKey) => database.transaction(tenantId, (tx) => fixCutOff(tx, key)),
    settlePage: ({ tenantId, runId }: RunRef, key: RequestKey, cursor: SettlementCursor, now: Instant) =>
      database.transaction(tenantId, (tx) => settlePage(tx, runId, key, cursor, now)),
  };
}
