export interface Answer {
  readonly status: number;
  readonly body: unknown;
  readonly headers?: Readonly<Record<string, string>> | undefined;
}

export function answer(status: number, body: unknown, headers?: Answer['headers']): Answer {
  return { status, body, headers };
}

export function toResponse({ status, body, headers }: Answer): Response {
  const contentType = status >= 400 ? 'application/problem+json' : 'application/json';
  return new Response(JSON.stringify(body), { status, headers: { 'content-type': contentType, ...headers } });
}
