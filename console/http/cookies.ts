import { deleteCookie, getCookie, setCookie } from 'hono/cookie';
import type { HttpContext } from '../../api/http/http-call.ts';
import { SESSION_HOURS } from '../../api/sign-ins.ts';
import { ROOT } from './href.ts';

const NOTICE_CHARS = 400;

/** What an action has to say, on the page that it leads to. */
export interface Notice {
  readonly tone: 'good' | 'bad';
  readonly text: string;
}

function cookie(name: string, maxAge: number) {
  return {
    read: (context: HttpContext) => getCookie(context, name),
    clear: (context: HttpContext) => deleteCookie(context, name, { path: ROOT }),
    write(context: HttpContext, value: string) {
      const { req } = context;
      const secure = [req.header('origin'), req.header('x-forwarded-proto')].some((each) => each?.startsWith('https'));
      setCookie(context, name, value, { path: ROOT, httpOnly: true, sameSite: 'Lax', secure, maxAge });
    },
  };
}

export const sessionCookie = cookie('levy_session', SESSION_HOURS * 3600);

const noticeCookie = cookie('levy_notice', 60);

export function leaveNotice(context: HttpContext, { tone, text }: Notice): void {
  noticeCookie.write(context, `${tone}:${text.slice(0, NOTICE_CHARS).toWellFormed()}`);
}

export function takeNotice(context: HttpContext): Notice | undefined {
  const [, tone, text] = /^(good|bad):(.+)$/s.exec(noticeCookie.read(context) ?? '') ?? [];
  if (text === undefined) return undefined;
  noticeCookie.clear(context);
  return { tone: tone === 'good' ? 'good' : 'bad', text };
}
