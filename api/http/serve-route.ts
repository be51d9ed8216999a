import type { IncomingHttpHeaders } from 'node:http';
import type { Identity } from '../../activities/parties/tenants/authenticate.ts';
import type { Answer } from '../../domain/kernel/answer.ts';
import { isOverload, LevyError } from '../../domain/kernel/errors.ts';
import { LIMITS } from '../../domain/kernel/limits.ts';
import type { Caller } from '../../domain/parties/tenants/api-key.ts';
import { ALL_TENANTS } from '../../store/kernel/database/session.ts';
import { boundRead } from '../load/reads.ts';
import { noteRequest } from '../monitoring/requests.ts';
import type { Services } from '../services.ts';
import { readJson, readJsonOrYaml } from './body.ts';
import { HttpCall, type HttpContext, type Sent } from './http-call.ts';
import { type Route, STAFF } from './route.ts';

export function bearerKey(header = ''): string {
  const key = /^Bearer +(\S+)$/i.exec(header)?.[1];
  if (key) return key;
  throw new LevyError('unauthorized', 'Send an API key as "Authorization: Bearer <key>".');
}

function checkRole({ roles = STAFF }: Route, { role }: Caller): void {
  if (roles.includes(role)) return;
  throw new LevyError('forbidden', `This route is for the roles ${roles.join(', ')}; the key's role is ${role}.`);
}

/** A key that was not looked up may have been revoked, so it gets no more than a small body read. */
function mayUseCachedKey(route: Route, headers: IncomingHttpHeaders): boolean {
  const isPlain = headers['levy-tenant'] === undefined;
  return route.recordsOneEvent === true && isPlain && Number(headers['content-length']) <= LIMITS.smallBodyBytes;
}

/** The route is given a database on which all that it does counts against the caller, and ends with the read. */
function serveRead(route: Route, services: Services, context: HttpContext, sent: Sent): Promise<Answer> {
  const { caller, tenant } = sent.identity;
  const reader = caller.role === 'owner' || !tenant ? ALL_TENANTS : tenant.id;
  // For the console this is the browser's request. A form may read between two writes, and is not left half done.
  const { method, socket } = context.env.outgoing.req;
  return boundRead(method === 'POST' ? undefined : socket, (signal) => {
    const database = services.database.forRead(reader, signal);
    return route.serve(new HttpCall(route, { ...services, database }, context, sent));
  });
}

/** Every route under /v1 passes through here: who is calling, whether they may, and only then what they sent. */
export async function serveRoute(route: Route, services: Services, context: HttpContext): Promise<Answer> {
  const request = context.env.incoming;
  const { headers } = request;
  noteRequest(request, { route: route.path });
  const key = bearerKey(headers.authorization);
  let body: Promise<unknown> | undefined;

  async function serveAs(identity: Identity, isKeyCached: boolean): Promise<Answer> {
    noteRequest(request, { tenantId: identity.tenant?.id });
    checkRole(route, identity.caller);
    const slot = services.admit(identity.tenant?.id ?? '');
    try {
      if (route.takesFile) await slot.reserveUpload();
      if (route.method !== 'get' && !route.takesFile)
        body ??= (route.takesYaml ? readJsonOrYaml : readJson)(request, slot);
      const sentBody = body ? await body : {};
      const sent = { identity, isKeyCached, key, sentBody };
      if (route.method === 'get') return await serveRead(route, services, context, sent);
      return await route.serve(new HttpCall(route, services, context, sent));
    } finally {
      slot.leave();
    }
  }

  const cached = mayUseCachedKey(route, headers) ? services.cachedHolder(key) : undefined;
  try {
    if (cached) return await serveAs(cached, true);
  } catch (error) {
    // Nothing was written, and the refusal may be owed to a key or a tenant that has changed.
    if (!(error instanceof LevyError) || isOverload(error)) throw error;
  }
  return await serveAs(await services.authenticate(key, headers['levy-tenant']?.toString()), false);
}
