import type { EntityManager } from '@mikro-orm/postgresql';
import type { Load } from './copy.ts';
import type { Sql } from './sql.ts';

/** The scope of the owner's lists and of the worker's housekeeping. */
export const ALL_TENANTS = null;

export type Scope = string | typeof ALL_TENANTS;

/** The methods that make one query each, which is all that can be done outside a transaction. */
export type Entities = Pick<EntityManager, 'find' | 'findOne' | 'nativeUpdate'>;

/** The database as one tenant sees it. Queries are scoped here and nowhere else. */
export interface Session<TenantId extends Scope = Scope> {
  readonly tenantId: TenantId;
  /** Already filtered to the tenant. */
  entities(): Entities;
  /** The condition that limits a table to the tenant's rows. */
  owns(alias: string): Sql;
  /** With `preparedAs`, each connection parses the statement once: its text must then never vary. */
  query<Row>(statement: Sql, preparedAs?: string): Promise<Row[]>;
}

export interface Attempt {
  /** How many earlier attempts at this work were undone because another transaction got there first. */
  readonly racesLost: number;
  /** Shared by all the attempts: how long the last one spent on changing prices. */
  readonly timing: { priceChangeMs: number };
  /** Awaited once this attempt has committed, before its result is given. */
  readonly afterCommit: (() => Promise<unknown>)[];
}

export interface Transaction<TenantId extends Scope = string> extends Session<TenantId>, Attempt {
  entities(): EntityManager;
  /** The same transaction, for a tenant that it has just made. */
  within(tenantId: string): Transaction;
  copy<Row>(table: string, fields: readonly (keyof Row & string)[], rows: readonly Row[]): Promise<void>;
  /** Into several tables, in one round trip. */
  copyAll(loads: readonly Load[]): Promise<void>;
}
