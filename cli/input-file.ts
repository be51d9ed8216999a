import { open } from 'node:fs/promises';
import { errorCode } from './stack/setup-error.ts';

/** The person's file is at fault. Each line of the message names a place in it and a cause. */
export class BadFile extends Error {}

const CAUSES: Readonly<Record<string, string>> = { ENOENT: 'there is no such file', EACCES: 'it may not be read' };

/** `-` is standard input. Opened before Levy is started, so that a mistyped name is reported at once. */
export async function openInput(path: string): Promise<AsyncIterable<Buffer>> {
  if (path === '-') return process.stdin;
  const file = await open(path).catch((error: unknown) => {
    throw new BadFile(`${path}: ${CAUSES[errorCode(error) ?? ''] ?? errorCode(error)}.`);
  });
  if ((await file.stat()).isDirectory()) throw new BadFile(`${path}: this is a folder, not a file.`);
  return file.createReadStream();
}
