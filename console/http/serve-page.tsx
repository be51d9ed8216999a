import type { HttpContext } from '../../api/http/http-call.ts';
import { STATUS_OF, toProblem } from '../../api/http/problems.ts';
import { STAFF } from '../../api/http/route.ts';
import type { Services } from '../../api/services.ts';
import { endSession, findSession, formTokenOf, moveSession } from '../../api/sign-ins.ts';
import { LevyError, present } from '../../domain/kernel/errors.ts';
import { problemScreen } from '../components/problem.tsx';
import { createApiClient, type Dispatch, unlessRefused } from './api-client.ts';
import { sessionCookie } from './cookies.ts';
import { type AdmitForm, largestForm } from './form-admission.ts';
import { checkFormToken, checkSameOrigin, readForm } from './guards.ts';
import { href, ROOT } from './href.ts';
import { type Page, show } from './page.tsx';
import type { Visit } from './visit.ts';

export async function findSignedIn({ database, authenticate }: Services, context: HttpContext) {
  const token = sessionCookie.read(context);
  const credentials = token && (await findSession(database, token));
  if (!token || !credentials) return undefined;
  const identity = await unlessRefused(authenticate(credentials.key, credentials.tenantId ?? undefined));
  return identity instanceof LevyError ? undefined : { token, credentials, ...identity };
}

type SignedIn = NonNullable<Awaited<ReturnType<typeof findSignedIn>>>;

/** htmx would follow a redirect and put a whole page where a part belongs. */
function leaveFor(context: HttpContext, address: string): Response {
  return context.req.header('hx-request')
    ? context.body(null, 204, { 'hx-redirect': address })
    : context.redirect(address, 303);
}

function visitOf(
  services: Services,
  dispatch: Dispatch,
  context: HttpContext,
  { token, credentials, caller, tenant }: SignedIn,
  form: FormData,
): Visit {
  const url = new URL(context.req.url);
  return {
    context,
    services,
    api: createApiClient(dispatch, context.env, credentials, form.get('_submission')?.toString()),
    apiAcrossTenants: createApiClient(dispatch, context.env, { ...credentials, tenantId: null }),
    caller,
    pickedTenant: tenant,
    get tenant() {
      return present(tenant, 'tenant');
    },
    isStaff: STAFF.includes(caller.role),
    url,
    params: { id: '', ...context.req.param() },
    query: Object.fromEntries([...url.searchParams].filter(([, value]) => value !== '')),
    form,
    formToken: formTokenOf(token, credentials.tenantId),
    pickTenant: (id) => moveSession(services.database, token, id),
    async signOut() {
      await endSession(services.database, token);
      sessionCookie.clear(context);
    },
  };
}

/** Every page but sign-in passes through here: who is asking, whether they may, and only then what they sent. */
export async function servePage(
  page: Page,
  services: Services,
  dispatch: Dispatch,
  admitForm: AdmitForm,
  context: HttpContext,
): Promise<Response> {
  const url = new URL(context.req.url);
  const isChange = context.req.method === 'POST';
  const signedIn = await findSignedIn(services, context);
  if (!signedIn) {
    const isWorthReturning = !isChange && url.pathname !== ROOT && !context.req.header('hx-request');
    return leaveFor(context, href('/sign-in', { next: isWorthReturning ? url.pathname + url.search : undefined }));
  }
  const { caller, tenant } = signedIn;
  if (!tenant && !page.needsNoTenant) return leaveFor(context, href('/tenants'));

  const visitWith = (form: FormData) => visitOf(services, dispatch, context, signedIn, form);
  const visit = visitWith(new FormData());
  try {
    if (!(page.roles ?? STAFF).includes(caller.role))
      throw new LevyError('forbidden', `This page is not for a key with the role ${caller.role}.`);
    if (!isChange) return await page.serve(visit);
    checkSameOrigin(context);
    const { takesFile = false } = page;
    const leave = await admitForm(tenant?.id ?? '', context.req.header('content-length'), takesFile);
    try {
      const form = await readForm(context, largestForm(takesFile));
      checkFormToken(form.get('_token'), visit.formToken);
      return await page.serve(visitWith(form));
    } finally {
      leave();
    }
  } catch (error) {
    const problem = toProblem(error);
    if (problem.code === 'internal_error' && !(error instanceof LevyError))
      services.logger.error({ err: error, path: url.pathname }, 'A page failed');
    return show(visit, problemScreen(problem), STATUS_OF[problem.code]);
  }
}
