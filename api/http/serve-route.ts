import type { HttpBindings } from '@hono/node-server';
import type { Context } from 'hono';
import { z } from 'zod';
import type { Identity } from '../../activities/tenants/authenticate.ts';
import { invalidField, LevyError, notFound, present } from '../../domain/errors.ts';
import { identifier } from '../../domain/kernel/fields.ts';
import { parse } from '../../domain/kernel/parse.ts';
import type { Tenant } from '../../domain/tenants/tenant.ts';
import { ALL_TENANTS } from '../../store/database/session.ts';
import { noteRequest } from '../monitoring/requests.ts';
import type { Services } from '../services.ts';
import type { Answer } from './answer.ts';
import { readJson, readJsonOrYaml } from './body.ts';
import { toRepeatable } from './idempotency.ts';
import { type Call, type Route, STAFF } from './route.ts';

export type HttpContext = Context<{ Bindings: HttpBindings }>;

interface Sent extends Identity {
  readonly key: string;
  readonly sentBody: unknown;
}

const NOTHING = z.strictObject({});

export function bearerKey(header = ''): string {
  const key = /^Bearer +(\S+)$/i.exec(header)?.[1];
  if (key) return key;
  throw new LevyError('unauthorized', 'Send an API key as "Authorization: Bearer <key>".');
}

function required(tenant: Tenant | undefined): Tenant {
  if (tenant) return tenant;
  throw new LevyError('tenant_required', 'The owner acts inside a tenant: name it in the Levy-Tenant header.');
}

/** Taking one value of two would answer a question that was not asked. */
function readQuery({ req }: HttpContext): Record<string, string | undefined> {
  const parameters = Object.entries(req.queries()).map(([name, [value, ...others]]) => {
    if (others.length > 0) throw invalidField([name], 'Is given more than once.');
    return [name, value];
  });
  return Object.fromEntries(parameters);
}

/** Every route under /v1 passes through here: who is calling, whether they may, and only then what they sent. */
export async function serveRoute(route: Route, services: Services, context: HttpContext): Promise<Answer> {
  const request = context.env.incoming;
  const { headers } = request;
  noteRequest(request, { route: route.path });
  const key = bearerKey(headers.authorization);
  const { caller, tenant } = await services.authenticate(key, headers['levy-tenant']?.toString());
  noteRequest(request, { tenantId: tenant?.id });
  const { roles = STAFF } = route;
  if (!roles.includes(caller.role)) {
    throw new LevyError(
      'forbidden',
      `This route is for the roles ${roles.join(', ')}; the key's role is ${caller.role}.`,
    );
  }

  const place = services.admit(tenant?.id ?? '');
  try {
    if (route.takesFile) await place.roomForUpload();
    const read = route.takesYaml ? readJsonOrYaml : readJson;
    const sentBody = route.method === 'get' || route.takesFile ? {} : await read(request, place);
    return await route.serve(toCall(route, services, context, { key, caller, tenant, sentBody }));
  } finally {
    place.leave();
  }
}

function toCall(route: Route, services: Services, context: HttpContext, sent: Sent): Call {
  const { key, caller, tenant, sentBody } = sent;
  const request = context.env.incoming;
  const sentQuery = readQuery(context);
  const idempotencyKey = route.method === 'post' ? request.headers['idempotency-key']?.toString() : undefined;
  return {
    services,
    request,
    caller,
    query: parse(route.query ?? NOTHING, sentQuery),
    body: parse(route.body ?? NOTHING, sentBody),
    get visible() {
      return services.database.session(tenant?.id ?? ALL_TENANTS);
    },
    get tenant() {
      return required(tenant);
    },
    get session() {
      return services.database.session(required(tenant).id);
    },
    param(name) {
      const value = present(context.req.param(name), `path parameter ${name}`);
      if (!identifier.safeParse(value).success) throw notFound(name, value);
      return value;
    },
    repeatable(content) {
      if (idempotencyKey === undefined) return undefined;
      return toRepeatable(
        idempotencyKey,
        [context.req.path, sentQuery, content ?? sentBody],
        route.answersSecret && key,
      );
    },
  };
}
