import type { IncomingMessage } from 'node:http';
import type { HttpBindings } from '@hono/node-server';
import type { Context } from 'hono';
import { z } from 'zod';
import type { Identity } from '../../activities/parties/tenants/authenticate.ts';
import { toRepeatable } from '../../activities/parties/tenants/idempotency.ts';
import { invalidField, LevyError, notFound, present } from '../../domain/kernel/errors.ts';
import { identifier } from '../../domain/kernel/fields.ts';
import { parse } from '../../domain/kernel/parse.ts';
import type { Caller } from '../../domain/parties/tenants/api-key.ts';
import type { Tenant } from '../../domain/parties/tenants/tenant.ts';
import { ALL_TENANTS } from '../../store/kernel/database/session.ts';
import type { Services } from '../services.ts';
import type { Call, Route } from './route.ts';

export type HttpContext = Context<{ Bindings: HttpBindings }>;

export interface Sent {
  readonly identity: Identity;
  readonly isKeyCached: boolean;
  readonly key: string;
  readonly sentBody: unknown;
}

const NOTHING = z.compile(z.strictObject({}));

/** Taking one value of two would answer a question that was not asked. */
function readQuery({ req }: HttpContext): Record<string, string | undefined> {
  if (!req.url.includes('?')) return {};
  const parameters = Object.entries(req.queries()).map(([name, [value, ...others]]) => {
    if (others.length > 0) throw invalidField([name], 'Is given more than once.');
    return [name, value];
  });
  return Object.fromEntries(parameters);
}

function readParam({ req }: HttpContext, name: string): string {
  const value = present(req.param(name), `path parameter ${name}`);
  if (!identifier.safeParse(value).success) throw notFound(name, value);
  return value;
}

/**
 * A class for the sake of its getters. V8 keeps those of an object literal in its old generation, and through them the
 * whole request, body and all, until the next full collection.
 */
export class HttpCall implements Call {
  readonly services: Services;
  readonly request: IncomingMessage;
  readonly caller: Caller;
  readonly isKeyCached: boolean;
  readonly query: unknown;
  readonly body: unknown;
  readonly param: Call['param'];
  readonly repeatable: Call['repeatable'];
  readonly #tenant: Tenant | undefined;

  constructor(route: Route, services: Services, context: HttpContext, { identity, isKeyCached, key, sentBody }: Sent) {
    const sentQuery = readQuery(context);
    this.services = services;
    this.request = context.env.incoming;
    this.caller = identity.caller;
    this.isKeyCached = isKeyCached;
    this.#tenant = identity.tenant;
    this.query = parse(route.query ?? NOTHING, sentQuery);
    this.body = parse(route.body ?? NOTHING, sentBody);
    this.param = (name) => readParam(context, name);
    this.repeatable = (content) => {
      const sent = route.method === 'post' ? this.request.headers['idempotency-key']?.toString() : undefined;
      if (sent === undefined) return undefined;
      return toRepeatable(sent, [context.req.path, sentQuery, content ?? sentBody], route.answersSecret && key);
    };
  }

  get visible() {
    return this.services.database.session(this.#tenant?.id ?? ALL_TENANTS);
  }

  get tenant() {
    if (this.#tenant) return this.#tenant;
    throw new LevyError('tenant_required', 'The owner acts inside a tenant: name it in the Levy-Tenant header.');
  }

  get session() {
    return this.services.database.session(this.tenant.id);
  }
}
