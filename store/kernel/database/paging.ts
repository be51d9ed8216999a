import type { EntityName, FilterQuery } from '@mikro-orm/postgresql';
import { invalidField } from '../../../domain/kernel/errors.ts';
import { isStorable } from '../../../domain/kernel/fields.ts';
import { readInstant } from '../../../domain/kernel/instant.ts';
import type { Page, PageRequest } from '../../../domain/kernel/paging.ts';
import { isUuid } from './entity.ts';
import type { Session } from './session.ts';
import { all, join, raw, type Sql, sql, when } from './sql.ts';

const KEY_CHECKS = {
  text: isStorable,
  uuid: isUuid,
  integer: (value: string) => /^\d{1,9}$/.test(value),
  instant: (value: string) => readInstant(value) === value,
  day: (value: string) => readInstant(`${value}T00:00:00Z`) !== undefined,
};

type KeyType = keyof typeof KEY_CHECKS;

function decode(cursor: string): unknown {
  try {
    return JSON.parse(Buffer.from(cursor, 'base64url').toString());
  } catch {
    return undefined;
  }
}

/** A cursor is the sort key of the last item shown, so paging costs the same on every page. */
function readCursor({ cursor }: PageRequest, types: readonly KeyType[]): string[] | undefined {
  if (cursor === undefined) return undefined;
  const keys = decode(cursor);
  const fits = (type: KeyType, key: unknown) => typeof key === 'string' && KEY_CHECKS[type](key);
  if (Array.isArray(keys) && keys.length === types.length && types.every((type, index) => fits(type, keys[index])))
    return keys;
  throw invalidField(['cursor'], 'Is not a cursor of this list. Send `nextCursor` back unchanged.');
}

/** `rows` holds one more than was asked for if there is a next page. */
function toPage<Row>(rows: Row[], { limit }: PageRequest, keysOf: (row: Row) => unknown[]): Page<Row> {
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  const nextCursor =
    last === undefined ? null : Buffer.from(JSON.stringify(keysOf(last).map(String))).toString('base64url');
  return { items: rows.slice(0, limit), nextCursor };
}

export interface Listing<Row> {
  /** The `select` and `from` clauses. */
  readonly select: Sql;
  readonly where: readonly (Sql | undefined)[];
  /** Columns that together are unique, each with the field that holds it. */
  readonly orderBy: readonly (readonly [column: string, field: keyof Row, type: KeyType])[];
  readonly descending?: boolean;
}

/** The condition for the rows that follow the cursor, if there is one. */
export function afterCursor<Row>(
  request: PageRequest,
  { orderBy, descending }: Pick<Listing<Row>, 'orderBy' | 'descending'>,
): Sql | undefined {
  const keyColumns = raw(orderBy.map(([column]) => column).join(', '));
  const types = orderBy.map(([, , type]) => type);
  return when(readCursor(request, types), (keys) => {
    const values = keys.map((key) => sql`${key}`);
    return sql`(${keyColumns}) ${raw(descending ? '<' : '>')} (${join(values, ', ')})`;
  });
}

export async function pageOfRows<Row>(
  session: Session,
  request: PageRequest,
  listing: Listing<Row>,
): Promise<Page<Row>> {
  const { select, where, orderBy, descending } = listing;
  const after = afterCursor(request, listing);
  const order = raw(orderBy.map(([column]) => (descending ? `${column} desc` : column)).join(', '));
  const rows = await session.query<Row>(
    sql`${select} where ${all(...where, after)} order by ${order} limit ${request.limit + 1}`,
  );
  return toPage(rows, request, (row) => orderBy.map(([, field]) => row[field]));
}

/** In the order of their ids, which for Levy's own is the order of creation. Undefined conditions are ignored. */
export async function pageOfEntities<Entity extends { id: string }>(
  session: Session,
  request: PageRequest,
  entity: EntityName<Entity>,
  conditions: object,
  { descending = false, idType = 'uuid' }: { descending?: boolean; idType?: KeyType } = {},
): Promise<Page<Entity>> {
  const [after] = readCursor(request, [idType]) ?? [];
  const position = after === undefined ? {} : { id: descending ? { $lt: after } : { $gt: after } };
  const where = Object.fromEntries(
    Object.entries({ ...conditions, ...position }).filter(([, value]) => value !== undefined),
  );
  const rows = await session
    .entities()
    .find<{ id: string }>(entity as EntityName<{ id: string }>, where as FilterQuery<{ id: string }>, {
      orderBy: { id: descending ? 'desc' : 'asc' },
      limit: request.limit + 1,
    });
  return toPage(rows as Entity[], request, (row) => [row.id]);
}

/** For a short list that is already in memory, and grows only at its end. */
export function pageOfList<Item>(items: readonly Item[], request: PageRequest): Page<Item> {
  const start = Number(readCursor(request, ['integer'])?.[0] ?? 0);
  return toPage(items.slice(start, start + request.limit + 1), request, () => [start + request.limit]);
}
