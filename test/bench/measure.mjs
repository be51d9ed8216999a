import { Pool } from 'undici';

export const CONNECTIONS = 32;

/** Times work that returns how many items it did. CPU time is that of the servers, not of this process. */
export async function timed(stack, work) {
  const [before, started] = [stack.cpu(), performance.now()];
  const count = await work();
  const [seconds, after] = [(performance.now() - started) / 1000, stack.cpu()];
  return {
    seconds,
    perSecond: count / seconds,
    nodeMicroseconds: ((after.node - before.node) * 1e6) / count,
    postgresMicroseconds: ((after.postgres - before.postgres) * 1e6) / count,
  };
}

/** Posts on several connections, each sending its next request when the last is answered, until `nextBody` runs dry. */
export async function postAll({ url, key, path, status, connections, moreHeaders }, nextBody) {
  const pool = new Pool(url, { connections });
  const headers = { authorization: `Bearer ${key}`, 'content-type': 'application/json' };
  const latencies = [];
  async function connection() {
    for (let body = await nextBody(); body !== undefined; body = await nextBody()) {
      const sent = performance.now();
      const answer = await pool.request({
        method: 'POST',
        path,
        headers: moreHeaders ? { ...headers, ...moreHeaders() } : headers,
        body,
      });
      if (answer.statusCode !== status) throw new Error(`${path}: ${answer.statusCode} ${await answer.body.text()}`);
      await answer.body.dump();
      latencies.push(performance.now() - sent);
    }
  }
  try {
    await Promise.all(Array.from({ length: connections }, connection));
  } finally {
    await pool.destroy();
  }
  return latencies;
}

/** Single requests for a fixed time, after as long again to warm the code up: V8 drops it while a process is idle. */
export async function burst(stack, target, next, seconds) {
  const postFor = (duration) => {
    const end = performance.now() + duration * 1000;
    const nextBody = () => (performance.now() < end ? JSON.stringify(next()) : undefined);
    return postAll({ path: '/v1/events', status: 201, connections: CONNECTIONS, ...target }, nextBody);
  };
  await postFor(seconds);
  let latencies = [];
  const sample = await timed(stack, async () => {
    latencies = await postFor(seconds);
    return latencies.length;
  });
  return { ...sample, p99: latencies.sort((left, right) => left - right)[Math.floor(latencies.length * 0.99)] };
}
