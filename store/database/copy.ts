import { finished } from 'node:stream/promises';
import type { Client } from 'pg';
import copyStreams from 'pg-copy-streams';
import { columnOf } from './sql.ts';

/** Rows go out in pieces, so that PostgreSQL works on one while Node writes the next. */
const PIECE_CHARS = 64 * 1024;

const SPECIAL = /[\\\t\n\r]/;
const ESCAPES: Readonly<Record<string, string>> = { '\\': '\\\\', '\t': '\\t', '\n': '\\n', '\r': '\\r' };

function toCell(value: unknown): string {
  if (value === null || value === undefined) return '\\N';
  const text = typeof value === 'object' ? JSON.stringify(value) : String(value);
  return SPECIAL.test(text) ? text.replace(/[\\\t\n\r]/g, (character) => ESCAPES[character] ?? character) : text;
}

/** Appends rows for one tenant with COPY, which is over ten times as fast as the unit of work. */
export async function copyRows<Row>(
  client: Client,
  tenantId: string,
  table: string,
  fields: readonly (keyof Row & string)[],
  rows: readonly Row[],
): Promise<void> {
  if (rows.length === 0) return;
  const stream = client.query(
    copyStreams.from(`copy ${table} (tenant_id, ${fields.map(columnOf).join(', ')}) from stdin`),
  );
  const tenantCell = toCell(tenantId);
  let piece = '';
  for (const row of rows) {
    piece += tenantCell;
    for (const field of fields) piece += `\t${toCell(row[field])}`;
    piece += '\n';
    if (piece.length >= PIECE_CHARS) {
      stream.write(piece);
      piece = '';
    }
  }
  await finished(stream.end(piece));
}
