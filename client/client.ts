import { setTimeout as sleep } from 'node:timers/promises';
// Node 20's own fetch can wait for ever when a server closes the connection as soon as it is made.
import { fetch, type Response } from 'undici';
import type { Api } from '#api-types';
import type { Problem } from '../domain/kernel/errors.ts';
import type { Progress, RunView } from '../domain/kernel/runs/run.ts';
import { errorCode, SetupError } from './setup-error.ts';

const POLL_MS = 100;
/** A run outlives the API instance that began it, so its follower waits for the next one. */
const OUTAGE_MS = 60_000;
const OUTAGE_POLL_MS = 1000;

/** Levy answered, and said no. */
export class Refusal extends Error {
  override readonly name = 'Refusal';
  readonly problem: Problem;

  constructor(problem: Problem) {
    super(problem.detail);
    this.problem = problem;
  }

  /** Whether the same request may succeed later. */
  get mayPass(): boolean {
    return this.problem.code === 'unavailable' || this.problem.code === 'too_many_requests';
  }
}

export interface Connection {
  readonly url: string;
  readonly key: string;
  /** For the owner's key: the tenant to act in. */
  readonly tenant?: string | undefined;
}

interface Controls {
  readonly idempotencyKey?: string;
  /** Hears how far the run is that the request begins. */
  readonly onProgress?: (progress: Progress) => void;
  /** Stops the waiting. A run that has begun goes on. */
  readonly signal?: AbortSignal;
}

interface Options extends Controls {
  readonly params?: object;
  readonly query?: object;
}

type Method = keyof Api;
type Part<Route, Name extends string> = Route extends Record<Name, infer Value> ? Value : never;

/** Required where the route has a parameter that is. */
type Given<Route, Name extends string> =
  object extends Part<Route, Name> ? Partial<Record<Name, Part<Route, Name>>> : Record<Name, Part<Route, Name>>;
type OptionsOf<Route> = Controls & Given<Route, 'params'> & Given<Route, 'query'>;
type Rest<Route> = object extends OptionsOf<Route> ? [options?: OptionsOf<Route>] : [options: OptionsOf<Route>];

export type BodyOf<Verb extends Method, Path extends keyof Api[Verb]> = Part<Api[Verb][Path], 'body'>;
export type QueryOf<Verb extends Method, Path extends keyof Api[Verb]> = Part<Api[Verb][Path], 'query'>;
export type ResultOf<Verb extends Method, Path extends keyof Api[Verb]> = Part<Api[Verb][Path], 'result'>;

type WithoutBody<Verb extends Method> = <Path extends keyof Api[Verb]>(
  path: Path,
  ...rest: Rest<Api[Verb][Path]>
) => Promise<ResultOf<Verb, Path>>;

type WithBody<Verb extends Method> = <Path extends keyof Api[Verb]>(
  path: Path,
  body: BodyOf<Verb, Path>,
  ...rest: Rest<Api[Verb][Path]>
) => Promise<ResultOf<Verb, Path>>;

/** Paths are written as in the OpenAPI document. A request that begins a run follows it to its end. */
export interface Client {
  readonly tenant: string | undefined;
  readonly get: WithoutBody<'get'>;
  readonly post: WithBody<'post'>;
  readonly put: WithBody<'put'>;
  readonly patch: WithBody<'patch'>;
  readonly delete: WithoutBody<'delete'>;
  /** For an answer that is a file. */
  download<Path extends keyof Api['get']>(path: Path, ...rest: Rest<Api['get'][Path]>): Promise<Uint8Array>;
  /** Without types: for a body that comes from a person's file, or a route that is newer than this client. */
  send<Result>(method: Method, path: string, body?: unknown, options?: Options): Promise<Result>;
}

function targetOf(path: string, { params = {}, query = {} }: Options): string {
  const values = new Map(Object.entries(params));
  const filled = path.replace(/{(\w+)}/g, (_, name) => encodeURIComponent(values.get(name)));
  const search = new URLSearchParams(Object.entries(query).filter(([, value]) => value !== undefined));
  return search.size > 0 ? `${filled}?${search}` : filled;
}

function isFile(body: unknown): body is Uint8Array | AsyncIterable<Uint8Array> {
  return body instanceof Uint8Array || (typeof body === 'object' && body !== null && Symbol.asyncIterator in body);
}

const notLevy = (url: string, { status }: Response) =>
  new SetupError(`${url} answered ${status} and not as Levy does; check LEVY_URL.`);
const isJson = ({ headers }: Response) => headers.get('content-type')?.includes('json');

async function request(
  { url, key, tenant }: Connection,
  method: Method,
  path: string,
  body: unknown,
  options: Options,
): Promise<Response> {
  const { idempotencyKey, onProgress, signal } = options;
  const response = await fetch(url.replace(/\/$/, '') + targetOf(path, options), {
    method: method.toUpperCase(),
    headers: {
      authorization: `Bearer ${key}`,
      'content-type': isFile(body) ? 'application/octet-stream' : 'application/json',
      ...(tenant && { 'levy-tenant': encodeURIComponent(tenant) }),
      ...(idempotencyKey && { 'idempotency-key': idempotencyKey }),
      ...(onProgress && { prefer: 'respond-async' }),
    },
    body: isFile(body) ? body : JSON.stringify(body),
    signal,
    duplex: 'half',
    // Otherwise fetch keeps a copy of a whole upload, in case it has to send it again.
    redirect: 'error',
    window: null,
  }).catch((error: Error) => {
    signal?.throwIfAborted();
    throw new SetupError(
      `Levy cannot be reached at ${url} (${errorCode(error.cause) ?? error.message}); check that it is running.`,
    );
  });
  if (response.ok) return response;
  throw isJson(response) ? new Refusal((await response.json()) as Problem) : notLevy(url, response);
}

async function askAfter(connection: Connection, id: string, signal: AbortSignal | undefined): Promise<RunView> {
  const deadline = Date.now() + OUTAGE_MS;
  for (;;) {
    try {
      return await exchange<RunView>(connection, 'get', '/v1/runs/{id}', undefined, { params: { id }, signal });
    } catch (error) {
      const isFinal = error instanceof Refusal && !error.mayPass;
      if (isFinal || Date.now() > deadline) throw error;
      await sleep(OUTAGE_POLL_MS, undefined, { signal });
    }
  }
}

async function follow(connection: Connection, id: string, { onProgress, signal }: Controls): Promise<unknown> {
  for (;;) {
    await sleep(POLL_MS, undefined, { signal });
    const run = await askAfter(connection, id, signal);
    if (run.error) throw new Refusal(run.error as Problem);
    if (run.status === 'succeeded') return run.result;
    onProgress?.(run.progress);
  }
}

async function exchange<Result>(
  connection: Connection,
  method: Method,
  path: string,
  body?: unknown,
  options: Options = {},
): Promise<Result> {
  const response = await request(connection, method, path, body, options);
  if (!isJson(response)) throw notLevy(connection.url, response);
  const answer = await response.json();
  return (
    response.status === 202 ? await follow(connection, (answer as { runId: string }).runId, options) : answer
  ) as Result;
}

export function createClient({ url, key, tenant }: Connection): Client {
  const connection = { url, key, tenant };
  const send: Client['send'] = (method, path, body, options) => exchange(connection, method, path, body, options);
  const withBody =
    (method: Method) =>
    <Result>(path: PropertyKey, body: unknown, ...[options]: unknown[]) =>
      send<Result>(method, String(path), body, options as Options);
  const withoutBody =
    (method: Method) =>
    <Result>(path: PropertyKey, ...[options]: unknown[]) =>
      send<Result>(method, String(path), undefined, options as Options);

  return {
    tenant,
    get: withoutBody('get'),
    post: withBody('post'),
    put: withBody('put'),
    patch: withBody('patch'),
    delete: withoutBody('delete'),
    async download(path, ...[options]) {
      return new Uint8Array(await (await request(connection, 'get', path, undefined, options ?? {})).arrayBuffer());
    },
    send,
  };
}
