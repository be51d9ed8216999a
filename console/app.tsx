import type { HttpBindings } from '@hono/node-server';
import { Hono } from 'hono';
import { STATUS_OF, toProblem } from '../api/http/problems.ts';
import type { Services } from '../api/services.ts';
import { LevyError } from '../domain/kernel/errors.ts';
import { titleOfProblem } from './components/problem.tsx';
import type { Dispatch } from './http/api-client.ts';
import { createFormAdmission } from './http/form-admission.ts';
import { strictHeaders } from './http/guards.ts';
import { ROOT } from './http/href.ts';
import type { Page } from './http/page.tsx';
import { servePage } from './http/serve-page.tsx';
import { showOutside, signInPages } from './http/sign-in.tsx';
import { staticFiles } from './http/static-files.ts';
import { EVERYONE } from './navigation.ts';
import { PAGES } from './pages/index.ts';

const NO_SUCH_PAGE: Page = {
  methods: ['GET', 'POST'],
  path: '/*',
  roles: EVERYONE,
  needsNoTenant: true,
  serve: () => Promise.reject(new LevyError('not_found', 'There is no such page.')),
};

export function createConsole(services: Services, dispatch: Dispatch) {
  const app = new Hono<{ Bindings: HttpBindings }>().use(strictHeaders);
  app.route('/static', staticFiles());
  app.use(async (context, next) => {
    if (context.req.path === `${ROOT}/`) return context.redirect(ROOT);
    await next();
    return context.header('cache-control', 'no-store');
  });
  app.route('/sign-in', signInPages(services));
  const admitForm = createFormAdmission(services.admit);
  for (const page of [...PAGES, NO_SUCH_PAGE]) {
    app.on([...page.methods], page.path, (context) => servePage(page, services, dispatch, admitForm, context));
  }
  return app.onError((error, context) => {
    const problem = toProblem(error);
    if (problem.code === 'internal_error')
      services.logger.error({ err: error, path: context.req.path }, 'A page failed');
    return showOutside(context, titleOfProblem(problem), <p>{problem.detail}</p>, STATUS_OF[problem.code]);
  });
}
