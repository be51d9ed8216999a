import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { type Entry, fromBufferPromise } from 'yauzl';
import { tooLarge, unreadable } from '../domain/events/tables/refusals.ts';
import type { Layout } from '../domain/events/tables/table.ts';
import { LevyError } from '../domain/kernel/errors.ts';
import { LIMITS } from '../domain/kernel/limits.ts';
import { type Bytes, headOf, inMebibytes, startsWith, wholeOf } from './bytes.ts';
import { joinParts } from './joined-parts.ts';
import { MAGIC_BYTES, refuseOtherBinary } from './other-formats.ts';

/** Below this size, a file may be as repetitive as it likes. */
const HARMLESS_BYTES = 32 * 1024 * 1024;

/** The files of a ZIP archive, by their paths. */
export type Archive = ReadonlyMap<string, Bytes>;

export type Unpacked = Pick<Layout, 'compression'> & ({ readonly content: Bytes } | { readonly workbook: Archive });

function checkUnpackedSize(unpacked: number, packed: number): void {
  if (unpacked > LIMITS.unpackedBytes)
    throw tooLarge(`The file unpacks to more than ${inMebibytes(LIMITS.unpackedBytes)}. Send it in parts.`);
  if (unpacked > HARMLESS_BYTES && unpacked > packed * LIMITS.unpackRatio)
    throw tooLarge(`The file unpacks to more than ${LIMITS.unpackRatio} times its size. Send it unpacked.`);
}

function damaged(error: unknown): LevyError {
  if (error instanceof LevyError) return error;
  return unreadable(`The file is damaged or cut short (${error instanceof Error ? error.message : error}).`);
}

async function* gunzip(file: Bytes): AsyncGenerator<Buffer> {
  const stream = createGunzip({ chunkSize: 64 * 1024 });
  let unpacked = 0;
  try {
    for await (const piece of pipeline(file(), stream, () => {})) {
      unpacked += piece.length;
      checkUnpackedSize(unpacked, stream.bytesWritten);
      yield piece;
    }
  } catch (error) {
    // Any other error is that of the file's source, such as a database outage, and is worth a retry.
    throw error instanceof Error && 'code' in error && String(error.code).startsWith('Z_') ? damaged(error) : error;
  }
}

/** A ZIP archive's index is at its end, so it is held in memory, still packed. */
async function openArchive(bytes: Buffer): Promise<Archive> {
  try {
    const zip = await fromBufferPromise(bytes);
    if (zip.entryCount > LIMITS.zipEntries) throw tooLarge(`The archive holds more than ${LIMITS.zipEntries} files.`);
    // yauzl fails an entry that outgrows the size which it declares.
    async function* read(entry: Entry): AsyncGenerator<Buffer> {
      checkUnpackedSize(entry.uncompressedSize, entry.compressedSize);
      try {
        yield* await zip.openReadStreamPromise(entry);
      } catch (error) {
        throw damaged(error);
      }
    }
    const files = new Map<string, Bytes>();
    for await (const entry of zip.eachEntry()) {
      if (!/\/$|^__MACOSX\//.test(entry.fileName)) files.set(entry.fileName, () => read(entry));
    }
    return files;
  } catch (error) {
    throw damaged(error);
  }
}

/** Takes off one layer of gzip or ZIP, and tells a workbook from text. */
export async function unpack(content: Bytes, compression?: Layout['compression']): Promise<Unpacked> {
  const head = await headOf(content, MAGIC_BYTES);
  refuseOtherBinary(head);
  const isGzip = startsWith(head, '1f8b');
  if (!isGzip && !startsWith(head, '504b0304')) return { compression, content };
  if (isGzip && !compression) return unpack(() => gunzip(content), 'gzip');

  const packed = isGzip ? undefined : await wholeOf(content, LIMITS.zipBytes, 'An XLSX or ZIP file');
  const archive = packed && (await openArchive(packed));
  if (archive?.has('xl/workbook.xml')) return { compression, workbook: archive };
  if (compression) throw unreadable('The file is an archive inside an archive. Unpack it first.');
  const parts = [...(archive?.values() ?? [])];
  const whole =
    parts.length === 1 ? parts[0] : await joinParts(parts, (size) => checkUnpackedSize(size, packed?.length ?? 0));
  if (whole) return unpack(whole, 'zip');
  throw unreadable(
    'The file is neither an XLSX workbook nor a ZIP archive of one file, or of parts with one header. Save the table as XLSX or CSV.',
  );
}
