import type { HttpBindings } from '@hono/node-server';
import { Hono } from 'hono';
import { raw } from 'hono/html';
import type { Child } from 'hono/jsx';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import type { HttpContext } from '../../api/http/http-call.ts';
import type { Services } from '../../api/services.ts';
import { beginSession, type Credentials, endSession, redeemLink } from '../../api/sign-ins.ts';
import { LevyError } from '../../domain/kernel/errors.ts';
import { LIMITS } from '../../domain/kernel/limits.ts';
import { Brand, Document } from '../components/layout.tsx';
import { unlessRefused } from './api-client.ts';
import { createAttempts } from './attempts.ts';
import { sessionCookie } from './cookies.ts';
import { checkSameOrigin, readForm } from './guards.ts';
import { href, ROOT } from './href.ts';
import { ownAddress } from './page.tsx';
import { findSignedIn } from './serve-page.tsx';

/** A page for someone who is not signed in. */
export function showOutside(context: HttpContext, title: string, content: Child, status: number) {
  const page = (
    <>
      {raw('<!doctype html>')}
      <Document title={title}>
        <main class="outside">
          <Brand />
          <div class="card padded">
            <h1>{title}</h1>
            {content}
          </div>
        </main>
      </Document>
    </>
  );
  return context.html(page, status as ContentfulStatusCode);
}

function showForm(context: HttpContext, status: number, cause?: string) {
  const form = (
    <form method="post" action={href('/sign-in', { next: context.req.query('next') })} class="form">
      <div class="field">
        <label for="key">API key</label>
        <input
          id="key"
          name="key"
          type="password"
          required
          autofocus
          autocomplete="current-password"
          aria-describedby="about-key"
          aria-invalid={cause ? 'true' : undefined}
        />
        <p id="about-key" class={cause ? 'cause' : 'hint'} role={cause ? 'alert' : undefined}>
          {cause ?? 'The key’s role decides what you see.'}
        </p>
      </div>
      <button type="submit" class="button primary">
        Sign in
      </button>
    </form>
  );
  return showOutside(context, 'Sign in', form, status);
}

export function signInPages(services: Services) {
  const { database, authenticate } = services;
  const attempts = createAttempts();

  async function letIn(context: HttpContext, credentials: Credentials): Promise<Response> {
    const earlier = sessionCookie.read(context);
    if (earlier) await endSession(database, earlier);
    sessionCookie.write(context, await beginSession(database, credentials));
    return context.redirect(ownAddress(context.req.query('next')), 303);
  }

  return new Hono<{ Bindings: HttpBindings }>()
    .get('/', async (context) => {
      const link = context.req.query('link');
      if (link === undefined || context.req.method === 'HEAD') return showForm(context, 200);
      const credentials = await redeemLink(database, link);
      if (credentials) return letIn(context, credentials);
      if (await findSignedIn(services, context)) return context.redirect(ROOT, 303);
      return showForm(context, 401, 'That link has been used or has expired. Sign in with a key.');
    })
    .post('/', async (context) => {
      checkSameOrigin(context);
      const key = (await readForm(context, LIMITS.signInFormBytes)).get('key')?.toString().trim() ?? '';
      const identity = await unlessRefused(authenticate(key, undefined));
      const address = context.env.incoming.socket.remoteAddress ?? '';
      const seconds = attempts.secondsToWait(address);
      // Only the owner's key may be a person's choice. The others cannot be guessed, and holding them back too
      // would let one stranger lock out everybody behind the same proxy.
      if (seconds > 0 && (identity instanceof LevyError || identity.caller.role === 'owner')) {
        context.header('retry-after', String(seconds));
        return showForm(context, 429, `Too many wrong keys. Try again in ${seconds} seconds.`);
      }
      if (!(identity instanceof LevyError)) return letIn(context, { key, tenantId: null });
      attempts.noteFailure(address);
      return showForm(context, 401, identity.message);
    });
}
