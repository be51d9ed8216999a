import type { HttpBindings } from '@hono/node-server';
import { Hono } from 'hono';
import { groupBy } from '../domain/kernel/collections.ts';
import { quote } from '../domain/kernel/errors.ts';
import { docsPage } from './docs-page.ts';
import { toResponse } from './http/answer.ts';
import { refusal, toProblem } from './http/problems.ts';
import { createRouter } from './http/router.ts';
import { serveRoute } from './http/serve-route.ts';
import { monitoringRoutes } from './monitoring/health.ts';
import { noteRequest, requestIdOf } from './monitoring/requests.ts';
import { openApiDocument } from './openapi.ts';
import { SUBJECTS } from './routes/index.ts';
import type { Services } from './services.ts';

/** Makes the console's pages, which call the API through `dispatch`. */
export type CreateConsole = (
  services: Services,
  dispatch: Hono<{ Bindings: HttpBindings }>['fetch'],
) => Hono<{ Bindings: HttpBindings }>;

export function createApp(services: Services, version: string, createConsole: CreateConsole) {
  const app = new Hono<{ Bindings: HttpBindings }>({ router: createRouter() });
  let document: object | undefined;
  app.get('/', (context) => context.redirect('/docs'));
  app.route('/', monitoringRoutes(services));
  app.get('/openapi.json', (context) => {
    document ??= openApiDocument(SUBJECTS, version);
    return context.json(document);
  });
  app.route('/docs', docsPage());

  const byPath = groupBy(Object.values(SUBJECTS).flat(), (route) => route.path.replace(/{(\w+)}/g, ':$1'));
  for (const [path, routes] of byPath) {
    for (const route of routes)
      app.on(route.method, path, async (context) => toResponse(await serveRoute(route, services, context)));
  }

  app.route('/console', createConsole(services, app.fetch));

  app.notFound(({ req }) => {
    const allowed = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'].filter(
      (method) => app.router.match(method, req.path)[0].length > 0,
    );
    if (allowed.length === 0)
      return toResponse(
        refusal({ code: 'not_found', detail: `There is no route ${quote(req.path)}. /docs lists them.` }),
      );
    const problem = refusal({
      code: 'method_not_allowed',
      detail: `${quote(req.path)} takes ${allowed.join(', ')}, not ${req.method}.`,
    });
    return toResponse({ ...problem, headers: { allow: allowed.join(', ') } });
  });
  app.onError((error, { env: { incoming } }) => {
    const problem = toProblem(error);
    noteRequest(incoming, { code: problem.code });
    if (problem.code === 'internal_error')
      services.logger.error({ err: error, requestId: requestIdOf(incoming) }, 'A request failed');
    return toResponse(refusal(problem));
  });
  return app;
}
