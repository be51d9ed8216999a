export interface Answer {
  readonly status: number;
  /** JSON, or the bytes of a file whose type the headers give. */
  readonly body: unknown;
  readonly headers?: Readonly<Record<string, string>> | undefined;
}

export function answer(status: number, body: unknown, headers?: Answer['headers']): Answer {
  return { status, body, headers };
}

export function toResponse({ status, body, headers }: Answer): Response {
  const contentType = status >= 400 ? 'application/problem+json' : 'application/json';
  return new Response(body instanceof Uint8Array ? body : JSON.stringify(body), {
    status,
    headers: { 'content-type': contentType, ...headers },
  });
}
