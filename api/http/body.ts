import type { IncomingMessage } from 'node:http';
import { LevyError } from '../../domain/errors.ts';
import { LIMITS } from '../../domain/limits.ts';

const UTF8 = new TextDecoder('utf-8', { fatal: true });

function tooLarge(maxBytes: number): LevyError {
  return new LevyError('too_large', `The body is larger than ${maxBytes / 2 ** 20} MiB. Send it in parts.`);
}

function cutOff(): LevyError {
  return new LevyError('unreadable_request', 'The connection closed before the body had arrived.');
}

function checkDeclaredSize(request: IncomingMessage, maxBytes: number): void {
  if (Number(request.headers['content-length']) > maxBytes) throw tooLarge(maxBytes);
}

export async function* streamBody(request: IncomingMessage, maxBytes: number): AsyncGenerator<Buffer> {
  checkDeclaredSize(request, maxBytes);
  let bytes = 0;
  try {
    for await (const piece of request.iterator({ destroyOnReturn: false })) {
      bytes += piece.length;
      if (bytes > maxBytes) throw tooLarge(maxBytes);
      yield piece;
    }
  } catch (error) {
    throw error instanceof LevyError ? error : cutOff();
  }
}

async function readBytes(request: IncomingMessage): Promise<Buffer> {
  // A small body has arrived while its key was looked up, and an async iterator would cost more than the parsing.
  if (request.complete) return request.read() ?? Buffer.alloc(0);
  const pieces: Buffer[] = [];
  for await (const piece of streamBody(request, LIMITS.jsonBodyBytes)) pieces.push(piece);
  return Buffer.concat(pieces);
}

/** Whatever the `Content-Type` says. No body at all reads as `{}`. */
export async function readJson(request: IncomingMessage): Promise<unknown> {
  const bytes = await readBytes(request);
  try {
    return bytes.length === 0 ? {} : JSON.parse(UTF8.decode(bytes));
  } catch (error) {
    const cause = error instanceof SyntaxError ? error.message.toWellFormed() : 'it is not UTF-8';
    throw new LevyError('unreadable_request', `The body is not JSON: ${cause}.`);
  }
}
