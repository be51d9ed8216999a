import { ALL_TENANTS, type Session } from './session.ts';
import { all, equals, raw, type Sql, sql } from './sql.ts';

/** A partial index for a list's filter: on its column if it has one, the tenant, the time and the id. */
export interface ListIndex {
  readonly key?: readonly [column: string, value: string];
  /** The index's condition, as the migration spells it. */
  readonly among: string;
}

/**
 * "POSIX" compares bytes as "C" does, but an index serves only conditions in its own collation. So a condition on this
 * can use no index but those made for lists and reports, whatever the statistics say. Left to choose, the planner walks
 * the tenant's whole history by time, in the hope of soon filling a page.
 */
export const forListIndex = (column: string) => `${column} collate "POSIX"`;

export function ownsByListIndex({ tenantId }: Session, alias: string): Sql {
  return tenantId === ALL_TENANTS ? sql`true` : sql`${raw(forListIndex(`${alias}.tenant_id`))} = ${tenantId}`;
}

export function inListIndex(session: Session, alias: string, { key, among }: ListIndex): Sql {
  return all(ownsByListIndex(session, alias), key && equals(forListIndex(`${alias}.${key[0]}`), key[1]), raw(among));
}

/** The index of a column's values other than the usual one, which payments are spared. */
export function unusual(column: string, value: string | undefined, usual: string): ListIndex | undefined {
  if (value === undefined || value === usual) return undefined;
  return { key: [column, value], among: `${column} <> '${usual}'` };
}

/** The same condition, which no index can serve. */
export const unindexed = (condition: Sql) => sql`(${condition}) is true`;
