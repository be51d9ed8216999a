export interface Answer {
  readonly status: number;
  /** JSON, or bytes: those of JSON unless the headers give another type. */
  readonly body: unknown;
  readonly headers?: Readonly<Record<string, string>> | undefined;
}

export function answer(status: number, body: unknown, headers?: Answer['headers']): Answer {
  return { status, body, headers };
}

/** For doing the work of writing it at a better time than when it is sent. */
export function encoded({ status, body, headers }: Answer): Answer {
  return { status, body: Buffer.from(JSON.stringify(body)), headers };
}

export function toResponse({ status, body, headers }: Answer): Response {
  const contentType = status >= 400 ? 'application/problem+json' : 'application/json';
  return new Response(body instanceof Uint8Array ? body : JSON.stringify(body), {
    status,
    headers: { 'content-type': contentType, ...headers },
  });
}
