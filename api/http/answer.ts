import type { Answer } from '../../domain/kernel/answer.ts';

export function answer(status: number, body: unknown, headers?: Answer['headers']): Answer {
  return { status, body, headers };
}

export function toResponse({ status, body, json, headers }: Answer): Response {
  const contentType = status >= 400 ? 'application/problem+json' : 'application/json';
  return new Response(body instanceof Uint8Array ? body : (json ?? JSON.stringify(body)), {
    status,
    headers: { 'content-type': contentType, ...headers },
  });
}
