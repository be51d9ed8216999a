import { type Bytes, headOf } from './bytes.ts';

const HEADER_BYTES = 64 * 1024;

/** A part's first line, if that is text with a delimiter. */
async function headerOf(part: Bytes): Promise<string | undefined> {
  const [line = ''] = (await headOf(part, HEADER_BYTES)).toString('latin1').split(/[\r\n]/, 1);
  return /[,;\t]/.test(line) && !line.includes('\0') ? line : undefined;
}

/**
 * PayPal splits a long report into files that each begin with the header. They are read as one table, whose repeated
 * headers are passed over. Undefined for any other set of files.
 */
export async function joinParts(
  parts: readonly Bytes[],
  checkSize: (bytes: number) => void,
): Promise<Bytes | undefined> {
  const headers = new Set<string | undefined>();
  for (const part of parts) headers.add(await headerOf(part));
  const [header] = headers;
  if (header === undefined || headers.size > 1) return undefined;
  const markBytes = header.startsWith('\xEF\xBB\xBF') ? 3 : 0;
  return async function* () {
    let size = 0;
    for (const [index, part] of parts.entries()) {
      let toDrop = index === 0 ? 0 : markBytes;
      if (index > 0) yield Buffer.from('\n');
      for await (const piece of part()) {
        size += piece.length;
        checkSize(size);
        yield piece.subarray(toDrop);
        toDrop = Math.max(0, toDrop - piece.length);
      }
    }
  };
}
