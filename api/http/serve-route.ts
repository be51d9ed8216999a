import { LevyError } from '../../domain/errors.ts';
import { noteRequest } from '../monitoring/requests.ts';
import type { Services } from '../services.ts';
import type { Answer } from './answer.ts';
import { readJson, readJsonOrYaml } from './body.ts';
import { HttpCall, type HttpContext } from './http-call.ts';
import { type Route, STAFF } from './route.ts';

export function bearerKey(header = ''): string {
  const key = /^Bearer +(\S+)$/i.exec(header)?.[1];
  if (key) return key;
  throw new LevyError('unauthorized', 'Send an API key as "Authorization: Bearer <key>".');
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
    return await route.serve(new HttpCall(route, services, context, { key, caller, tenant, sentBody }));
  } finally {
    place.leave();
  }
}
