import { tooLarge } from '../domain/events/tables/refusals.ts';

/** A file that can be read from its start any number of times. */
export type Bytes = () => AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

export const inMebibytes = (bytes: number) => `${bytes / 2 ** 20} MiB`;

/** At least `length` bytes, unless the file is shorter. */
export async function headOf(file: Bytes, length: number): Promise<Buffer> {
  const pieces: Uint8Array[] = [];
  let size = 0;
  for await (const piece of file()) {
    pieces.push(piece);
    size += piece.length;
    if (size >= length) break;
  }
  return Buffer.concat(pieces);
}

export async function wholeOf(file: Bytes, maxBytes: number, what: string): Promise<Buffer> {
  const bytes = await headOf(file, maxBytes + 1);
  if (bytes.length > maxBytes) throw tooLarge(`${what} may have up to ${inMebibytes(maxBytes)}.`);
  return bytes;
}

export function startsWith(bytes: Buffer, hex: string): boolean {
  return bytes.toString('hex', 0, hex.length / 2) === hex;
}
