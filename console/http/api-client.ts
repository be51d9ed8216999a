import { createHash } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { Readable } from 'node:stream';
import type { HttpBindings } from '@hono/node-server';
import type * as Documented from '#api-types';
import type { Credentials } from '../../api/sign-ins.ts';
import type { RecurrentAssignmentView } from '../../domain/billing/recurrent/assignment.ts';
import type { CollectorView } from '../../domain/integrations/collectors/collector.ts';
import { LevyError, type Problem } from '../../domain/kernel/errors.ts';
import type { AuditEntry } from '../../domain/parties/audit-entry.ts';
import type { BillingPackageView } from '../../domain/prices/billing-packages/package.ts';
import type { FeePackageView } from '../../domain/prices/fee-packages/package.ts';
import type { PricingView } from '../../domain/prices/pricings/pricing.ts';
import type { TemplateView } from '../../domain/prices/recurrent-template.ts';
import type { AccountRate } from '../../domain/prices/schedules/account-rates.ts';
import type { Schedule } from '../../domain/prices/schedules/schedule.ts';
import { type Query, searchOf } from './href.ts';

/** The API's own request handler. */
export type Dispatch = (request: Request, bindings: HttpBindings) => Response | Promise<Response>;

type Api = Documented.Api;
type Method = keyof Api;
type PathOf<Verb extends Method> = keyof Api[Verb] & string;

/** The document describes these as they are sent, with their defaults optional. An answer always has them. */
type Answered =
  | [Documented.AccountRate, AccountRate]
  | [Documented.AuditEntry, AuditEntry]
  | [Documented.BillingPackage, BillingPackageView]
  | [Documented.BillingSetup, { pricings: PricingView[]; collectors: CollectorView[] }]
  | [Documented.Collector, CollectorView]
  | [Documented.FeePackage, FeePackageView]
  | [Documented.FeeSchedule, Schedule]
  | [Documented.Pricing, PricingView]
  | [Documented.RecurrentAssignment, RecurrentAssignmentView]
  | [Documented.RecurrentTemplate, TemplateView];

type Counterpart<Result, Pair = Answered> = Pair extends [infer Described, infer Whole]
  ? Result extends Described
    ? Whole
    : never
  : never;

type Complete<Result> = [Counterpart<Result>] extends [never]
  ? Result extends { items: (infer Item)[] }
    ? Omit<Result, 'items'> & { items: Complete<Item>[] }
    : Result
  : Counterpart<Result>;

type ResultOf<Verb extends Method, Path extends PathOf<Verb>> = Api[Verb][Path] extends { result: infer Result }
  ? Complete<Result>
  : never;

/** Queries and bodies are what a person typed, so they have no type: the route checks them. */
interface Sent {
  readonly params?: Readonly<Record<string, string>>;
  readonly query?: Query;
  readonly body?: object;
  readonly file?: AsyncIterable<Uint8Array> | readonly Uint8Array[];
}

type Send<Verb extends Method> = <Path extends PathOf<Verb>>(path: Path, sent?: Sent) => Promise<ResultOf<Verb, Path>>;

/** Paths are written as in the OpenAPI document. A refusal is thrown as a `LevyError`. */
export type ApiClient = { readonly [Verb in Method]: Send<Verb> } & {
  /** Begins a run without waiting for it, and returns its id. */
  start(path: PathOf<'post'>, sent?: Sent): Promise<string>;
  download(path: PathOf<'get'>, sent: Sent): Promise<Response>;
};

const sha256 = (text: string) => createHash('sha256').update(text).digest('hex');

/** Routes read their headers and body from Node's request, so a call has one of its own, on the browser's socket. */
function withBody(bindings: HttpBindings, headers: object, body: NonNullable<Sent['file']>): HttpBindings {
  const stream = Readable.from(body, { objectMode: false });
  return {
    ...bindings,
    incoming: Object.assign(stream, { headers, socket: bindings.incoming.socket }) as IncomingMessage,
  };
}

/**
 * The console is a client of the API that skips the network: each call passes through the real route, with the
 * person's own key. So roles, validation and what each role may see cannot differ between the two.
 * With `submission`, the id of a form, the same form sent twice acts once.
 */
export function createApiClient(
  dispatch: Dispatch,
  bindings: HttpBindings,
  { key, tenantId }: Credentials,
  submission?: string,
): ApiClient {
  async function request(
    method: Method,
    path: string,
    sent: Sent,
    more: Record<string, string> = {},
  ): Promise<Response> {
    const { params = {}, query = {}, body, file } = sent;
    const target =
      path.replace(/{(\w+)}/g, (_, name: string) => encodeURIComponent(params[name] ?? '')) + searchOf(query);
    const json = JSON.stringify(body ?? {});
    const headers = {
      authorization: `Bearer ${key}`,
      'content-type': file ? 'application/octet-stream' : 'application/json',
      ...(tenantId && { 'levy-tenant': tenantId }),
      ...(submission && !file && { 'idempotency-key': sha256(submission + target + json) }),
      ...more,
    };
    const sending = new Request(`http://console${target}`, { method: method.toUpperCase(), headers });
    const response = await dispatch(sending, withBody(bindings, headers, file ?? [Buffer.from(json)]));
    if (response.ok) return response;
    throw LevyError.from((await response.json()) as Problem);
  }

  const sender =
    (method: Method, headers?: Record<string, string>) =>
    async <Result>(path: string, sent: Sent = {}) =>
      (await (await request(method, path, sent, headers)).json()) as Result;

  return {
    get: sender('get'),
    post: sender('post'),
    put: sender('put'),
    patch: sender('patch'),
    delete: sender('delete'),
    start: async (path, sent) =>
      (await sender('post', { prefer: 'respond-async' })<{ runId: string }>(path, sent)).runId,
    download: (path, sent) => request('get', path, sent),
  };
}

/** For a part of a page that the page can do without. */
export async function unlessRefused<Result>(answer: Promise<Result>): Promise<Result | LevyError> {
  try {
    return await answer;
  } catch (error) {
    if (error instanceof LevyError) return error;
    throw error;
  }
}

export async function ifFound<Result>(answer: Promise<Result>): Promise<Result | undefined> {
  const result = await unlessRefused(answer);
  if (!(result instanceof LevyError)) return result;
  if (result.problem.code === 'not_found') return undefined;
  throw result;
}
