import { type DestinationStream, type Logger, pino } from 'pino';
import { currentInstant } from '../../activities/kernel/clock.ts';
import type { Settings } from '../settings.ts';

/** What a process that is killed outright may lose of its log. */
const LINES_HELD_MS = 50;
/** Levy's keys and webhook secrets. */
const KEYS = /levy_(?:live|test|owner)_[\w-]+|whsec_[\w+/=]+/g;
/** Apart from the keys, since the user that this keeps may be one. */
const URL_PASSWORD = /(:\/\/[^\s:/@"]{0,255}:)[^\s/@"\\]+(?=@)/g;
/** MikroORM begins an error's message with the statement, values and all. */
const STATEMENT = /^(select|insert|update|delete|with)\b.* - /is;

/** A database error's other members quote the row, and an HTTP error's the headers. */
function describeError(error: unknown): unknown {
  if (!(error instanceof Error)) return error === undefined ? undefined : String(error);
  return {
    type: error.name,
    code: 'code' in error ? error.code : undefined,
    message: error.message.replace(STATEMENT, '$1 … - '),
    stack: error.stack?.match(/^ {4}at .*/gm)?.join('\n'),
    cause: error.cause instanceof Error ? describeError(error.cause) : undefined,
  };
}

/** Lines share a system call, each of which also wakes whatever reads the log. */
function inOneWrite(destination: DestinationStream): DestinationStream {
  let lines = '';
  const flush = () => {
    if (lines !== '') destination.write(lines);
    lines = '';
  };
  process.on('exit', flush);
  return {
    write(line) {
      if (lines === '') setTimeout(flush, LINES_HELD_MS).unref();
      lines += line;
    },
  };
}

/** One JSON object on each line, by default on standard error. */
export function createLogger(
  settings: Settings,
  usualLevel: 'info' | 'warn',
  destination: DestinationStream = inOneWrite(pino.destination(2)),
): Logger {
  const configured = [settings.LEVY_OWNER_KEY, settings.TEMPORAL_API_KEY].flatMap((secret) =>
    secret ? JSON.stringify(secret).slice(1, -1) : [],
  );
  const scrub = (line: string) =>
    configured.reduce(
      (text, secret) => text.replaceAll(secret, '[secret]'),
      line.replace(URL_PASSWORD, '$1[secret]').replace(KEYS, '[secret]'),
    );
  return pino(
    {
      level: settings.LEVY_LOG_LEVEL ?? usualLevel,
      timestamp: () => `,"time":"${currentInstant()}"`,
      serializers: { err: describeError },
      hooks: { streamWrite: scrub },
    },
    destination,
  );
}
