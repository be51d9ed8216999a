import type { IncomingMessage } from 'node:http';
import { LevyError } from '../../domain/kernel/errors.ts';
import { LIMITS } from '../../domain/kernel/limits.ts';
import { readYaml } from '../../files/yaml.ts';
import type { Slot } from '../load/admission.ts';
import { checkJsonShape } from './json-shape.ts';

const UTF8 = new TextDecoder('utf-8', { fatal: true });

function tooLarge(maxBytes: number): LevyError {
  const size = maxBytes < 2 ** 20 ? `${maxBytes / 2 ** 10} KiB` : `${maxBytes / 2 ** 20} MiB`;
  return new LevyError('too_large', `The body is larger than ${size}. Send it in parts.`);
}

function cutOff(): LevyError {
  return new LevyError('unreadable_request', 'The connection closed before the body had arrived.');
}

function checkDeclaredSize(request: IncomingMessage, maxBytes: number): void {
  if (Number(request.headers['content-length']) > maxBytes) throw tooLarge(maxBytes);
}

export async function* streamBody(request: IncomingMessage, maxBytes: number): AsyncGenerator<Buffer> {
  checkDeclaredSize(request, maxBytes);
  // A sender that has gone silent must not keep its reserved memory from others.
  const watchSender = () => setTimeout(() => request.destroy(), LIMITS.bodyPauseSeconds * 1000);
  let silence = watchSender();
  let bytes = 0;
  try {
    for await (const piece of request.iterator({ destroyOnReturn: false })) {
      clearTimeout(silence);
      bytes += piece.length;
      if (bytes > maxBytes) throw tooLarge(maxBytes);
      yield piece;
      silence = watchSender();
    }
  } catch (error) {
    throw error instanceof LevyError ? error : cutOff();
  } finally {
    clearTimeout(silence);
  }
}

function hasSmallBodyInHand({ complete, headers, readableLength }: IncomingMessage): boolean {
  return readableLength <= LIMITS.smallBodyBytes && (complete || readableLength === Number(headers['content-length']));
}

async function readBytes(request: IncomingMessage, slot: Slot): Promise<Buffer> {
  // A small body comes with its headers, and is there before the next microtask. An iterator would cost more than the parsing.
  await undefined;
  if (hasSmallBodyInHand(request)) return request.read() ?? Buffer.alloc(0);
  const pieces: Buffer[] = [];
  let smallBytesLeft: number = LIMITS.smallBodyBytes;
  for await (const piece of streamBody(request, LIMITS.jsonBodyBytes)) {
    if (smallBytesLeft >= 0 && piece.length > smallBytesLeft)
      await slot.reserveBody(Number(request.headers['content-length'] ?? LIMITS.jsonBodyBytes));
    smallBytesLeft -= piece.length;
    pieces.push(piece);
  }
  return Buffer.concat(pieces);
}

/** Whatever the `Content-Type` says. No body at all reads as `{}`. */
export async function readJson(request: IncomingMessage, slot: Slot): Promise<unknown> {
  return parseJson(await readBytes(request, slot));
}

/** YAML if the `Content-Type` says so, or the body does not begin as a JSON object does. */
export async function readJsonOrYaml(request: IncomingMessage, slot: Slot): Promise<unknown> {
  const bytes = await readBytes(request, slot);
  const isYaml =
    /yaml/i.test(request.headers['content-type'] ?? '') || /^\s*[^\s{]/.test(bytes.toString('utf8', 0, 1024));
  if (!isYaml) return parseJson(bytes);
  if (bytes.length > LIMITS.yamlBodyBytes) throw tooLarge(LIMITS.yamlBodyBytes);
  try {
    return (await readYaml(bytes, undefined, LIMITS.yamlBodyTokens)).content;
  } catch (error) {
    if (!(error instanceof LevyError) || error.problem.code === 'too_large') throw error;
    const { line, detail } = error.problem;
    throw new LevyError('unreadable_request', `The body is not YAML${line ? ` at line ${line}` : ''}: ${detail}`);
  }
}

function parseJson(bytes: Buffer): unknown {
  checkJsonShape(bytes);
  try {
    return bytes.length === 0 ? {} : JSON.parse(UTF8.decode(bytes));
  } catch (error) {
    const cause = error instanceof SyntaxError ? error.message.toWellFormed() : 'it is not UTF-8';
    throw new LevyError('unreadable_request', `The body is not JSON: ${cause}.`);
  }
}
