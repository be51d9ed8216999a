import { setTimeout as sleep } from 'node:timers/promises';
import type { Problem } from '../domain/errors.ts';
import type { Progress, RunView } from '../domain/runs/run.ts';
import { errorCode, SetupError } from './stack/setup-error.ts';

/** Levy answered, and said no. */
export class Refusal extends Error {
  readonly problem: Problem;

  constructor(problem: Problem) {
    super(problem.detail);
    this.problem = problem;
  }
}

type Body = object | AsyncIterable<Uint8Array>;

export interface Client {
  readonly tenant: string | undefined;
  get<Result>(path: string): Promise<Result>;
  post<Result>(path: string, body: Body): Promise<Result>;
  /** Begins a run and follows it to its end, however long that takes. */
  run<Result>(path: string, body: Body, onProgress?: (progress: Progress) => void): Promise<Result>;
}

export function createClient({ url, key, tenant }: { url: string; key: string; tenant?: string | undefined }): Client {
  async function send<Result>(
    method: string,
    path: string,
    body?: Body,
    headers: Record<string, string> = {},
  ): Promise<Result> {
    const isFile = body !== undefined && Symbol.asyncIterator in body;
    const response = await fetch(url + path, {
      method,
      headers: {
        authorization: `Bearer ${key}`,
        ...(tenant && { 'levy-tenant': encodeURIComponent(tenant) }),
        ...headers,
      },
      body: isFile ? body : body && JSON.stringify(body),
      duplex: 'half',
      // Otherwise fetch keeps a copy of a whole upload, in case it has to send it again.
      redirect: 'error',
      window: null,
    }).catch((error: Error) => {
      throw new SetupError(
        `Levy cannot be reached at ${url} (${errorCode(error.cause) ?? error.message}); check that it is running.`,
      );
    });
    if (!response.headers.get('content-type')?.includes('json')) {
      throw new SetupError(`${url} answered ${response.status} and not as Levy does; check LEVY_URL.`);
    }
    const answer = await response.json();
    if (!response.ok) throw new Refusal(answer as Problem);
    return answer as Result;
  }

  return {
    tenant,
    get: (path) => send('GET', path),
    post: (path, body) => send('POST', path, body),
    async run<Result>(path: string, body: Body, onProgress?: (progress: Progress) => void) {
      const { runId } = await send<{ runId: string }>('POST', path, body, { prefer: 'respond-async' });
      for (;;) {
        await sleep(100);
        const run = await send<RunView>('GET', `/v1/runs/${runId}`);
        onProgress?.(run.progress);
        if (run.error) throw new Refusal(run.error as Problem);
        if (run.status === 'succeeded') return run.result as Result;
      }
    },
  };
}
