import type { IncomingHttpHeaders } from 'node:http';
import type { Identity } from '../../activities/tenants/authenticate.ts';
import type { Answer } from '../../domain/answer.ts';
import { isOverload, LevyError } from '../../domain/errors.ts';
import { LIMITS } from '../../domain/limits.ts';
import type { Caller } from '../../domain/tenants/api-key.ts';
import { noteRequest } from '../monitoring/requests.ts';
import type { Services } from '../services.ts';
import { readJson, readJsonOrYaml } from './body.ts';
import { HttpCall, type HttpContext } from './http-call.ts';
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
    const place = services.admit(identity.tenant?.id ?? '');
    try {
      if (route.takesFile) await place.roomForUpload();
      if (route.method !== 'get' && !route.takesFile)
        body ??= (route.takesYaml ? readJsonOrYaml : readJson)(request, place);
      const sentBody = body ? await body : {};
      return await route.serve(new HttpCall(route, services, context, { identity, isKeyCached, key, sentBody }));
    } finally {
      place.leave();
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
