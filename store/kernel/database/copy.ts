import pg from 'pg';
import { CopyText } from './copy-text.ts';
import { columnOf, type Sql } from './sql.ts';

/** Rows in COPY's text format, with the statement that takes them; or a statement that needs no rows and no answer. */
export interface Load {
  readonly statement: string;
  readonly pieces?: readonly Buffer[];
}

/** A column that is not a field of the rows, with a value for each. */
interface Extra {
  readonly field: string;
  readonly values: readonly unknown[];
}

/** Most columns are empty for a whole batch, and PostgreSQL need not read those. None of those may have a default. */
export function inUse<Row, Field extends keyof Row>(fields: readonly Field[], rows: readonly Row[]): Field[] {
  return fields.filter((field) => rows.some((row) => (row[field] ?? null) !== null));
}

/** Rows for one tenant. */
export function toLoad<Row>(
  tenantId: string,
  table: string,
  fields: readonly (keyof Row & string)[],
  rows: readonly Row[],
  extras: readonly Extra[] = [],
): Load {
  const text = new CopyText();
  for (const [index, row] of rows.entries()) {
    text.cell(tenantId);
    for (const field of fields) text.cell(row[field]);
    for (const { values } of extras) text.cell(values[index]);
    text.endRow();
  }
  const names = [...fields, ...extras.map(({ field }) => field)].map(columnOf).join();
  return { statement: `copy ${table} (tenant_id,${names}) from stdin`, pieces: text.pieces() };
}

/** What node-postgres has and its types leave out. */
interface CopyConnection extends pg.Connection {
  sendCopyFromChunk(piece: Buffer): void;
  endCopyFrom(): void;
}

/** Statements that are sent together take no parameters. */
function withLiterals(statement: Sql): string {
  const values: unknown[] = [];
  return statement
    .render(values)
    .replace(/\$(\d+)/g, (_, place) =>
      values[place - 1] === null ? 'null' : pg.escapeLiteral(String(values[place - 1])),
    );
}

export function statementLoad(statement: Sql): Load {
  return { statement: withLiterals(statement) };
}

/**
 * Appends rows with COPY, which is over ten times as fast as the unit of work. The rows follow their statements without
 * waiting to be asked for, so any number of tables take one round trip. PostgreSQL drops the rows of a COPY that failed.
 * Outside a transaction, the loads are one transaction of their own.
 */
export function sendLoads(client: pg.Client, given: readonly Load[]): Promise<void> {
  const loads = given.filter(({ pieces }) => pieces?.length !== 0);
  if (loads.length === 0) return Promise.resolve();
  return new Promise((resolve, reject) => {
    const query = new pg.Query(loads.map(({ statement }) => statement).join('; '));
    const sendStatements = query.submit.bind(query);
    const submit = (connection: CopyConnection) => {
      connection.stream.cork();
      sendStatements(connection);
      for (const { pieces } of loads) {
        if (!pieces) continue;
        for (const piece of pieces) connection.sendCopyFromChunk(piece);
        connection.endCopyFrom();
      }
      connection.stream.uncork();
    };
    query.on('error', reject).on('end', () => resolve());
    client.query(Object.assign(query, { submit, handleCopyInResponse() {} }));
  });
}
