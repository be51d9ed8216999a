import { once } from 'node:events';
import { createServer } from 'node:http';
import { onTestFinished, vi } from 'vitest';

/** Retries an assertion about work that goes on in the background. */
export const eventually = (check) => vi.waitFor(check, { timeout: 45_000, interval: 100 });

/** An answer that never comes. */
export const SILENCE = new Promise(() => {});

/**
 * A server on loopback that lasts as long as the test. `answer(request, response)` gives a status or
 * `[status, body, headers]`, or nothing if it writes the response itself.
 */
export async function thirdParty(answer = () => 200) {
  const requests = [];
  const server = createServer(async (incoming, response) => {
    const text = Buffer.concat(await incoming.toArray()).toString();
    const { method, url, headers } = incoming;
    const request = { method, url, headers, text, body: text && JSON.parse(text), at: Date.now() };
    requests.push(request);
    const given = await answer(request, response);
    if (given === undefined) return;
    const [status, body = '', moreHeaders = {}] = typeof given === 'number' ? [given] : given;
    response.writeHead(status, moreHeaders);
    response.end(typeof body === 'string' || body instanceof Uint8Array ? body : JSON.stringify(body));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  const { port } = server.address();
  return { url: `http://127.0.0.1:${port}/`, port, requests, server };
}
