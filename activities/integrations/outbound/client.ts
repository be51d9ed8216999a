import { lookup } from 'node:dns';
import { isIP, type LookupFunction } from 'node:net';
import { Agent, buildConnector, request } from 'undici';
import { type AllowList, mayCall, plainHost } from './addresses.ts';

const CONNECT_TIMEOUT_MS = 10_000;
const SILENCE_TIMEOUT_MS = 60_000;

/** A call that brought no whole answer. Levy's own words never hold the URL's path or query, or a header. */
export class CallFailure extends Error {
  override readonly name = 'CallFailure';
  /** Whether the same call might succeed later. */
  readonly mayPass: boolean;

  constructor(message: string, mayPass: boolean) {
    super(message);
    this.mayPass = mayPass;
  }
}

export interface Call {
  readonly method: 'GET' | 'POST';
  readonly url: string;
  readonly headers: Readonly<Record<string, string>>;
  readonly body?: string;
  /** For the whole call, to the answer's last byte. */
  readonly timeoutMs: number;
  readonly maxBytes: number;
}

interface Reply {
  readonly status: number;
  readonly retryAfter: string;
  /** Fails with a `CallFailure` when it breaks off or passes a limit. */
  readonly body: AsyncIterable<Buffer>;
}

export interface Outbound {
  /** Aborted when the worker stops, which also ends the calls in flight. */
  readonly stopping: AbortSignal;
  /** Follows no redirect. Whatever `read` leaves of the answer is dropped. */
  call<Result>(call: Call, read: (reply: Reply) => Promise<Result>): Promise<Result>;
}

function refusal(host: string): CallFailure {
  return new CallFailure(`The address of ${host} is not public, and LEVY_OUTBOUND_ALLOW does not list it.`, false);
}

/** The socket is given only addresses that passed, so a name cannot resolve one way to be judged and another to be used. */
function guardedConnector(allowed: AllowList): buildConnector.connector {
  const guardedLookup: LookupFunction = (host, options, done) =>
    lookup(host, { ...options, all: true }, (error, found) => {
      const passed = error ? [] : found.filter(({ address }) => mayCall(allowed, host, address));
      const [first] = passed;
      if (!first) done(error ?? refusal(host), []);
      else done(null, options.all ? passed : first.address, first.family);
    });
  const connect = buildConnector({ lookup: guardedLookup, timeout: CONNECT_TIMEOUT_MS });

  return (options, done) => {
    // Node looks up only names.
    const host = plainHost(options.hostname);
    if (isIP(host) && !mayCall(allowed, host, host)) queueMicrotask(() => done(refusal(host), null));
    else connect(options, done);
  };
}

function toFailure(error: unknown): CallFailure {
  if (error instanceof CallFailure) return error;
  const cause = error instanceof Error && 'code' in error ? String(error.code) : 'no valid HTTP';
  return new CallFailure(`The connection failed (${cause}).`, true);
}

async function* limited(body: AsyncIterable<Buffer>, maxBytes: number): AsyncGenerator<Buffer> {
  let bytes = 0;
  try {
    for await (const chunk of body) {
      bytes += chunk.length;
      if (bytes > maxBytes) throw new CallFailure(`The answer is longer than ${maxBytes} bytes.`, false);
      yield chunk;
    }
  } catch (error) {
    throw toFailure(error);
  }
}

/** The one way out for webhooks, the connector and collectors. */
export function createOutbound(allowed: AllowList, stopping: AbortSignal): Outbound {
  const dispatcher = new Agent({
    connect: guardedConnector(allowed),
    headersTimeout: SILENCE_TIMEOUT_MS,
    bodyTimeout: SILENCE_TIMEOUT_MS,
  });
  stopping.addEventListener('abort', () => dispatcher.destroy(new CallFailure('The worker stopped.', true)));

  return {
    stopping,
    async call({ url, method, headers, body, timeoutMs, maxBytes }, read) {
      const deadline = new AbortController();
      const late = () => deadline.abort(new CallFailure(`No whole answer came within ${timeoutMs / 1000} s.`, true));
      const timer = setTimeout(late, timeoutMs);
      try {
        const reply = await request(url, {
          dispatcher,
          method,
          headers: { 'user-agent': 'Levy', ...headers },
          body: body ?? null,
          signal: deadline.signal,
        }).catch((error: unknown) => Promise.reject(toFailure(error)));
        // Until it is read, nothing else would hear of the stream's failure, and that would end the process.
        reply.body.on('error', () => {});
        const retryAfter = String(reply.headers['retry-after'] ?? '');
        return await read({ status: reply.statusCode, retryAfter, body: limited(reply.body, maxBytes) }).finally(() =>
          reply.body.destroy(),
        );
      } finally {
        clearTimeout(timer);
      }
    },
  };
}
