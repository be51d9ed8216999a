import { raw } from 'hono/html';
import type { Child } from 'hono/jsx';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import { LevyError } from '../../domain/kernel/errors.ts';
import type { Role } from '../../domain/parties/tenants/api-key.ts';
import { Layout, type Screen } from '../components/layout.tsx';
import { unlessRefused } from './api-client.ts';
import { leaveNotice, takeNotice } from './cookies.ts';
import { ROOT } from './href.ts';
import { type Visit, VisitContext } from './visit.ts';

export interface Page {
  readonly methods: readonly ('GET' | 'POST')[];
  readonly path: string;
  /** Only the owner and operators, unless it says otherwise. The API checks each call as well. */
  readonly roles?: readonly Role[];
  readonly needsNoTenant?: true;
  readonly takesFile?: true;
  serve(visit: Visit): Promise<Response>;
}

export type PageOptions = Pick<Page, 'roles' | 'needsNoTenant' | 'takesFile'>;

/** Where a change leads, and what is said there. */
export interface Done {
  readonly to: string;
  readonly notice?: string;
}

export async function showPart(visit: Visit, part: Child, status = 200): Promise<Response> {
  return visit.context.html(
    <VisitContext.Provider value={visit}>{part}</VisitContext.Provider>,
    status as ContentfulStatusCode,
  );
}

export function show(visit: Visit, screen: Screen, status = 200): Promise<Response> {
  return showPart(
    visit,
    [raw('<!doctype html>'), <Layout screen={screen} notice={takeNotice(visit.context)} />],
    status,
  );
}

export function finish({ context }: Visit, { to, notice }: Done): Response {
  if (notice) leaveNotice(context, { tone: 'good', text: notice });
  return context.redirect(to, 303);
}

export function view(path: string, load: (visit: Visit) => Promise<Screen>, options?: PageOptions): Page {
  return { methods: ['GET'], path, ...options, serve: async (visit) => show(visit, await load(visit)) };
}

/** Any address that does not lead back into the console gives way to its first page. */
export function ownAddress(address: string | null | undefined): string {
  const { pathname = '', search = '' } = URL.parse(address ?? '', 'http://console') ?? {};
  return pathname.startsWith(`${ROOT}/`) ? pathname + search : ROOT;
}

/** A change that takes one click. It returns to the page of its button, unless it says otherwise. */
export function action(path: string, act: (visit: Visit) => Promise<Partial<Done>>, options?: PageOptions): Page {
  return {
    methods: ['POST'],
    path,
    ...options,
    async serve(visit) {
      const back = ownAddress(visit.context.req.header('referer'));
      const done = await unlessRefused(act(visit));
      if (!(done instanceof LevyError)) return finish(visit, { to: back, ...done });
      leaveNotice(visit.context, { tone: 'bad', text: done.message });
      return finish(visit, { to: back });
    },
  };
}
