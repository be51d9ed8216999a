import type { Session, Transaction } from '../../kernel/database/session.ts';
import { sql } from '../../kernel/database/sql.ts';

const CHUNK_BYTES = 1024 * 1024;

/** Each chunk commits by itself, so a slow sender holds no connection. */
export async function storeUpload(
  session: Session<string>,
  uploadId: string,
  content: AsyncIterable<Uint8Array>,
): Promise<void> {
  let position = 0;
  let pieces: Uint8Array[] = [];
  let bytes = 0;
  const flush = async () => {
    await session.query(sql`
      insert into upload_chunks (tenant_id, upload_id, position, bytes)
      values (${session.tenantId}, ${uploadId}, ${position}, ${Buffer.concat(pieces)})`);
    position += 1;
    pieces = [];
    bytes = 0;
  };
  for await (const piece of content) {
    pieces.push(piece);
    bytes += piece.length;
    if (bytes >= CHUNK_BYTES) await flush();
  }
  if (bytes > 0) await flush();
}

export async function* readUpload(session: Session<string>, uploadId: string): AsyncGenerator<Buffer> {
  for (let position = 0; ; position += 1) {
    const [chunk] = await session.query<{ bytes: Buffer }>(sql`
      select u.bytes from upload_chunks u where ${session.owns('u')} and u.upload_id = ${uploadId} and u.position = ${position}`);
    if (!chunk) return;
    yield chunk.bytes;
  }
}

/** Gives an upload another id, unless that id has an upload already. */
export async function adoptUpload(tx: Transaction, fromId: string, toId: string): Promise<void> {
  await tx.query(sql`
    update upload_chunks u set upload_id = ${toId} where ${tx.owns('u')} and u.upload_id = ${fromId}
      and not exists (select from upload_chunks where upload_id = ${toId})`);
}

export async function deleteUpload(session: Session<string>, uploadId: string): Promise<void> {
  await session.query(sql`delete from upload_chunks u where ${session.owns('u')} and u.upload_id = ${uploadId}`);
}
