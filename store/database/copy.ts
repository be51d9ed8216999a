import pg from 'pg';
import { columnOf, type Sql } from './sql.ts';

const PIECE_CHARS = 256 * 1024;
const SPECIAL = /[\\\t\n\r]/;
const ESCAPES: Readonly<Record<string, string>> = { '\\': '\\\\', '\t': '\\t', '\n': '\\n', '\r': '\\r' };

/** Rows in COPY's text format, with the statement that takes them. */
export interface Load {
  readonly statement: string;
  readonly pieces: readonly Buffer[];
}

function toCell(value: unknown): string {
  if (value === null || value === undefined) return '\\N';
  const text = typeof value === 'object' ? JSON.stringify(value) : String(value);
  return SPECIAL.test(text) ? text.replace(/[\\\t\n\r]/g, (character) => ESCAPES[character] ?? character) : text;
}

/** Rows for one tenant. */
export function toLoad<Row>(
  tenantId: string,
  table: string,
  fields: readonly (keyof Row & string)[],
  rows: readonly Row[],
): Load {
  // Most cells repeat the one above them, and are not escaped again.
  const columns = fields.map((field) => ({ field, value: undefined as unknown, cell: `\t${toCell(undefined)}` }));
  const tenantCell = toCell(tenantId);
  const pieces: Buffer[] = [];
  let piece = '';
  for (const row of rows) {
    piece += tenantCell;
    for (const column of columns) {
      const value = row[column.field];
      if (value !== column.value) {
        column.value = value;
        column.cell = `\t${toCell(value)}`;
      }
      piece += column.cell;
    }
    piece += '\n';
    if (piece.length >= PIECE_CHARS) {
      pieces.push(Buffer.from(piece));
      piece = '';
    }
  }
  if (piece !== '') pieces.push(Buffer.from(piece));
  return { statement: `copy ${table} (tenant_id, ${fields.map(columnOf).join(', ')}) from stdin`, pieces };
}

/** What node-postgres has and its types leave out. */
interface CopyConnection extends pg.Connection {
  sendCopyFromChunk(piece: Buffer): void;
  endCopyFrom(): void;
}

/** Statements that are sent together take no parameters. */
function withLiterals(statement: Sql): string {
  const values: unknown[] = [];
  return statement.render(values).replace(/\$(\d+)/g, (_, place) => pg.escapeLiteral(String(values[place - 1])));
}

/**
 * Appends rows with COPY, which is over ten times as fast as the unit of work. The rows follow their statements without
 * waiting to be asked for, so any number of tables take one round trip. PostgreSQL drops the rows of a COPY that failed.
 * Outside a transaction, `first` and the loads are one transaction of their own.
 */
export function sendLoads(client: pg.Client, given: readonly Load[], first?: Sql): Promise<void> {
  const loads = given.filter(({ pieces }) => pieces.length > 0);
  if (loads.length === 0) return Promise.resolve();
  return new Promise((resolve, reject) => {
    const statements = [...(first ? [withLiterals(first)] : []), ...loads.map(({ statement }) => statement)];
    const query = new pg.Query(statements.join('; '));
    const sendStatements = query.submit.bind(query);
    const submit = (connection: CopyConnection) => {
      connection.stream.cork();
      sendStatements(connection);
      for (const { pieces } of loads) {
        for (const piece of pieces) connection.sendCopyFromChunk(piece);
        connection.endCopyFrom();
      }
      connection.stream.uncork();
    };
    query.on('error', reject).on('end', () => resolve());
    client.query(Object.assign(query, { submit, handleCopyInResponse() {} }));
  });
}
