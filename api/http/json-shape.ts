import { LevyError } from '../../domain/kernel/errors.ts';
import { LIMITS } from '../../domain/kernel/limits.ts';

const byteOf = (character: string) => character.charCodeAt(0);
const QUOTE = byteOf('"');
const BACKSLASH = byteOf('\\');
const COMMA = byteOf(',');
const COLON = byteOf(':');
const OPEN_LIST = byteOf('[');
const CLOSE_LIST = byteOf(']');
const OPEN_OBJECT = byteOf('{');
const CLOSE_OBJECT = byteOf('}');

function closingQuote(bytes: Uint8Array, opening: number): number {
  let at = opening + 1;
  while (at < bytes.length && bytes[at] !== QUOTE) at += bytes[at] === BACKSLASH ? 2 : 1;
  return at;
}

function misshapen(detail: string): LevyError {
  return new LevyError('validation_failed', detail, { errors: [{ pointer: '', detail }] });
}

/** Runs before parsing, because 32 MiB of `{},` would parse into most of a gigabyte. Syntax is left to the parser. */
export function checkJsonShape(bytes: Uint8Array): void {
  const keysOutside: number[] = [];
  let keys = 0;
  let values = 0;
  for (let at = 0; at < bytes.length && values <= LIMITS.bodyValues; at += 1) {
    switch (bytes[at]) {
      case QUOTE:
        at = closingQuote(bytes, at);
        break;
      case OPEN_LIST:
      case OPEN_OBJECT:
        if (keysOutside.push(keys) > LIMITS.bodyDepth)
          throw misshapen(`The body is nested more than ${LIMITS.bodyDepth} levels deep.`);
        keys = 0;
        values += 1;
        break;
      case CLOSE_LIST:
      case CLOSE_OBJECT:
        keys = keysOutside.pop() ?? 0;
        break;
      case COLON:
        keys += 1;
        if (keys > LIMITS.objectKeys) throw misshapen(`An object in the body has more than ${LIMITS.objectKeys} keys.`);
        break;
      case COMMA:
        values += 1;
    }
  }
  if (values > LIMITS.bodyValues)
    throw new LevyError('too_large', `The body holds more than ${LIMITS.bodyValues} values. Send it in parts.`);
}
