import { timingSafeEqual } from 'node:crypto';
import { ReadableStream } from 'node:stream/web';
import { secureHeaders } from 'hono/secure-headers';
import { streamBody } from '../../api/http/body.ts';
import type { HttpContext } from '../../api/http/http-call.ts';
import { LevyError } from '../../domain/kernel/errors.ts';

const SELF = ["'self'"];
const NONE = ["'none'"];

export const strictHeaders = secureHeaders({
  contentSecurityPolicy: {
    defaultSrc: NONE,
    scriptSrc: SELF,
    styleSrc: SELF,
    imgSrc: SELF,
    connectSrc: SELF,
    formAction: SELF,
    baseUri: NONE,
    frameAncestors: NONE,
  },
  // Under `no-referrer`, a browser would hide the origin of the console's own forms.
  referrerPolicy: 'same-origin',
  xFrameOptions: 'DENY',
  // These two are for whoever ends TLS to decide, and browsers complain of them over plain HTTP.
  strictTransportSecurity: false,
  crossOriginOpenerPolicy: false,
});

/** Every browser says where a form came from. What says nothing is no browser, and holds nobody else's cookie. */
export function checkSameOrigin({ req }: HttpContext): void {
  const site = req.header('sec-fetch-site');
  const origin = req.header('origin');
  const isOwn = site
    ? ['same-origin', 'none'].includes(site)
    : !origin || URL.parse(origin)?.host === new URL(req.url).host;
  if (!isOwn) throw new LevyError('forbidden', 'This form was sent from another site, so nothing was done.');
}

export function checkFormToken(sent: unknown, expected: string): void {
  const [left, right] = [Buffer.from(typeof sent === 'string' ? sent : ''), Buffer.from(expected)];
  if (left.length === right.length && timingSafeEqual(left, right)) return;
  throw new LevyError(
    'forbidden',
    'This form is from another sign-in or another tenant, so nothing was done. Open the page again.',
  );
}

export async function readForm({ env, req }: HttpContext, maxBytes: number): Promise<FormData> {
  const headers = { 'content-type': req.header('content-type') ?? '' };
  return new Response(ReadableStream.from(streamBody(env.incoming, maxBytes)), { headers })
    .formData()
    .catch((error: unknown) => {
      if (error instanceof LevyError) throw error;
      throw new LevyError('unreadable_request', 'The request does not hold a form.');
    });
}
