import { open } from 'node:fs/promises';
import { errorCode } from '../client/setup-error.ts';

/** The person's file is at fault. Each line of the message names a place in it and a cause. */
export class BadFile extends Error {}

export interface Input extends AsyncIterable<Buffer> {
  /** Unknown for a pipe. */
  readonly size?: number | undefined;
}

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EACCES: 'permission is denied',
  EISDIR: 'this is a folder, not a file',
};

export function cannotOpen(path: string, error: unknown): BadFile {
  return new BadFile(`${path}: ${CAUSES[errorCode(error) ?? ''] ?? errorCode(error)}.`);
}

/** `-` is standard input. Opened before Levy is started, so that a mistyped name is reported at once. */
export async function openInput(path: string): Promise<Input> {
  if (path === '-') return process.stdin;
  const file = await open(path).catch((error: unknown) => {
    throw cannotOpen(path, error);
  });
  const stats = await file.stat();
  if (stats.isDirectory()) throw new BadFile(`${path}: ${CAUSES.EISDIR}.`);
  return Object.assign(file.createReadStream(), { size: stats.isFile() ? stats.size : undefined });
}

/** Reads ahead without using the input up. `whole` is there if the input has no more than `maxBytes`. */
export async function peek(input: Input, maxBytes: number): Promise<{ whole?: Buffer; input: Input }> {
  if ((input.size ?? 0) > maxBytes) return { input };
  const rest = input[Symbol.asyncIterator]();
  const pieces: Buffer[] = [];
  let bytes = 0;
  while (bytes <= maxBytes) {
    const next = await rest.next();
    if (next.done) break;
    pieces.push(next.value);
    bytes += next.value.length;
  }
  async function* replay() {
    yield* pieces.splice(0);
    yield* { [Symbol.asyncIterator]: () => rest };
  }
  const whole = bytes <= maxBytes ? Buffer.concat(pieces) : undefined;
  return { whole, input: Object.assign(replay(), { size: input.size ?? whole?.length }) };
}

const quoted = (word: string) => (/^[\w.,=/:@+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);

/** Restates the API's options in a message, such as `dateOrder=dmy`, as the command line spells them. */
export function withFlags(message: string): string {
  return message.replace(
    /`(\w+)(?:\.(\w+))?=([^`]*)`/g,
    (_, option: string, field: string | undefined, value: string) => {
      const flag = option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
      return `\`--${flag} ${quoted(field ? `${field}=${value}` : value)}\``;
    },
  );
}
