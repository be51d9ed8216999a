import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';

const GIVE_UP_MS = 600_000;
const REQUEST_TIMEOUT_MS = 40_000;
const PAUSE_MS = 250;

const isWorthRepeating = ({ status, body }) =>
  status === 503 || status === 429 || body.code === 'idempotency_key_in_flight';

/** Calls the APIs in turn as a careful client would: whatever got no clear answer is sent again, unchanged. */
export function patientClient(cluster, key) {
  const counts = { requests: 0, repeats: 0 };

  async function sendOnce(method, path, body, headers = {}) {
    const urls = cluster.apis.flatMap(({ url }) => url ?? []);
    const response = await fetch(urls[counts.requests++ % urls.length] + path, {
      method,
      headers: { authorization: `Bearer ${key}`, ...headers },
      body: typeof body === 'object' ? JSON.stringify(body) : body,
      signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS),
    });
    return { status: response.status, headers: response.headers, body: await response.json() };
  }

  async function send(method, path, body, headers) {
    for (const deadline = Date.now() + GIVE_UP_MS; Date.now() < deadline; counts.repeats += 1) {
      const answer = await sendOnce(method, path, body, headers).catch(() => undefined);
      if (answer && !isWorthRepeating(answer)) return answer;
      await sleep(PAUSE_MS);
    }
    throw new Error(`${method} ${path} was never answered`);
  }

  async function endOfRun(runId) {
    for (const deadline = Date.now() + GIVE_UP_MS; Date.now() < deadline; await sleep(PAUSE_MS)) {
      const run = await call('GET', `/v1/runs/${runId}`);
      if (run.status !== 'running') return run;
    }
    throw new Error(`Run ${runId} never ended: ${JSON.stringify(await call('GET', `/v1/runs/${runId}`))}`);
  }

  async function call(method, path, body, headers) {
    const answer = await send(method, path, body, headers);
    const failure = (cause) => new Error(`${method} ${path}: ${answer.status} ${JSON.stringify(cause)}`);
    if (answer.status >= 300) throw failure(answer.body);
    if (answer.status !== 202) return answer.body;
    const run = await endOfRun(answer.body.runId);
    if (run.error) throw failure(run.error);
    return run.result;
  }

  const withKey = () => ({ 'idempotency-key': randomUUID() });
  return {
    counts,
    send,
    sendOnce,
    endOfRun,
    get: (path) => call('GET', path),
    put: (path, body) => call('PUT', path, body),
    /** For what is safe to repeat as it is. A run is followed to its result. */
    post: (path, body) => call('POST', path, body),
    /** For what is not. */
    postOnce: (path, body) => call('POST', path, body, { ...withKey(), prefer: 'respond-async' }),
    /** Answers the run's id without waiting. */
    begin: async (path, body) => (await send('POST', path, body, { ...withKey(), prefer: 'respond-async' })).body.runId,
    async list(path) {
      const items = [];
      for (let cursor = ''; cursor !== null; ) {
        const page = await call('GET', `${path}?limit=1000${cursor && `&cursor=${cursor}`}`);
        items.push(...page.items);
        cursor = page.nextCursor;
      }
      return items;
    },
  };
}
