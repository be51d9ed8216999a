import { randomUUID } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Services } from '../services.ts';

const CALLERS_ID = /^[\w.:=-]{1,128}$/;
const PAGES = /^\/(health(?:\/live|\/ready)?|metrics|openapi\.json|docs|console)(?=[/?]|$)/;
const PROBES = /^\/(health|metrics)/;

interface Notes {
  readonly requestId: string;
  /** As in the OpenAPI document. The path itself is never logged: a link to the console holds a secret. */
  route?: string;
  tenantId?: string | undefined;
  workflowId?: string;
  code?: string;
}

const NOTES = Symbol('notes');
type Noted = IncomingMessage & { [NOTES]?: Notes };

/** Adds to the line that is logged when the request has been answered. */
export function noteRequest(request: Noted, more: Omit<Notes, 'requestId'>): void {
  Object.assign(request[NOTES] ?? {}, more);
}

export const requestIdOf = (request: Noted) => request[NOTES]?.requestId;

/** Gives a request its id, and then one line in the log and one measurement. */
export function observeRequest(
  { logger, metrics }: Pick<Services, 'logger' | 'metrics'>,
  request: Noted,
  response: ServerResponse,
): void {
  const started = performance.now();
  const sentId = String(request.headers['x-request-id'] ?? '');
  const notes: Notes = { requestId: CALLERS_ID.test(sentId) ? sentId : randomUUID() };
  request[NOTES] = notes;
  response.setHeader('x-request-id', notes.requestId);
  response.once('close', () => {
    const elapsed = performance.now() - started;
    const { method = '', url = '' } = request;
    const { requestId, tenantId, workflowId, code } = notes;
    const route = notes.route ?? PAGES.exec(url)?.[0] ?? 'unknown';
    // As nginx does, for a caller who left before the answer.
    const status = response.writableFinished ? response.statusCode : 499;
    metrics.requests.observe({ method, route, status }, elapsed / 1000);
    const level = PROBES.test(route) ? 'debug' : 'info';
    if (logger.isLevelEnabled(level))
      logger[level](
        { requestId, tenantId, workflowId, code, method, route, status, ms: Math.round(elapsed) },
        'Request',
      );
  });
}
